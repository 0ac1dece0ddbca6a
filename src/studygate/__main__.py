import sys

from studygate.cli import main

sys.exit(main())
