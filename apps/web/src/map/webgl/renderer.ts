import { Deck, OrthographicView } from "@deck.gl/core";
import { shallow } from "zustand/shallow";
import type { View } from "../camera.ts";
import type { UnitGeometry } from "../unit-geometry.ts";
import type { Stroke } from "../use-strokes.ts";
import { FillLayer } from "./fill-layer.ts";
import { StrokeLayer } from "./stroke-layer.ts";

interface Scene {
  view: View;
  colors: Uint8Array;
  fillOpacity: number;
  strokes: Stroke[];
}

const parameters = { depthCompare: "always", depthWriteEnabled: false } as const;

function isSameScene({ strokes, ...rest }: Scene, { strokes: others, ...otherRest }: Scene): boolean {
  const sameStrokes = strokes.length === others.length && strokes.every((stroke, at) => shallow(stroke, others[at]));
  return sameStrokes && shallow(rest, otherRest);
}

/** Draws a scene with deck.gl. Its frame loop runs only while there is something to draw, which spares a phone's battery. */
export class Renderer extends Deck<OrthographicView> {
  private readonly geometry: UnitGeometry;
  private shown?: Scene;

  constructor(parent: HTMLDivElement, geometry: UnitGeometry, events: { onDrawn(): void; onError(): void }) {
    super({
      parent,
      views: new OrthographicView({ flipY: true }),
      viewState: { target: [0, 0, 0], zoom: 0 },
      // Lines smooth their own edges and cover those of the fills, and units are found without the graphics card.
      deviceProps: { webgl: { antialias: false, depth: false } },
      _pickable: false,
      getCursor: () => "inherit",
      onError(error) {
        console.error(error);
        events.onError();
      },
    });
    this.geometry = geometry;
    this.setProps({
      onLoad: () => {
        this.canvas?.removeAttribute("tabindex");
        // There are no widgets, and placing them would lay the whole page out again in every frame.
        if (this.widgetManager) this.widgetManager.onRedraw = () => {};
      },
      onResize: () => this.animationLoop?.start(),
      onAfterRender: () => {
        if (this.needsRedraw()) return;
        this.animationLoop?.stop();
        if (this.props.layers.length > 0) events.onDrawn();
      },
    });
  }

  show(scene: Scene): void {
    if (this.shown && isSameScene(this.shown, scene)) return;
    this.shown = scene;
    const { view, colors, fillOpacity, strokes } = scene;
    const { geometry } = this;
    const [x, y] = geometry.origin;
    this.setProps({
      viewState: { target: [view.x - x, view.y - y, 0], zoom: Math.log2(view.scale) },
      layers: [
        new FillLayer({ id: "units", geometry, colors, opacity: fillOpacity, parameters }),
        ...strokes.map((stroke) => new StrokeLayer({ ...stroke, parameters })),
      ],
    });
    this.animationLoop?.start();
  }

  /** Browsers allow a page only a few WebGL contexts, and are slow to collect them. */
  release(): void {
    const { device } = this;
    this.finalize();
    device?.loseDevice();
  }
}
