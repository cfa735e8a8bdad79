/** What the dialect has gained since its first release, files included. A plugin may have had these names already. */
export const LATER_NAMES: readonly string[] =
  `* ** *** *debug-io* *print-array* *print-base* *print-case* *print-escape* *print-gensym* *print-pretty*
  *print-radix* *print-right-margin* *read-eval* *trace-output* / // /// abort adjust-array
  adjustable-array-p arithmetic-error-operands arithmetic-error-operation array-dimension array-dimensions
  array-element-type array-has-fill-pointer-p array-in-bounds-p array-rank array-row-major-index
  array-total-size byte ccase cell-error-name character close compile compute-restarts constantp continue
  copy-structure ctypecase decode-universal-time define-condition describe double-float-epsilon
  double-float-negative-epsilon encode-universal-time ensure-directories-exist exit file-error-pathname file-length
  file-position fill-pointer find-restart find-symbol get-decoded-time get-internal-real-time
  get-internal-run-time get-universal-time go handler-bind input-stream-p internal-time-units-per-second
  invoke-restart ldb least-negative-double-float least-negative-long-float least-negative-short-float
  least-negative-single-float least-positive-double-float least-positive-long-float
  least-positive-short-float least-positive-single-float lisp-implementation-type listen logbitp logtest
  long-float-epsilon long-float-negative-epsilon macro-function make-broadcast-stream make-condition
  make-pathname make-sequence make-string-input-stream make-two-way-stream most-negative-double-float
  most-negative-long-float most-negative-short-float most-negative-single-float most-positive-double-float
  most-positive-long-float most-positive-short-float most-positive-single-float muffle-warning namestring
  nstring-capitalize nstring-downcase nstring-upcase open open-stream-p output-stream-p pathname
  pathname-name pathname-type peek-char print-unreadable-object probe-file prog prog* quit rationalize
  read-char read-preserving-whitespace read-sequence restart-bind restart-case restart-name row-major-aref sbit
  short-float-epsilon short-float-negative-epsilon simple-bit-vector-p simple-condition-format-arguments
  simple-condition-format-control simple-string-p simple-vector-p single-float-epsilon
  single-float-negative-epsilon sleep store-value stream-error-stream streamp subtypep tagbody
  type-error-datum type-error-expected-type unread-char use-value vector-pop vector-push
  vector-push-extend with-hash-table-iterator with-input-from-string with-open-file with-open-stream
  with-simple-restart with-standard-io-syntax`.split(/\s+/);
