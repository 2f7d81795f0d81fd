'use client';
import 'tagchart';

export const Kit = () => null;
