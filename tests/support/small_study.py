"""The least study that shows how the gate works, held to three rules."""

AE = "USUBJID,AESEQ,AETERM,AESTDTC,AEENDTC"
HEADACHE = "S1,1,Headache,2024-01-01,2024-01-02"
BACKWARDS = "S2,1,Nausea,2024-02-02,2024-02-01"
ORPHAN = "S9,1,Rash,2024-03-01,2024-03-02"
SETTINGS = 'select = ["SD0013", "SD0064", "SD1020"]\n'


def write_small_study(repo, *events, folder="sdtm"):
    repo.write("studygate.toml", SETTINGS)
    repo.table(f"{folder}/dm.xpt", "USUBJID", "S1", "S2")
    repo.table(f"{folder}/ae.xpt", AE, HEADACHE, *events)
    repo.table(f"{folder}/vs.xpt", "USUBJID,VSTESTCD", "S1,PULSE")
