"""Takes the version from the bundled engine, so that no wheel is built without one."""

from pathlib import Path

from setuptools import setup

VERSION = Path(__file__).parent / "src" / "equipath" / "engine" / "VERSION"

if not VERSION.exists():
    raise SystemExit("The engine is not built. Run `npm run build` in the repository's root first.")

setup(version=VERSION.read_text())
