export { Canvas, type CanvasProps, ModelViewer, type ModelViewerProps } from './components.js';
export { type Instance, render, useTerminalSize } from './full-screen.js';
