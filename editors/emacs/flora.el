;;; flora.el --- The name under which init files load Flora mode  -*- lexical-binding: t -*-

;;; Commentary:

;; It keeps lines such as (autoload 'flora-mode "flora") working.

;;; Code:

(require 'flora-mode)

(provide 'flora)
;;; flora.el ends here
