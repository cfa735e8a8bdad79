export const HELP = `Usage: xelisp [OPTION...] [FILE [ARG...]]
       xelisp read [--syntax xemacs|gnu|cl] [--encoding NAME]
                   [--json | --pretty] [FILE]

Runs FILE, or standard input, or on a terminal starts a REPL.
\`xelisp read' converts data without evaluating it.

Done in order, with one dash or two:
  -e FORM            evaluate FORM and print its value
  -eval FORM         evaluate FORM
  -l FILE            load FILE
  -f FUNCTION        call FUNCTION
  -L DIR             add DIR to load-path
  -batch, -q, -kill  as in Emacs

Settings:
  --dialect NAME     xemacs, xemacs-21.4, cl or gnu; by default
                     $XELISP_DIALECT, or else xemacs
  --compile WHEN     never, hot (default) or always
  --show-code        print the JavaScript that is generated
  --profile          print where the time went, by Lisp function
  --timeout SECONDS  stop after this long
  --encoding NAME    of FILE, and of other files that do not say
  --plugin NAME      load an installed plugin, or one at a path
  -i, --repl         start the REPL after the rest
  -h, --help; --version

Shapes for read --json, with the default first:
  --lists by-shape|array      array: every list is an array, nil too
  --alists, --plists object|array
  --nil null|false|array      --dotted array|error
  --records keep|array|object --big-integers string|number
  --repeated-keys array|first|last|error
  --exact                     nil and :false are false, and :null is null

Examples:
  xelisp -e "(union '(1 2) '(2 3) :stable t)"
  xelisp -batch -L lisp -l tests -f run-tests
  xelisp --dialect gnu -Q --batch -L . -l x-test.el -f ert-run-tests-batch-and-exit
  xelisp read --syntax gnu --json archive-contents | jq length
`;
