// deno-fmt-ignore-file
import { save } from "./given.ts";

declare const React: unknown;
declare function Button(props: { onClick(): void; make?(): unknown }): null;

export const inline = <Button onClick={() => /*! A Result is */ save()} make={save} />;
export const named = <Button onClick={/*! A Result is */ save} />;
