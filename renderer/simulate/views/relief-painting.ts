// Draws a surface with a depth buffer, on the processor: WebGL is missing on many remote desktops.
import type { Size } from '#shared/raster/frame.ts';
import type { Mesh } from './relief-mesh.ts';

/** In degrees. The tilt is 0 from the side, and 90 from above. */
export interface Camera {
  turn: number;
  tilt: number;
  zoom: number;
}

export type Projection = (x: number, y: number, z: number) => [x: number, y: number, near: number];

/** A parallel projection, in which the box fits the screen however it is turned. */
export function projection({ turn, tilt, zoom }: Camera, { width, height }: Size): Projection {
  const [[cosTurn, sinTurn], [cosTilt, sinTilt]] = [turn, tilt].map((degrees) =>
    [Math.cos, Math.sin].map((f) => f((Math.PI * degrees) / 180)),
  );
  const scale = zoom * Math.min(width / 1.66, height / (1.5 * sinTilt + 0.45 * cosTilt));
  return (x, y, z) => {
    const forward = x * sinTurn + y * cosTurn;
    return [
      width / 2 + scale * (x * cosTurn - y * sinTurn),
      height / 2 + scale * (forward * sinTilt - z * cosTilt),
      forward * cosTilt + z * sinTilt,
    ];
  };
}

/** A vertex is its screen x and y, its nearness, and its red, green and blue. */
const STRIDE = 6;
const AMBIENT = 0.45;

/** Lambert's law, with the light above and to the left of the viewer. */
function verticesOf(mesh: Mesh, camera: Camera, screen: Size, table: Uint32Array): Float32Array {
  const { columns, rows, half, heights, shades } = mesh;
  const project = projection(camera, screen);
  const colours = new Uint8Array(table.buffer);
  const [stepX, stepY] = [(2 * half[0]) / (columns - 1), (2 * half[1]) / (rows - 1)];
  const bearing = (Math.PI * (camera.turn - 55)) / 180;
  const [lightX, lightY, lightZ] = [0.6 * Math.sin(bearing), 0.6 * Math.cos(bearing), 0.8];
  const vertices = new Float32Array(STRIDE * heights.length);
  for (let y = 0, n = 0; y < rows; y++) {
    const [up, down] = [y > 0 ? 1 : 0, y < rows - 1 ? 1 : 0];
    for (let x = 0; x < columns; x++, n++) {
      const [left, right] = [x > 0 ? 1 : 0, x < columns - 1 ? 1 : 0];
      const slopeX = (heights[n + right] - heights[n - left]) / ((left + right) * stepX);
      const slopeY =
        (heights[n + down * columns] - heights[n - up * columns]) / ((up + down) * stepY);
      const facing =
        (lightZ - slopeX * lightX - slopeY * lightY) / Math.sqrt(1 + slopeX ** 2 + slopeY ** 2);
      const light = AMBIENT + 0.7 * Math.max(0, facing);
      const place = project(x * stepX - half[0], y * stepY - half[1], heights[n]);
      for (let k = 0; k < 3; k++) {
        vertices[STRIDE * n + k] = place[k];
        vertices[STRIDE * n + 3 + k] = light * colours[4 * shades[n] + k];
      }
    }
  }
  return vertices;
}

/** Paints over transparent RGBA bytes. */
export function paintRelief(
  mesh: Mesh,
  camera: Camera,
  table: Uint32Array,
  { width, height, data }: Size & { data: Uint8ClampedArray },
): void {
  const v = verticesOf(mesh, camera, { width, height }, table);
  const nearest = new Float32Array(width * height).fill(-Infinity);

  /** p, q and r are a pixel's barycentric coordinates. The slack closes seams left by rounding. */
  function triangle(a: number, b: number, c: number): void {
    const [bx, by, cx, cy] = [v[b] - v[a], v[b + 1] - v[a + 1], v[c] - v[a], v[c + 1] - v[a + 1]];
    const inverse = 1 / (bx * cy - by * cx);
    const left = Math.max(0, Math.ceil(Math.min(v[a], v[b], v[c])));
    const right = Math.min(width - 1, Math.max(v[a], v[b], v[c]));
    const bottom = Math.min(height - 1, Math.max(v[a + 1], v[b + 1], v[c + 1]));
    for (let y = Math.max(0, Math.ceil(Math.min(v[a + 1], v[b + 1], v[c + 1]))); y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        const q = ((x - v[a]) * cy - (y - v[a + 1]) * cx) * inverse;
        const r = ((y - v[a + 1]) * bx - (x - v[a]) * by) * inverse;
        const p = 1 - q - r;
        if (!(p >= -1e-4 && q >= -1e-4 && r >= -1e-4)) continue;
        const pixel = y * width + x;
        const near = p * v[a + 2] + q * v[b + 2] + r * v[c + 2];
        if (near <= nearest[pixel]) continue;
        nearest[pixel] = near;
        for (let k = 3; k < 6; k++)
          data[4 * pixel + k - 3] = p * v[a + k] + q * v[b + k] + r * v[c + k];
        data[4 * pixel + 3] = 255;
      }
    }
  }

  const below = STRIDE * mesh.columns;
  for (let y = 0; y < mesh.rows - 1; y++) {
    for (let x = 0, a = y * below; x < mesh.columns - 1; x++, a += STRIDE) {
      triangle(a, a + STRIDE, a + below);
      triangle(a + STRIDE, a + below + STRIDE, a + below);
    }
  }
}
