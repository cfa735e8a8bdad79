import { shared } from "../part.js";

const COMPOSITIONS = `caaar caadr cadar caddr cdaar cdadr cddar cdddr caaaar caaadr caadar caaddr cadaar cadadr
  caddar cadddr cdaaar cdaadr cdadar cdaddr cddaar cddadr cdddar cddddr`;

/** What the library has as Emacs does. */
export const names: Readonly<Record<string, string>> = {
  ...shared(`+ * % 1+ 1- abs float = < > <= >= max min zerop logand logior logxor lognot ash logcount
    sin cos tan atan degrees-to-radians radians-to-degrees number-to-string int-to-string`),
  ...shared(`null not consp atom listp nlistp symbolp keywordp booleanp stringp vectorp numberp integerp floatp
    natnump wholenump integer-or-marker-p number-or-marker-p eq`),
  ...shared(`car cdr car-safe cdr-safe cons list setcar setcdr rplaca rplacd caar cadr cdar cddr ${COMPOSITIONS}
    safe-length append nconc copy-tree memq assq rassq`),
  ...shared("reverse delq vector vconcat car-less-than-car"),
  ...shared("hash-table-p gethash puthash clrhash maphash hash-table-count hash-table-test"),
  "sxhash-eq": "eq-hash",
  "sxhash-eql": "eql-hash",
  "sxhash-equal": "equal-hash",

  ...shared(
    `first second third fourth fifth sixth seventh eighth ninth tenth rest ${COMPOSITIONS}
    list* copy-list endp ldiff tailp list-length revappend nreconc acons pairlis
    member-if member-if-not assoc-if assoc-if-not rassoc-if rassoc-if-not
    subst-if subst-if-not nsubst-if nsubst-if-not
    find-if find-if-not position-if position-if-not count-if count-if-not
    remove-if remove-if-not delete-if delete-if-not
    substitute-if substitute-if-not nsubstitute-if nsubstitute-if-not
    reduce some every notany notevery mapcar mapc mapcan maplist mapcon mapl
    evenp oddp plusp minusp signum gcd lcm isqrt make-random-state random-state-p
    most-positive-float most-negative-float least-positive-float least-negative-float
    least-positive-normalized-float least-negative-normalized-float float-epsilon float-negative-epsilon`,
    "cl-",
  ),
  "cl-floatp-safe": "floatp",
  "cl-sort": "sort*",
  "cl-stable-sort": "sort*",
  "cl-random": "random*",
  "cl--random-state": "*random-state*",
};
