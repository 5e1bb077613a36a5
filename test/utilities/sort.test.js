import test from "ava";
import { needsOf, read, testClean, testMistakes, upTo } from "./helpers.js";

const FIXED = { records: { SORTIN: "FB 80" } };
const VARIABLE = { records: { SORTIN: "VB 84" } };
const JOINED = { records: { SORTJNF1: "FB 80", RIGHT: "FB 20" } };
const JOIN = `
  JOINKEYS FILE=F1,FIELDS=(1,8,A)
  JOINKEYS F2=RIGHT,FIELDS=(5,8,A),SORTED
  JOIN UNPAIRED,F1
  REFORMAT FIELDS=(F1:1,80,F2:13,8,?)
  SORT FIELDS=(89,1,CH,A)`;
const withSymbols = (SYMNAMES) => ({ ...FIXED, dds: { SYMNAMES } });
const SYMBOLS = withSymbols(
  "* Pay\nDept,1,4,ZD  remark\nName,*,20,CH\nInitial,=,1,=\nPOSITION,79\nTail,*,2\nBoss,C'A B'",
);

testClean(test, "SORT", [
  [" SORT FIELDS=(1,8,CH,A,73,8,PD,D),EQUALS  BY NAME", FIXED],
  "* comment\nFIRST SORT FIELDS=(1,8,A,     REMARK\n* comment\n\n   9.3,0.2,BI,D),FORMAT=CH",
  " SORT FIELDS(1,8,CH,A);DYNALLOC=(SYSDA,4)\n END\nnot read",
  " OPTION COPY,VLSHRT\n INCLUDE COND=(1,1,CH,EQ,C'A',&,(2,2,ZD,GT,+5,|,4,2,PD,LT,6,2,PD))",
  " SORT FIELDS=COPY -\n OMIT COND=(1,4,EQ,C'IT''S',OR,5,1,BI,ALL,X'80'),FORMAT=CH",
  " OPTION COPY\n INCLUDE COND=(1,80,SS,EQ,C'A, B',AND,1,8,CH,GE,DATE1-5,OR,1,6,Y2T,LT,\n Y'DATE1')",
  ` OPTION COPY\n${upTo(71, " INCLUDE", "COND=(1,9,CH,EQ,C'ABC")}X\n${" ".repeat(15)} EFGHI')`,
  `${upTo(80, " SORT FIELDS=COPY", "00010000")}`,
  [" SORT FIELDS=(81,5,CH,A)\n INREC OVERLAY=(81:SEQNUM,5,ZD)\n SUM FIELDS=NONE,XSUM", FIXED],
  [" OPTION COPY\n INREC BUILD=(1,5,ZD,M11,20:1,80)\n OUTREC BUILD=(1,99,DATE1(/),2X)", FIXED],
  [
    " OPTION COPY\n INREC IFTHEN=(WHEN=(1,1,CH,EQ,C'A'),OVERLAY=(90:C'B'))\n OUTREC BUILD=(90,1)",
    FIXED,
  ],
  [
    " OPTION COPY\n INREC PARSE=(%01=(ENDBEFR=C',',FIXLEN=5)),BUILD=(%01)\n OUTREC BUILD=(1,5)",
    FIXED,
  ],
  [" OPTION COPY\n OUTREC BUILD=(1,4,C'X',5)\n OUTFIL VTOF,BUILD=(5,200)", VARIABLE],
  [
    " OPTION COPY\n OUTFIL FNAMES=(A,B),HEADER1=('A',/,2:DATE),\n  OUTREC=(1,5,PD,EDIT=(I,IIT.TT),SIGNS=(,-,,))\n OUTFIL FILES=1,SAVE",
    FIXED,
  ],
  [" SORT FIELDS=(200,8,CH,A)\n MODS E15=(GROW,4096,LIB,N)", FIXED],
  [
    " SORT FIELDS=(Dept,A,Tail,CH,D)\n OMIT COND=(Initial,EQ,Boss)\n OUTREC BUILD=(Name,Boss,30:Dept,M4)",
    SYMBOLS,
  ],
  [" SORT FIELDS=(Any,A)", withSymbols([undefined])],
  [" OPTION COPY\n OMIT COND=(1,2,CH,EQ,JP1)", { parm: 'JP1"AB"' }],
  [JOIN, JOINED],
  " OPTION COPY\n OMIT COND=(1,10,CH,LT,DATE1(/)-30,OR,27,1,ALL,X'80')",
  [" OMIT COND=ALL", { dds: { DFSPARM: " OPTION COPY" } }],
  [[undefined, " OUTREC BUILD=(1,200)"], FIXED],
  " SORT FIELDS=(&START,8,CH,A)\n OMIT COND=(1,8,CH,EQ,%%ODATE)",
]);

