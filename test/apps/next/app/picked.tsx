'use client';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { Hit } from 'tagchart';

/** Shows the value that is selected in a chart inside it. */
export function Picked({ children }: { children: ReactNode }) {
  const box = useRef<HTMLDivElement>(null);
  const [picked, setPicked] = useState('');
  useEffect(() => {
    const element = box.current!;
    const listener = (event: Event) =>
      setPicked(`${(event as CustomEvent<{ selection: Hit[] }>).detail.selection[0]?.y}`);
    element.addEventListener('chart-select', listener);
    element.dataset.ready = '';
    return () => element.removeEventListener('chart-select', listener);
  }, []);
  return (
    <div ref={box}>
      {children}
      <p id="after">
        Picked: <output>{picked}</output>
      </p>
    </div>
  );
}
