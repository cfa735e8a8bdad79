import { definePlugin } from "@xelisp/interpreter";
import { type Part, shared } from "../part.js";
import { records } from "./records.js";

export const data: Part = {
  plugin: definePlugin({ name: "gnu-data", definitions: [...records] }),
  names: {
    ...shared(`car cdr car-safe cdr-safe cons list setcar setcdr rplaca rplacd caar cadr cdar cddr caaar caadr cadar caddr cdaar cdadr cddar cdddr caaaar caaadr caadar caaddr cadaar cadadr caddar cadddr cdaaar cdaadr cdadar cdaddr cddaar cddadr cdddar cddddr
      + - * / % mod 1+ 1- abs float = /= < > <= >= max min zerop logand logior logxor lognot ash lsh logcount
      floor ceiling round truncate ffloor fceiling fround ftruncate expt sqrt exp log logb sin cos tan asin acos atan random
      most-positive-fixnum most-negative-fixnum number-to-string int-to-string string-to-number
      null not consp atom listp nlistp symbolp keywordp booleanp stringp vectorp arrayp sequencep numberp integerp fixnump
      bignump floatp natnump wholenump integer-or-marker-p number-or-marker-p eq eql equal sxhash type-of
      length nth nthcdr last butlast nbutlast safe-length make-list append nconc reverse nreverse sort copy-tree copy-alist
      memq member memql member-ignore-case assq assoc rassq rassoc assoc-default plist-get plist-put plist-member
      remove remq delete delq delete-dups mapcar mapc mapcan mapconcat vector make-vector vconcat aref aset elt
      copy-sequence fillarray car-less-than-car
      make-hash-table hash-table-p gethash puthash remhash clrhash maphash copy-hash-table hash-table-count
      hash-table-size hash-table-test hash-table-weakness define-hash-table-test
      current-time current-time-string decode-time encode-time format-time-string concat format`),
    ...shared(
      `first second third fourth fifth rest list* copy-list evenp oddp plusp minusp reduce some every notany
      notevery find find-if find-if-not position position-if count count-if remove-if remove-if-not delete-if
      remove-duplicates delete-duplicates subseq union intersection set-difference adjoin acons pairlis
      member-if assoc-if search mismatch getf mapcar mapc mapcan equalp`,
      "cl-",
    ),
    "cl-member": "member*",
    "cl-assoc": "assoc*",
    "cl-remove": "remove*",
    "cl-delete": "delete*",
    "cl-sort": "sort*",
  },
};
