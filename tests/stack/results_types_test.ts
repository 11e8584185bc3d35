import { assertType, type IsExact } from "@std/testing/types";
import { useMutation, useQuery } from "@tanstack/react-query";
import { reactive, ref } from "vue";
import type { AsyncResult, Result } from "../../result/mod.ts";

type Found = Result<{ id: number }, "missing">;
declare const result: Found;
declare function find(id: number): AsyncResult<{ id: number }, "missing">;

// TanStack Query awaits an AsyncResult, in its types too.
{
  const query = useQuery({ queryKey: ["user"], queryFn: () => find(7) });
  assertType<IsExact<typeof query.data, Found | undefined>>(true);
  const mutation = useMutation({ mutationFn: find });
  assertType<IsExact<typeof mutation.data, Found | undefined>>(true);
}

// Vue's deep types leave both with their methods.
{
  const state = reactive({ result, pending: find(7) });
  const ids = [
    ref(result).value.map((user) => user.id),
    state.result.map((user) => user.id),
    await state.pending.map((user) => user.id),
  ];
  assertType<IsExact<typeof ids, Result<number, "missing">[]>>(true);
  state.result satisfies Found;
}
