// Colour blindness as simulated by Machado, Oliveira and Fernandes (2009), at full severity, in linear RGB.
export const VISIONS = {
  normal: [1, 0, 0, 0, 1, 0, 0, 0, 1],
  protanopia: [0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998],
  deuteranopia: [0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.01182, 0.04294, 0.968881],
  tritanopia: [1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.3039],
};
const TO_XYZ = [0.4339, 0.3762, 0.1899, 0.2126, 0.7152, 0.0722, 0.0177, 0.1095, 0.8728];

const times = (matrix, [a, b, c]) =>
  [0, 3, 6].map((row) => matrix[row] * a + matrix[row + 1] * b + matrix[row + 2] * c);

const linear = (hex) =>
  hex
    .match(/\w\w/g)
    .map((pair) => parseInt(pair, 16) / 255)
    .map((v) => (v <= 0.04045 ? v / 12.92 : ((v + 0.055) / 1.055) ** 2.4));

/** A `#rrggbb` colour in CIELAB, as one kind of eye sees it. */
export function seenAs(hex, vision) {
  const seen = times(vision, linear(hex)).map((value) => Math.min(1, Math.max(0, value)));
  const [x, y, z] = times(TO_XYZ, seen).map((t) => (t > 0.008856 ? Math.cbrt(t) : 7.787 * t + 16 / 116));
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
}

export function contrast(...colors) {
  const [a, b] = colors.map((hex) => times(TO_XYZ, linear(hex))[1] + 0.05);
  return Math.max(a / b, b / a);
}

/** The CIE76 distance of the two colours that are hardest to tell apart. */
export function closestPair(palette, vision) {
  const labs = palette.map((hex) => seenAs(hex, vision));
  return Math.min(
    ...labs.flatMap((a, i) =>
      labs.slice(0, i).map((b) => Math.hypot(...a.map((value, at) => value - b[at]))),
    ),
  );
}
