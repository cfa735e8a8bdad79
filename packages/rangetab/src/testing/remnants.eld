#s(range-table type start-closed-end-open data ((1 9) new (9 9) older (9 9) old (19 19) gone (20 30) (kept "x") (9007199254740991 9007199254740991) last))
#s(range-table type start-closed-end-closed data ((1 9) new (10 9) older (10 9) old (20 30) (kept "x") (9007199254740992 9007199254740991) last))
#s(range-table type start-open-end-open data ((1 9) new (8 9) older (8 9) old (18 19) gone (20 30) (kept "x") (9007199254740990 9007199254740991) last))
#s(range-table type start-open-end-closed data ((1 9) new (9 9) older (9 9) old (19 19) gone (20 30) (kept "x") (9007199254740991 9007199254740991) last))
