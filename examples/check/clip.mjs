export default function clip(x0, y0, x1, y1, xMin, yMin, xMax, yMax) {
  const [dx, dy] = [x1 - x0, y1 - y0];
  const room = [x0 - xMin, xMax - x0, y0 - yMin, yMax - y0];
  let [enter, leave] = [0, 1];
  for (const [side, outward] of [-dx, dx, -dy, dy].entries()) {
    if (outward < 0) enter = Math.max(enter, room[side] / outward);
    else if (outward > 0) leave = Math.min(leave, room[side] / outward);
    else if (room[side] < 0) return null;
  }
  return enter > leave ? null : [enter, leave].map((t) => [x0 + t * dx, y0 + t * dy]);
}
