import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { FIGURE_FAMILIES } from '../algorithms/catalog.js';
import { InputError } from '../raster/input-error.js';
import { printable } from '../terminal/glyph.js';
import { addSceneFlags, formatOption, optionFor, pixelsOption, shieldNegatives, sizeOption } from './flags.js';
import type { Io } from './io.js';

const BAD_INPUT = 2;

const INPUT_HELP = `
INPUT is a bundled scene, a scene file, a model, or a family and its points:
${FIGURE_FAMILIES.map(({ id, input }) => `  ${`${id} ${input.example}`.padEnd(34)} ${input.description}`).join('\n')}`;

/** Each command's own file is loaded only when it runs, so none pays for another. */
function programFor(io: Io): Command {
  const program = new Command('rasterscope')
    .description(`${manifest.description}.\nWith no command it opens the interactive app; press ? there for the keys.`)
    .version(manifest.version)
    .enablePositionalOptions()
    .exitOverride()
    .configureHelp({ minWidthToWrap: 20 })
    .configureOutput({
      writeOut: (text) => io.stdout.write(text),
      writeErr: (text) => io.stderr.write(text),
      outputError: (text, write) =>
        write(
          `rasterscope: ${printable(
            text
              .replace(/^error: /, '')
              .trim()
              .replace(/\n/g, ' '),
          )}\n`,
        ),
    });
  const withInput = (command: Command): Command =>
    addSceneFlags(command.argument('[INPUT...]')).addHelpText('after', INPUT_HELP);
  const commands = (): string[] => program.commands.map((command) => command.name());

  withInput(program).action(async (words, flags) => (await import('./app.js')).app(words, flags, io, commands()));

  program
    .command('list')
    .description('list the algorithms and the bundled scenes')
    .addOption(formatOption(['table', 'json']))
    .action(async (flags) => (await import('./list.js')).list(flags, io));

  withInput(program.command('trace'))
    .description("print an algorithm's steps")
    .addOption(formatOption(['table', 'markdown', 'csv', 'json']))
    .option('--no-steps', 'leave the steps out')
    .addOption(pixelsOption('the size of a 3D frame (default: 48x32)'))
    .action(async (words, flags) => (await import('./trace.js')).trace(words, flags, io));

  withInput(program.command('render'))
    .description('draw a picture')
    .addOption(formatOption(['ansi', 'text', 'png', 'json', 'stats'], "ansi, or the output file's kind"))
    .option('-o, --output <file>', 'write to a file')
    .addOption(sizeOption().conflicts('pixels'))
    .addOption(pixelsOption('the size in pixels'))
    .addOption(
      optionFor('step', { kind: 'number', min: 1, max: 1e9, whole: true, help: 'stop after this step, from 1' }),
    )
    .addOption(
      optionFor('frames', {
        kind: 'number',
        min: 1,
        max: 1e6,
        whole: true,
        help: 'one full turn in this many frames',
      }).conflicts('step'),
    )
    .option('--no-overlay', 'leave out the ideal shape and the marks')
    .action(async (words, flags) => (await import('./render.js')).render(words, flags, io));

  program
    .command('info')
    .description('count and measure a model')
    .argument('<FILE>')
    .addOption(formatOption(['table', 'json']))
    .action(async (file, flags) => (await import('./info.js')).info(file, flags, io));

  return program;
}

/** Runs one command line, and returns its exit status. */
export async function runProgram(args: readonly string[], io: Io): Promise<number> {
  try {
    await programFor(io).parseAsync(shieldNegatives(args), { from: 'user' });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
    if (!(error instanceof InputError)) throw error;
    io.stderr.write(`rasterscope: ${printable(error.message)}\n`);
    return BAD_INPUT;
  }
}
