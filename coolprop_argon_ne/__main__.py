"""``python -m coolprop_argon_ne`` is ``argon-ne``."""

from ._cli import main

if __name__ == "__main__":
    main()
