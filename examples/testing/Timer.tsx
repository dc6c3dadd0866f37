import { Box, Text, useApp, useInput } from 'ink';
import { useEffect, useState } from 'react';

/** A kitchen timer. It is a plain Ink app, and knows nothing of Rasterscope. */
export function Timer({ seconds }: { seconds: number }) {
  const { exit } = useApp();
  const [left, setLeft] = useState(seconds);
  const [isRunning, setRunning] = useState(false);

  useInput((input, key) => {
    if (input === ' ') setRunning(!isRunning);
    if (key.upArrow) setLeft(left + 10);
    if (input === 'q') exit();
  });

  useEffect(() => {
    if (!isRunning || left === 0) return;
    const timer = setTimeout(() => setLeft(left - 1), 1000);
    return () => clearTimeout(timer);
  }, [isRunning, left]);

  return (
    <Box borderStyle="round" paddingX={1} justifyContent="space-between">
      <Text bold color={left === 0 ? 'green' : '#ffc94d'}>
        {left === 0 ? 'Ready!' : `${left} s`}
      </Text>
      <Text dimColor>space {isRunning ? 'pause' : 'start'}</Text>
    </Box>
  );
}
