import os

import pytest
from hypothesis import settings

import coolprop_argon_ne as CP

os.environ["MPLBACKEND"] = "Agg"
settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=400
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def _restore_global_settings():
    yield
    CP.uninstall()
    CP.set_reference_state("Argon", "DEF")
    CP.set_max_threads(None)
