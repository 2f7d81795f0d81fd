// Tuned so that every pair stays apart under protanopia, deuteranopia and tritanopia (see the palette test).
export const LIGHT_PALETTE =
  '#03579d #d87608 #2fa398 #cd3f42 #a782ce #4a4f57 #daba2d #f589b6 #705013 #6ac5ff'.split(' ');
export const DARK_PALETTE =
  '#3091e2 #f59b33 #71d9bf #eb5c62 #c9b8ff #7c7f83 #f1dd63 #d583b4 #a67c32 #c4e8fa'.split(' ');
