import { Layer, type LayerContext, project32, type UpdateParameters } from "@deck.gl/core";
import { Buffer } from "@luma.gl/core";
import { Model } from "@luma.gl/engine";
import { colorChannels } from "@wardroom/engine/draw/palette";
import type { Stroke } from "../use-strokes.ts";

const uniforms = `layout(std140) uniform strokeUniforms {
  vec4 color;
  float halfWidth;
  float pixelsPerStep;
  float rounded;
} stroke;`;
const stroke = {
  name: "stroke",
  vs: uniforms,
  fs: uniforms,
  uniformTypes: { color: "vec4<f32>", halfWidth: "f32", pixelsPerStep: "f32", rounded: "f32" },
};

const vs = `#version 300 es
in vec4 ends;
out vec2 vFromMiddle;
flat out float vHalfLength;
void main(void) {
  vec2 corner = vec2(gl_VertexID & 2, (gl_VertexID & 1) * 2) - 1.0;
  vec2 run = ends.zw - ends.xy;
  float span = length(run);
  vec2 along = span > 0.0 ? run / span : vec2(1.0, 0.0);
  float reach = stroke.halfWidth + 0.5;
  vHalfLength = span * stroke.pixelsPerStep / 2.0;
  vFromMiddle = corner * vec2(vHalfLength + reach * stroke.rounded, reach);
  vec2 offset = (along * vFromMiddle.x + vec2(-along.y, along.x) * vFromMiddle.y) / stroke.pixelsPerStep;
  gl_Position = project_position_to_clipspace(vec3(ends.xy + run / 2.0 + offset, 0.0), vec3(0.0), vec3(0.0));
}`;

const fs = `#version 300 es
precision highp float;
in vec2 vFromMiddle;
flat in float vHalfLength;
out vec4 fragColor;
void main(void) {
  float away = length(vec2(max(abs(vFromMiddle.x) - vHalfLength, 0.0), vFromMiddle.y));
  fragColor = vec4(stroke.color.rgb, stroke.color.a * clamp(stroke.halfWidth + 0.5 - away, 0.0, 1.0));
}`;

const TWO_TRIANGLES = [0, 1, 2, 2, 1, 3];

/**
 * Smooth lines in one plain draw call. deck.gl's own line layers draw an instance for each segment, which takes
 * seconds a frame where WebGL runs without a graphics card.
 */
export class StrokeLayer extends Layer<Omit<Stroke, "id" | "opacity">> {
  static override layerName = "StrokeLayer";
  declare state: { model: Model; ends?: Buffer; indices?: Buffer; capacity: number };

  initializeState({ device }: LayerContext): void {
    const model = new Model(device, {
      ...this.getShaders({ vs, fs, modules: [project32, stroke] }),
      id: this.id,
      topology: "triangle-list",
      isInstanced: false,
      bufferLayout: [{ name: "ends", format: "float32x4" }],
    });
    this.setState({ model, capacity: 0 });
  }

  override updateState({ props: { segments }, oldProps }: UpdateParameters<this>): void {
    if (segments === oldProps.segments) return;
    const count = segments.length / 4;
    // Spare room, because district borders lengthen a little at every brush move.
    if (count > this.state.capacity) this.makeRoom(Math.ceil(count * 1.25));
    const corners = new Float32Array(count * 16);
    for (let at = 0; at < corners.length; at++) corners[at] = segments[((at >> 4) << 2) + (at & 3)];
    this.state.ends?.write(corners);
    this.state.model.setVertexCount(count * 6);
  }

  override draw(): void {
    const { color, width, opacity } = this.props;
    const { model } = this.state;
    const pixels = width * devicePixelRatio;
    model.shaderInputs.setProps({
      stroke: {
        color: [...colorChannels(color).map((channel) => channel / 255), opacity * Math.min(1, pixels)],
        halfWidth: Math.max(1, pixels) / 2,
        pixelsPerStep: this.context.viewport.scale * devicePixelRatio,
        // Round ends overlap at every bend, which would bead a line that can be seen through.
        rounded: opacity === 1 ? 1 : 0,
      },
    });
    if (!model.draw(this.context.renderPass)) this.setNeedsRedraw();
  }

  override finalizeState(context: LayerContext): void {
    super.finalizeState(context);
    this.freeBuffers();
  }

  private makeRoom(capacity: number): void {
    const { device } = this.context;
    const order = new Uint32Array(capacity * 6).map((_, at) => Math.floor(at / 6) * 4 + TWO_TRIANGLES[at % 6]);
    const ends = device.createBuffer({ byteLength: capacity * 16 * Float32Array.BYTES_PER_ELEMENT });
    const indices = device.createBuffer({ data: order, usage: Buffer.INDEX });
    this.state.model.setAttributes({ ends });
    this.state.model.setIndexBuffer(indices);
    this.freeBuffers();
    this.setState({ ends, indices, capacity });
  }

  private freeBuffers(): void {
    this.state.ends?.destroy();
    this.state.indices?.destroy();
  }
}
