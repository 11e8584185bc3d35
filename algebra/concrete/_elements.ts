import { Element } from "./_universe.ts";

// One class for each set of methods. Which counts are allowed is for the universe to say.

export class Multiplying extends Element {
  mul(other: unknown): Element {
    return Element.universeOf(this).combine("mul", this, other);
  }

  pow(n: unknown): Element {
    return Element.universeOf(this).repeat("mul", this, n);
  }
}

export class Inverting extends Multiplying {
  invert(): Element {
    return Element.universeOf(this).inverse("mul", this);
  }
}

export class Adding extends Element {
  add(other: unknown): Element {
    return Element.universeOf(this).combine("add", this, other);
  }

  times(n: unknown): Element {
    return Element.universeOf(this).repeat("add", this, n);
  }
}

export class Negating extends Adding {
  negate(): Element {
    return Element.universeOf(this).inverse("add", this);
  }

  sub(other: unknown): Element {
    const universe = Element.universeOf(this);
    return this.add(universe.inverse("add", universe.own("subtract", other)));
  }
}

export class Distributing extends Negating {
  mul(other: unknown): Element {
    return Element.universeOf(this).combine("mul", this, other);
  }

  pow(n: unknown): Element {
    return Element.universeOf(this).repeat("mul", this, n);
  }
}

export class Dividing extends Distributing {
  invert(): Element {
    return Element.universeOf(this).inverse("mul", this);
  }

  div(other: unknown): Element {
    const universe = Element.universeOf(this);
    return this.mul(universe.inverse("mul", universe.own("divide", other), "divide by"));
  }
}
