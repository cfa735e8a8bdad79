// A plugin as an outsider would write it: the pack script builds it against the tarballs.
import { LispError, LispObject, listToArray, type ObjectSyntax, type Value } from "@xelisp/data";
import { arg, definePlugin, defmacro, defun, form } from "@xelisp/interpreter";

class Point extends LispObject {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {
    super();
  }

  get typeName(): string {
    return "point";
  }

  override components(): Value[] {
    return [this.x, this.y];
  }
}

const pointSyntax: ObjectSyntax<Point> = {
  name: "point",
  is: (value) => value instanceof Point,
  read(contents) {
    const [x, y] = listToArray(contents);
    if (typeof x === "number" && typeof y === "number") return new Point(x, y);
    throw new LispError("invalid-read-syntax", ["A point is two fixnums", contents]);
  },
  print: ({ x, y }) => [x, y],
};

const point = arg.checked("pointp", pointSyntax.is);

export default definePlugin({
  name: "points",
  objects: [pointSyntax],
  definitions: [
    defun("point-add", [point("a"), point("b")], "Return the sum of A and B.", (a, b) => {
      return new Point(a.x + b.x, a.y + b.y);
    }),
    defun("point-coordinates", [point("point")], "Return POINT as a list.", ({ x, y }) => form(x, y)),
    defmacro(
      "with-point",
      [arg.list("variables"), arg.any("point"), arg.any("body").rest],
      "Evaluate BODY with the two VARIABLES bound to the coordinates of POINT.",
      (variables, value, body) =>
        form("destructuring-bind", variables, form("point-coordinates", value), ...body),
    ),
  ],
});
