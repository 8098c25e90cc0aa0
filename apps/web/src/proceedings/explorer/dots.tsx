import { useLayoutEffect, useRef } from "react";

interface DotsProps {
  width: number;
  height: number;
  /** In pixels, with plan 1 first. */
  xs: Float32Array;
  ys: Float32Array;
  /** The plans to draw; by default all. */
  numbers?: number[];
  color: string;
}

export function Dots({ width, height, xs, ys, numbers, color }: DotsProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const ratio = Math.min(2, window.devicePixelRatio);
  useLayoutEffect(() => {
    // Thousands of small shapes are drawn faster off the graphics card.
    const pen = canvas.current?.getContext("2d", { willReadFrequently: true });
    if (!pen) return;
    pen.setTransform(ratio, 0, 0, ratio, 0, 0);
    pen.clearRect(0, 0, width, height);
    pen.fillStyle = color;
    const isCrowded = xs.length > 2000;
    for (const at of numbers?.map((number) => number - 1) ?? xs.keys()) {
      if (isCrowded) pen.fillRect(xs[at] - 1.25, ys[at] - 1.25, 2.5, 2.5);
      else {
        pen.beginPath();
        pen.arc(xs[at], ys[at], 2.8, 0, 2 * Math.PI);
        pen.fill();
      }
    }
  }, [width, height, ratio, xs, ys, numbers, color]);
  return <canvas ref={canvas} width={width * ratio} height={height * ratio} />;
}
