" TyRuBa, for when there is no tree-sitter parser. Of two matches at one place, the later wins.
if exists('b:current_syntax')
  finish
endif

" A name takes the dots in it and after it.
syntax iskeyword @,48-57,_,$,#,.,*,+,192-255

syntax match tyrubaOperator /[=|;]/
syntax match tyrubaFunctor /[[:alpha:]_$]\k*\ze\s*(/
syntax match tyrubaConstructor /[[:alpha:]_$]\k*\ze[<[]/
syntax match tyrubaOperator /::/ nextgroup=tyrubaTypeName skipwhite
syntax match tyrubaTypeName /[[:alpha:]_$]\k*/ contained
syntax match tyrubaNeck /:-/
syntax match tyrubaVariable /?\%([.#*+]\@!\k\)*/
syntax match tyrubaNumber /-\=\<\.\=\d\%([eE][-+]\|[[:alnum:].]\)*/

" The line of a declaration, on which every name after the mark is a type.
syntax match tyrubaDeclared /^\k\+\%(\s*,\s*\k\+\)*\ze\s*::/ nextgroup=tyrubaTypes skipwhite
syntax keyword tyrubaKeyword TYPE nextgroup=tyrubaTypes skipwhite
syntax region tyrubaTypes start=/\S/ end=/$\|\ze\<MODES\>/ contained
  \ contains=tyrubaTypeName,tyrubaKeyword,tyrubaOperator,tyrubaVariable,tyrubaComment

syntax region tyrubaModes matchgroup=tyrubaKeyword start=/\<MODES\>/ end=/\<END\>\|^\ze\%(\l\|:-\|TYPE\>\)/
  \ contains=tyrubaMode,tyrubaComment,tyrubaModeKeyword
syntax keyword tyrubaMode B BOUND F FREE DET SEMIDET MULTI NONDET contained
syntax keyword tyrubaModeKeyword IS REALLY contained

syntax keyword tyrubaKeyword NOT TEST EXISTS UNIQUE FINDALL COUNTALL BOUND DEFAULT AS PERSISTENT
syntax keyword tyrubaInclude #include #library

syntax match tyrubaEscape /\\./ contained
syntax region tyrubaString start=/\z(["']\)/ skip=/\\./ end=/\z1\|$/ contains=tyrubaEscape
syntax match tyrubaRegexp +/\%(\\.\|[^/\\]\)\+/+
syntax match tyrubaQuestionMark /??/ contained
syntax region tyrubaCode start=/{/ end=/}/ contains=tyrubaCode,tyrubaVariable,tyrubaQuestionMark

syntax keyword tyrubaTodo TODO FIXME XXX contained
syntax match tyrubaComment +//.*+ contains=tyrubaTodo,@Spell
syntax region tyrubaComment start=+/\*+ end=+\*/+ contains=tyrubaTodo,@Spell

syntax sync minlines=200

highlight default link tyrubaCode String
highlight default link tyrubaComment Comment
highlight default link tyrubaConstructor Type
highlight default link tyrubaDeclared Function
highlight default link tyrubaEscape SpecialChar
highlight default link tyrubaFunctor Function
highlight default link tyrubaInclude Include
highlight default link tyrubaKeyword Keyword
highlight default link tyrubaMode Constant
highlight default link tyrubaModeKeyword Keyword
highlight default link tyrubaNeck Statement
highlight default link tyrubaNumber Number
highlight default link tyrubaOperator Operator
highlight default link tyrubaQuestionMark SpecialChar
highlight default link tyrubaRegexp String
highlight default link tyrubaString String
highlight default link tyrubaTodo Todo
highlight default link tyrubaTypeName Type
highlight default link tyrubaVariable Identifier

let b:current_syntax = 'tyruba'
