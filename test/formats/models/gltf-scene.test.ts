import { describe, expect, it } from 'vitest';
import { cornersOf, draft, TRIANGLE, valuesOf } from './gltf-files.js';

const QUARTER_TURN = [0, 0, Math.SQRT1_2, Math.SQRT1_2];
const shifted = (x, y, z) => TRIANGLE.map((value, at) => value + [x, y, z][at % 3]);

describe('glTF scenes', () => {
  it('shows the default scene, else the first, else every root', async () => {
    const file = draft();
    file.json.nodes.push({ mesh: 0, translation: [0, 0, 5] });
    expect(cornersOf(await file.read())).toEqual([...TRIANGLE, ...shifted(0, 0, 5)]);
    file.json.scenes = [{ nodes: [0] }, { nodes: [1] }];
    expect(cornersOf(await file.read())).toEqual(TRIANGLE);
    file.json.scene = 1;
    expect(cornersOf(await file.read())).toEqual(shifted(0, 0, 5));
  });

  it('leaves out what is under a hidden node', async () => {
    const file = draft();
    file.json.nodes.push({ children: [2], extensions: { KHR_node_visibility: { visible: false } } }, { mesh: 0 });
    expect(cornersOf(await file.read())).toEqual(TRIANGLE);
  });

  it('scales, turns and moves a child before its parent does, in doubles', async () => {
    const file = draft();
    file.json.nodes = [
      { mesh: 0, scale: [2, 1, 1], rotation: QUARTER_TURN, translation: [0.125, 0, 0] },
      { children: [0], matrix: [1, 0, 0, 0, 0, 3, 0, 0, 0, 0, 1, 0, 5e7, 0, 0, 1] },
    ];
    expect(cornersOf(await file.read())).toEqual([50_000_000.125, 0, 0, 50_000_000.125, 6, 0, 49_999_999.125, 0, 0]);
  });

  it('follows a deep chain', async () => {
    const file = draft();
    for (let node = 0; node < 20_000; node++) file.json.nodes.push({ children: [node], translation: [1, 0, 0] });
    expect(cornersOf(await file.read())).toEqual(shifted(20_000, 0, 0));
  });

  it.each([[[[0]]], [[[1], [0]]], [[[1], [2], [1]]]])('refuses the cycle in %j', async (lists) => {
    const file = draft();
    file.json.nodes = lists.map((children) => ({ children, mesh: 0 }));
    await expect(file.read()).rejects.toThrow(/cycle/);
  });

  it('keeps the winding and the normals of a mirrored, stretched face in agreement', async () => {
    const file = draft([1, 0, 0, 0, 1, 0, 0, 0, 1]);
    file.primitive.attributes.NORMAL = file.accessor('VEC3', Array(9).fill(1));
    file.json.nodes[0].scale = [-2, 1, 1];
    const mesh = await file.read();
    expect(cornersOf(mesh)).toEqual([-2, 0, 0, 0, 0, 1, 0, 1, 0]);
    expect(valuesOf(mesh.normals, 3).slice(0, 3)).toEqual([-0.333, 0.667, 0.667]);
  });

  it('places instances within their node', async () => {
    const file = draft();
    const attributes = {
      TRANSLATION: file.accessor('VEC3', [0, 0, 0, 0, 0, 1]),
      ROTATION: file.accessor('VEC4', [0, 0, 0, 1, ...QUARTER_TURN]),
    };
    Object.assign(file.json.nodes[0], { scale: [1, 1, 4], extensions: { EXT_mesh_gpu_instancing: { attributes } } });
    expect(cornersOf(await file.read())).toEqual([...TRIANGLE, 0, 0, 4, 0, 1, 4, -1, 0, 4]);
  });

  it('counts instances against the limit', async () => {
    const file = draft();
    Object.assign(file.json.accessors[0], { bufferView: undefined, count: 30_000 });
    file.json.accessors.push({ type: 'VEC3', componentType: 5126, count: 30_000 });
    file.json.nodes[0].extensions = { EXT_mesh_gpu_instancing: { attributes: { TRANSLATION: 1 } } };
    await expect(file.read()).rejects.toThrow(/300.000.000 triangles are past the limit/);
  });

  it("morphs by the node's weights, else the mesh's", async () => {
    const file = draft();
    file.primitive.targets = [{ POSITION: file.accessor('VEC3', [0, 0, 2, 0, 0, 2, 0, 0, 2]) }];
    file.json.meshes[0].weights = [0.5];
    file.json.nodes.push({ mesh: 0, weights: [2] });
    expect(cornersOf(await file.read())).toEqual([...shifted(0, 0, 1), ...shifted(0, 0, 4)]);
  });

  it("poses a skin by its joints and not by its node's transform", async () => {
    const file = draft();
    const back = (z) => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, -z, 1];
    file.json.nodes = [
      { mesh: 0, skin: 0, translation: [9, 9, 9] },
      { children: [2], translation: [0, 0, 1] },
      { translation: [0, 0, 6] },
    ];
    file.json.skins = [{ joints: [1, 2], inverseBindMatrices: file.accessor('MAT4', [...back(1), ...back(3)]) }];
    Object.assign(file.primitive.attributes, {
      JOINTS_0: file.accessor('VEC4', Uint8Array.of(0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0)),
      WEIGHTS_0: file.accessor('VEC4', [1, 0, 0, 0, 1, 0, 0, 0, 0.75, 0.25, 0, 0]),
    });
    expect(cornersOf(await file.read())).toEqual([0, 0, 0, 1, 0, 4, 0, 1, 1]);
    file.json.skins[0].joints.pop();
    await expect(file.read()).rejects.toThrow(/follows joint 1/);
  });
});
