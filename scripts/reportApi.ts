// Writes api/*.api.md from the built types, or with --check fails where they differ. Either way, it fails on a
// declaration that has no doc comment or does not compile.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import {
  CompilerState,
  ConsoleMessageId,
  Extractor,
  ExtractorConfig,
  ExtractorLogLevel,
} from '@microsoft/api-extractor';
import manifest from '../package.json' with { type: 'json' };

const isCheck = process.argv.includes('--check');
const root = resolve(import.meta.dirname, '..');
const scratch = mkdtempSync(join(tmpdir(), 'colonnade-api-'));

const entries = Object.entries(manifest.exports).flatMap(([path, target]) =>
  typeof target === 'object' && target.default.endsWith('.js')
    ? [{ name: join(manifest.name, path).replaceAll('/', '-'), types: join(root, target.types) }]
    : [],
);

const configs = entries.map(({ name, types }) =>
  ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(root, 'package.json'),
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: entries.map((entry) => entry.types),
          compilerOptions: { strict: true, target: 'es2023', module: 'preserve', types: [], skipLibCheck: false },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: join(root, 'api'),
        reportTempFolder: scratch,
        // Each language is one value of the type Messages, whose shape is in the main report.
        includeForgottenExports: !name.includes('languages'),
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: ExtractorLogLevel.Error } },
        extractorMessageReporting: { 'ae-undocumented': { logLevel: ExtractorLogLevel.Error } },
      },
    },
  }),
);

const compilerState = CompilerState.create(configs[0]!);
const faults = new Set<string>();
for (const config of configs) {
  const { apiReportChanged } = Extractor.invoke(config, {
    compilerState,
    localBuild: !isCheck,
    printApiReportDiff: isCheck,
    messageCallback(message) {
      // Entries share types, so the same fault comes up many times.
      if (message.logLevel === ExtractorLogLevel.Error) faults.add(message.formatMessageWithLocation(root));
      message.handled = message.messageId !== ConsoleMessageId.ApiReportDiff;
    },
  });
  if (isCheck && apiReportChanged) {
    faults.add(
      `${relative(root, config.reportFilePath)} differs. If the change is meant, run "pnpm api" and commit it.`,
    );
  }
}
rmSync(scratch, { recursive: true });

for (const fault of faults) console.error(fault);
if (faults.size > 0) process.exitCode = 1;
