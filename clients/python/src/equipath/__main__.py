import sys

from _equipath_command import main

sys.exit(main())
