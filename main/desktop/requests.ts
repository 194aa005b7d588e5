import { isAbsolute } from 'node:path';
import { ipcMain, type IpcMainInvokeEvent, type WebContents } from 'electron';
import * as z from 'zod';
import { PICK_KINDS } from '#shared/contract/bridge.ts';
import { bytesSchema } from '#shared/contract/records.ts';
import { HurstError, seal } from '#shared/errors.ts';
import type { RequestName, Requests } from './channels.ts';
import { isAppUrl } from './scheme.ts';

export type Handlers = {
  [N in RequestName]: (
    input: Requests[N]['input'],
  ) => Requests[N]['output'] | Promise<Requests[N]['output']>;
};

const schemas: { [N in RequestName]: z.ZodType<Requests[N]['input']> } = {
  // The studio checks a call's name and input against the contract.
  call: z.strictObject({ name: z.string(), input: z.unknown() }),
  pick: z.enum(PICK_KINDS),
  admit: z.string().refine(isAbsolute),
  save: z.strictObject({ name: z.string().min(1), bytes: bytesSchema }),
  destination: z.string().min(1),
  listening: z.boolean(),
  settled: z.null(),
};

function isFromPage({ sender, senderFrame }: IpcMainInvokeEvent, page: WebContents): boolean {
  return sender === page && senderFrame?.parent === null && isAppUrl(senderFrame.url);
}

/** The only door into the main process: it checks who is asking, then what is asked. */
export function answerRequests(page: WebContents, handlers: Handlers): void {
  const answer = <N extends RequestName>(name: N, input: unknown): ReturnType<Handlers[N]> => {
    const parsed = schemas[name].safeParse(input);
    if (parsed.success) return handlers[name](parsed.data) as ReturnType<Handlers[N]>;
    throw new HurstError('invalid-call', `The window sent a malformed "${name}" request.`);
  };
  for (const name of Object.keys(schemas) as RequestName[]) {
    ipcMain.handle(name, (event, input: unknown) =>
      seal(() => {
        if (isFromPage(event, page)) return answer(name, input);
        throw new HurstError('invalid-call', "Only Hurst Studio's own page may make requests.");
      }),
    );
  }
}
