import { mat4, vec3 } from 'gl-matrix';

/** The ray through a pixel's centre, from the near plane to the far one, in model space. */
export function rayThrough({ modelToClip, width, height }, x, y) {
  const inverse = mat4.invert([], modelToClip);
  const at = (z) => vec3.transformMat4([], [(2 * x + 1) / width - 1, (2 * y + 1) / height - 1, z], inverse);
  return { origin: at(-1), direction: vec3.subtract([], at(1), at(-1)) };
}

/** Where a ray meets a triangle of the mesh, by Cramer's rule. */
export function hitOf({ origin, direction }, { positions, indices }, triangle) {
  const [a, b, c] = [0, 1, 2].map((corner) =>
    [0, 1, 2].map((axis) => positions[3 * indices[3 * triangle + corner] + axis]),
  );
  const [ab, ac, ao] = [b, c, origin].map((point) => vec3.subtract([], point, a));
  const volume = (u, v, w) => vec3.dot(vec3.cross([], u, v), w);
  const whole = volume(ab, ac, direction);
  const [beta, gamma, along] = [
    volume(ao, ac, direction) / whole,
    volume(ab, ao, direction) / whole,
    -volume(ab, ac, ao) / whole,
  ];
  const inside = beta >= 0 && gamma >= 0 && beta + gamma <= 1 && along >= 0 && along <= 1;
  return inside ? { along, weights: [1 - beta - gamma, beta, gamma], front: whole < 0 } : undefined;
}

/** The id buffer, bottom row first, by testing every triangle at every pixel. */
export function castRays({ mesh, view, camera }) {
  return Int32Array.from({ length: camera.width * camera.height }, (_, at) => {
    const ray = rayThrough(camera, at % camera.width, Math.floor(at / camera.width));
    let [id, nearest] = [0, Infinity];
    for (let triangle = 0; triangle < mesh.indices.length / 3; triangle++) {
      const hit = hitOf(ray, mesh, triangle);
      if (hit && hit.along < nearest && (hit.front || view.cull !== 'back')) [id, nearest] = [triangle + 1, hit.along];
    }
    return id;
  });
}
