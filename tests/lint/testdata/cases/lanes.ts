// deno-fmt-ignore-file
import { lane } from "@trackside/std";
import { ids, use } from "./given.ts";

const double = lane({ process: (n: number) => n * 2 });

/*! A lane's run is never read, so nothing runs. Read it with for await */ await double.run(ids);
/*! A lane's run is never read */ double.pipe(double).run(ids);
ids.forEach((id) => /*! A lane's run is never read */ double.run([id]));
lane({
  process(n: number, context) {
    /*! A lane's run is never read */ context.goto(double, n);
    return context.goto(double, n);
  },
});

await double.run(ids).toArray();
for await (const n of double.run(ids)) use(n);
use([...double.run(ids)]);
export const run = double.run(ids);
