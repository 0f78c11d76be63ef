" Flora-2 in both dialects, for when there is no tree-sitter parser. Of two matches at one place, the later wins.
if exists('b:current_syntax')
  finish
endif

syntax iskeyword @,48-57,_

syntax match floraOperator /[-+*\/<>=!~^|:@\\]/
syntax match floraNeck /:-\|!-\|-:/
syntax match floraFunctor /\<\h\w*\ze(/
syntax match floraPrimitive /\<\h\w*\ze{\%(\s*[0-9?]\w*\s*\%(\.\.\|:\)\s*[0-9?*]\)\@!/
syntax match floraTransactional /%\h\w*/
syntax match floraVariable /?\w*/
syntax match floraNeck /?-\ze\%([^>]\|$\)/
syntax match floraReserved /\\\%(\a\w*\|+\|##\=\w*\|@[FL!?]\=\)/
syntax match floraDescriptor /@[!@]\=\ze{/

syntax match floraNumber /\<\d[0-9_]*\%(\.\d\+\)\=\%([eE][-+]\=\d\+\)\=/
syntax match floraNumber /\<\d\+'\w\+/
syntax match floraNumber /\<0'\%(\\.\|''\|.\)/

syntax match floraEscape /\\\%(x\x\+|\=\|u\d\+|\=\|.\)/ contained
syntax region floraQuoted start=/'/ skip=/\\.\|''/ end=/'/ contains=floraEscape
syntax region floraString start=/\\\="/ skip=/\\./ end=/"/ contains=floraEscape

syntax match floraPreProc /^\s*#\s*\l\+/

syntax keyword floraTodo TODO FIXME XXX contained
syntax match floraComment +//.*+ contains=floraTodo,@Spell
syntax region floraComment start=+/\*+ end=+\*/+ contains=floraTodo,@Spell

syntax sync minlines=200

highlight default link floraComment Comment
highlight default link floraDescriptor PreProc
highlight default link floraEscape SpecialChar
highlight default link floraFunctor Function
highlight default link floraNeck Statement
highlight default link floraNumber Number
highlight default link floraOperator Operator
highlight default link floraPreProc PreProc
highlight default link floraPrimitive Keyword
highlight default link floraQuoted String
highlight default link floraReserved Keyword
highlight default link floraString String
highlight default link floraTodo Todo
highlight default link floraTransactional Special
highlight default link floraVariable Identifier

let b:current_syntax = 'flora'