testMistakes(test, "SORT", {
  "SORT in column 1": ["SORT FIELDS=COPY", /^1:1 error .*label.*ICE005A/],
  "a lost comma": [" SORT FIELDS=(1,8,CH,A\n   9,2,CH,D)", /^1:22 error .*with a comma\. ICE005A/],
  "a lost comma before an operand that is also a statement": [
    " OPTION COPY\n OUTFIL FNAMES=SORTOUT\n OMIT=NONE",
    /^2:\d+ error .*with a comma/,
  ],
  "a statement that lacks its blank": [
    " SORT FIELDS=COPY\n MODS=(E15,1)",
    /^2:2 error MODS needs a blank/,
  ],
  "a hyphen for a comma": [" SORT FIELDS=COPY -\n   FORMAT=CH", /^1:14 error .*comma/],
  "a blank among the operands": [
    " SORT FIELDS=(1,8, CH,A)\n SUM FIELDS=NONE",
    /^1:18 error A blank ends/,
  ],
  "operands in the remark": [
    " OPTION COPY\n OUTREC BUILD=(1,5, X,\n 6,5)",
    /^2:21 warning .*"X," is a remark/,
  ],
  "a comma at the end": [" SORT FIELDS=COPY,", /^1:18 error .*no continuation follows/],
  "a continuation in column 1": [" SORT FIELDS=(1,8,\nCH,A)", /^2:1 error .*column 1 blank/],
  "operands past column 71": [
    upTo(73, " SORT", "FIELDS=(1,8,CH,A)"),
    /^1:72 error .*"A\)" is lost/,
  ],
  "an unknown statement": [
    " SORT FIELDS=COPY\n INCLUDES COND=ALL",
    /^2:2 error .*Did you mean INCLUDE/,
  ],
  "no operation": [" INCLUDE COND=ALL", /error .*ICE010A/],
  "FIELD for FIELDS": [" SORT FIELD=(1,8,CH,A)", /^1:7 error .*expected FIELDS/],
  "a key with no format": [" SORT FIELDS=(1,8,A)", /^1:15 error .*ICE018A/],
  "a key with no order": [" SORT FIELDS=(1,8,CH,9,2,CH,A)", /^1:22 error Found 9; expected A or D/],
  "an unknown format": [" SORT FIELDS=(1,8,CX,A)", /^1:19 warning CX is not a known format/],
  "position 0": [" SORT FIELDS=(0,8,CH,A)", /error The field's position is 0/],
  "a key past the record": [
    " SORT FIELDS=(75,8,CH,A)",
    /byte 82, but the record from SORTIN has 80 bytes\. ICE027A/,
    FIXED,
  ],
  "a key past INREC's record": [
    " SORT FIELDS=(21,5,CH,A)\n INREC BUILD=(1,20,2X)",
    /^1:15 error .*after INREC has 22/,
    FIXED,
  ],
  "INCLUDE past the input": [
    " OPTION COPY\n INREC OVERLAY=(90:X)\n OMIT COND=(90,1,CH,EQ,C'A')",
    /^3:13 error .*80 bytes/,
    FIXED,
  ],
  "OUTFIL past OUTREC's record": [
    " OPTION COPY\n OUTREC BUILD=(1,5,C'AB')\n OUTFIL BUILD=(1,8)",
    /after OUTREC has 7/,
    FIXED,
  ],
  "a field past the joined record": [
    JOIN.replace("89", "90"),
    /^5:16 error .*after REFORMAT has 89/,
    JOINED,
  ],
  "REFORMAT past its file": [
    JOIN.replace("13,8", "14,8"),
    /^4:28 error .*from RIGHT has 20/,
    JOINED,
  ],
  "one JOINKEYS": [" JOINKEYS FILE=F1,FIELDS=(1,8,A)\n OPTION COPY", /error A join needs two/],
  "BUILD without the RDW": [
    " OPTION COPY\n OUTREC BUILD=(5,20)",
    /^2:16 error .*ICE251A/,
    VARIABLE,
  ],
  "overlapping columns": [" OPTION COPY\n OUTREC BUILD=(1,20,15:30,2)", /Column 15 overlaps/],
  "INCLUDE with OMIT": [
    " OPTION COPY\n INCLUDE COND=ALL\n OMIT COND=NONE",
    /^3:2 error .*exclude each other/,
  ],
  "a repeated statement": [" SORT FIELDS=COPY\n SORT FIELDS=COPY", /^2:2 warning Only the first/],
  "a wrong comparison": [" OPTION COPY\n OMIT COND=(1,1,CH,EQU,C'A')", /^2:20 error Found EQU/],
  "a lost AND": [
    " OPTION COPY\n OMIT COND=(1,1,CH,EQ,C'A',2,1,CH,EQ,C'B')",
    /error .*expected AND or OR/,
  ],
  "a number for a string": [" OPTION COPY\n OMIT COND=(1,2,CH,EQ,12)", /ICE114A/],
  "a comparison of FL": [" OPTION COPY\n OMIT COND=(1,4,FL,EQ,1)", /error A FL field/],
  "SUM of CH": [" SORT FIELDS=(1,8,CH,A)\n SUM FIELDS=(9,4,CH)", /^2:14 error A CH field/],
  "SUM of three binary bytes": [" SORT FIELDS=(1,8,CH,A)\n SUM FIELDS=(9,3,BI)", /2, 4 or 8/],
  "SUM over a key": [" SORT FIELDS=(1,8,CH,A)\n SUM FIELDS=(8,4,PD)", /overlaps a key/],
  "an unknown symbol": [" SORT FIELDS=(Nane,A)", /error .*Did you mean Name\? ICE283A/, SYMBOLS],
  "an unknown symbol in BUILD": [
    " OPTION COPY\n OUTREC BUILD=(Dept,name)",
    /^2:21 error .*ICE283A/,
    SYMBOLS,
  ],
  "a symbol past the record": [
    " SORT FIELDS=(B,A)",
    /byte 81/,
    withSymbols("First,1,77,CH\nALIGN,F\nB,*,1,CH"),
  ],
  "a reserved word as a symbol": [
    " OPTION COPY",
    /^SYMNAMES 1:1 error COUNT is a reserved/,
    withSymbols("COUNT,1,4,ZD"),
  ],
});

test("the cards decide which DDs a sort needs", (t) => {
  const needs = (cards, step) => needsOf("SORT", cards, step).slice(2).sort();
  t.deepEqual(needs(" SORT FIELDS=COPY"), ["SORTIN", "SORTOUT"]);
  t.deepEqual(needs(" MERGE FIELDS=(1,1,CH,A)"), ["SORTIN01", "SORTOUT"]);
  t.deepEqual(needs(" OPTION COPY\n OUTFIL FNAMES=A\n OUTFIL FILES=(7,02)"), [
    "A",
    "SORTIN",
    "SORTOF02",
    "SORTOF7",
  ]);
  t.deepEqual(needs(" SORT FIELDS=(1,1,CH,A)\n SUM FIELDS=NONE,XSUM\n MODS E15=(A,1),E35=(B,1)"), [
    "SORTXSUM",
  ]);
  t.deepEqual(needs(JOIN), ["RIGHT", "SORTJNF1|SORTJNF11", "SORTOUT"]);
});

test("a sort says what it writes", (t) => {
  const { outputs } = read(
    "SORT",
    " OPTION COPY\n OUTREC BUILD=(1,30,X)\n OUTFIL FNAMES=A,BUILD=(1,5)",
    FIXED,
  );
  t.deepEqual([outputs.get("SORTOUT").length, outputs.get("A").length], [31, 5]);
});

const TOOL = { records: { IN: "FB 80" }, dds: { CTL1CNTL: " SORT FIELDS=(1,8,CH,A)" } };

testClean(test, "ICETOOL", [
  [
    "* comment\nSORT FROM(IN) TO(A,B)- the rest is ignored\n* comment\n\n  USING(CTL1)\n MODE STOP",
    TOOL,
  ],
  [
    " RANGE FROM(IN) ON(1,4,ZD) HIGHER(-5)\n DISPLAY FROM(IN) LIST(OUT) TITLE('A - B') ON(VLEN) BLANK",
    TOOL,
  ],
]);

testMistakes(test, "ICETOOL", {
  "a lost hyphen": [" SORT FROM(IN) TO(A)\n  USING(CTL1)", /^1:20 error .*hyphen/, TOOL],
  "SORT without USING": [" SORT FROM(IN) TO(A)", /error SORT needs USING/],
  "a long USING": [" COPY FROM(IN) USING(CTL1CNTL)", /^1:22 error .*four characters/],
  "a split operand": [" COPY FROM(IN) TO(A, -\n B)", /error An operand cannot be continued/],
  "an unknown operator": [" SELCT FROM(IN)", /Did you mean SELECT/],
  "ON past the record": [" STATS FROM(IN) ON(79,4,ZD)", /ICE027A/, TOOL],
  "a mistake in its sort cards": [
    " COPY FROM(IN) USING(CTL1)",
    /^CTL1CNTL 1:16 error .*ICE027A/,
    { ...TOOL, dds: { CTL1CNTL: " OUTREC BUILD=(1,81)" } },
  ],
});
