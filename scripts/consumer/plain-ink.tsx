// A user's program, for check-install.js: a component under Ink's own render.
import { Box, render, Text, useApp, useInput } from 'ink';
import { loadModel } from 'rasterscope';
import { ModelViewer } from 'rasterscope/ink';

const model = await loadModel('triangle.gltf');

function App() {
  const { exit } = useApp();
  useInput((input) => input === 'q' && exit());
  return (
    <Box flexDirection="column">
      <ModelViewer model={model} width={40} spin={90} />
      <Text>ready</Text>
    </Box>
  );
}

render(<App />);
