/**
 * The compiler: it turns a hot function, or a loop that is already running, into one JavaScript function.
 *
 * ## The model
 *
 * Generated code does what the tree tier has seen happen, and nothing else. Where that turns out not to be enough, it
 * *hands over*: it returns undefined, leaving frames from which the tree tier finishes the call (safepoints.ts). That
 * one way out serves for a lost bet, a redefinition, a promise, a turn of the event loop, and a stack that is full.
 * At a *trap*, where the code meets a cold form or another function of its own, its frames are resumed at once and its
 * callers stay as they are.
 *
 * | step        | finds                                                                                         |
 * | ----------- | --------------------------------------------------------------------------------------------- |
 * | resolver.ts | what each form means, and which are *cold*: never reached, and left out                       |
 * | inlining.ts | which calls of builtins, such as `mapcar`, become loops                                       |
 * | outline.ts  | which lexical variables a closure may use; all others live in JavaScript variables            |
 * | effects.ts  | what a builtin may do, by its declaration                                                     |
 * | survey.ts   | which dynamic variables no callee can see; those are *hidden* in JavaScript variables as well |
 * | parts.ts    | which clauses of a large function are compiled on their own                                   |
 * | emit/       | the text, with primitives in line and floats unboxed                                          |
 * | unit.ts     | at run time, whether the code still holds, and all that it does not do in line                |
 * | bets.ts     | after a lost bet, whether the code can be kept all the same                                   |
 * | tiers.ts    | when to compile, and when to compile again                                                    |
 *
 * ## The invariants
 *
 * 1. Code rests on *facts*: what each function and macro is, which variables are not special, and the bets that its
 *    hidden variables depend on (that a callee's cold form stays cold, and its `funcall` keeps its function).
 * 2. Whatever may end a fact that was consulted raises the *epoch* before any Lisp code runs again. Code compares the
 *    epoch on entry. Code that is running learns of it from `task.staleDepth`, which it looks at after each builtin
 *    that declares `arg.lisp`, `arg.cells` or a function, wherever it stops an error or counts a step, and, once there
 *    are watchers or retained functions, after whatever may run one, and after changing a variable that is not plain.
 *    It then hands over, and so do all its callers.
 *    A call from Lisp to Lisp therefore needs no check of its own.
 * 3. No hand-over can pass a builtin's JavaScript, so no variable is hidden from a callback on the strength of a bet.
 * 4. `d` is the depth of the call. It is stored in `task.depth` only ahead of JavaScript that may call Lisp. A tail
 *    call of the function itself is a jump that adds 1 to it, so recursion has one limit in both tiers.
 * 5. `s` is the number of the latest *safepoint*, which has the site for errors, and says what each enclosing form has
 *    left to do. It is set ahead of whatever can fail. There is no record of sites: an error collects them as it leaves.
 * 6. The code catches whatever its body throws. An undefined result means a hand-over if `task.handed` is set, and
 *    otherwise that `task.pending` is an error or a `throw`. Whoever stops that undoes the dynamic bindings.
 * 7. `x` and `y` are scratch, good only within a statement. Users' names and strings are constants, never text.
 * 8. A *mark* is a height of the stack of dynamic bindings. A form that binds in cells keeps one, and its frame has it.
 *    Hidden bindings are not on that stack until a hand-over inserts them (`takeHanded`). A running loop *borrows* the
 *    variables around it in the same way, and writes them back however it is left.
 * 9. A float is boxed when it first leaves arithmetic, and keeps that box, so `eq` gives what it does in the tree tier.
 *    One without a box is copied only from a variable that nothing can read again, even after a hand-over.
 *
 * ## An example
 *
 * `xelisp --show-code` prints such code. compiler.test.ts keeps this one true.
 *
 * ```lisp
 * (defun count-items (items) (if items (1+ (count-items (cdr items))) 0))
 * ```
 *
 * ```js
 * function lisp$count_items(d, env, v0) {
 *   if ((unit.epoch !== world.epoch || d > task.ceiling) && !unit.mayRun(d)) return fromTree(d, env, v0);
 *   let s = 0, x, y, v1, v2;
 *   exit: try {
 *     L0: {
 *       L1: {
 *         if ((v0) === null) break L1;
 *         v2 = v0 instanceof Cons ? (v0.cdr) : (s = 1, k5_cdr(v0));
 *         s = 2;
 *         if ((v1 = lisp$count_items(d + 1, undefined, v2)) === undefined) break exit;
 *         return typeof v1 === "number" && (x = v1 + 1) <= 9007199254740991 ? (x) : unit.slow(s = 3, v1);
 *       }
 *       return 0;
 *     }
 *   } catch (caught) {
 *     unit.fail(caught, s, d);
 *   }
 *   if (task.handed !== undefined) return unit.handOver(s, d, { env, v0 });
 *   return unit.pass(s, d);
 * }
 * ```
 */
export { type CompileMode, Compiler, type CompilerSettings } from "./tiers.js";
