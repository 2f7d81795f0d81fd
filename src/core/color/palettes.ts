// Tuned so that every pair stays apart under protanopia, deuteranopia and tritanopia (see the palette test).
export const LIGHT_PALETTE =
  '#1f68b0 #e0800d #3aa79c #b3262e #9a86e0 #4a4f57 #d9b92e #e0779b #7a5a1e #7fc0ea'.split(' ');
export const DARK_PALETTE =
  '#5aa2ec #f59b33 #5fd0bd #e8585a #c9b8ff #8d949c #f0dc62 #e88fb0 #a9803c #c4e8fa'.split(' ');
