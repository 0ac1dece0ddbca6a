"""A made-up dictionary in the layout of MedDRA's ASCII distribution, with one term a level."""

ENGLISH = ("Sore head", "Head pain", "Head pains NEC", "Head troubles", "Troubles of the nerves")
CHINESE = ("脑袋疼痛", "头部疼痛", "各种头部疼痛", "各类头部不适", "各类神经不适")


def write_meddra(folder, names=ENGLISH, encoding="utf-8"):
    llt, *above = names
    files = {
        "llt.asc": f"90000001${llt}$90000002$$$$$$$Y$$",
        "mdhier.asc": f"90000002$90000003$90000004$90000005${'$'.join(above)}$Nerv$$90000005$Y$",
        "meddra_release.asc": "99.0$English$$$$",
    }
    folder.mkdir(exist_ok=True)
    for name, line in files.items():
        (folder / name).write_bytes(f"{line}\r\n".encode(encoding))
    return folder
