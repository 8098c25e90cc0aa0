import { Layer, type LayerContext, project32, type UpdateParameters } from "@deck.gl/core";
import { Buffer, type Texture } from "@luma.gl/core";
import { Model } from "@luma.gl/engine";
import { TEXTURE_WIDTH } from "../unit-colors.ts";
import type { UnitGeometry } from "../unit-geometry.ts";
import { triangulate } from "./triangles.ts";

const uniforms = `layout(std140) uniform fillUniforms {
  float opacity;
  float hatchPixels;
} fill;`;
const fill = { name: "fill", vs: uniforms, fs: uniforms, uniformTypes: { opacity: "f32", hatchPixels: "f32" } };

const vs = `#version 300 es
in vec3 corner;
uniform sampler2D unitColors;
flat out vec4 vColor;
void main(void) {
  int unit = int(corner.z);
  vColor = texelFetch(unitColors, ivec2(unit % ${TEXTURE_WIDTH}, unit / ${TEXTURE_WIDTH}), 0);
  gl_Position = project_position_to_clipspace(vec3(corner.xy, 0.0), vec3(0.0), vec3(0.0));
}`;

const fs = `#version 300 es
precision highp float;
flat in vec4 vColor;
out vec4 fragColor;
void main(void) {
  float stripe = step(fract((gl_FragCoord.x - gl_FragCoord.y + 0.5) / fill.hatchPixels), 0.25) * (1.0 - vColor.a);
  fragColor = vec4(vColor.rgb * (1.0 - 0.38 * stripe), fill.opacity);
}`;

const HATCH_PIXELS = 8;

/**
 * Every unit, filled. Colours come from a texture with one texel a unit, so a brush move uploads four bytes a unit
 * where deck.gl's own polygon layer would rewrite a colour for every corner.
 */
export class FillLayer extends Layer<{ geometry: UnitGeometry; colors: Uint8Array }> {
  static override layerName = "FillLayer";
  declare state: { model: Model; texture: Texture; buffers: Buffer[] };

  initializeState({ device }: LayerContext): void {
    const { corners, indices } = triangulate(this.props.geometry);
    const buffers = [
      device.createBuffer({ data: corners }),
      device.createBuffer({ data: indices, usage: Buffer.INDEX }),
    ];
    const texture = device.createTexture({
      format: "rgba8unorm",
      width: TEXTURE_WIDTH,
      height: this.props.colors.length / 4 / TEXTURE_WIDTH,
      sampler: { minFilter: "nearest", magFilter: "nearest" },
    });
    const model = new Model(device, {
      ...this.getShaders({ vs, fs, modules: [project32, fill] }),
      id: this.id,
      topology: "triangle-list",
      isInstanced: false,
      bufferLayout: [{ name: "corner", format: "float32x3" }],
      attributes: { corner: buffers[0] },
      indexBuffer: buffers[1],
      vertexCount: indices.length,
      bindings: { unitColors: texture },
    });
    this.setState({ model, texture, buffers });
  }

  override updateState({ props, oldProps }: UpdateParameters<this>): void {
    if (props.colors !== oldProps.colors) this.state.texture.writeData(props.colors);
  }

  override draw(): void {
    const { model } = this.state;
    const hatchPixels = Math.round(HATCH_PIXELS * devicePixelRatio);
    model.shaderInputs.setProps({ fill: { opacity: this.props.opacity, hatchPixels } });
    // Shaders compile in the background, and until then nothing is drawn.
    if (!model.draw(this.context.renderPass)) this.setNeedsRedraw();
  }

  override finalizeState(context: LayerContext): void {
    super.finalizeState(context);
    for (const resource of [this.state.texture, ...this.state.buffers]) resource.destroy();
  }
}
