"""Telling the variables copied from SDTM, whose endings do not carry ADaM's meanings."""

from functools import cache

from studygate.model.standard import VERSIONS, DatasetClass, Family, Standard
from studygate.standards.guides import load_guide


def is_from_sdtm(name: str) -> bool:
    """EGXFN is a file's name and no numeric flag; ETHNIC is no character form of ETHNI."""
    return not _sdtm_names().isdisjoint((name, "--" + name[2:]))


@cache
def _sdtm_names() -> frozenset[str]:
    guide = load_guide(Standard(Family.SDTM, VERSIONS[Family.SDTM][-1]))
    general = (name for kind in DatasetClass for name in guide.model_variables(kind))
    return frozenset((*general, *guide.model_datasets["DM"].variables))
