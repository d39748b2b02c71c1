"""Runs a shell script under Linux on an emulated processor with AVX-512, which QEMU lacks."""

import os
import pty
import shutil
import subprocess
import threading
from pathlib import Path

TIMEOUT = 3600
BOOT_LOADER = ["/usr/lib/ISOLINUX/isolinux.bin", "/usr/lib/syslinux/modules/bios/ldlinux.c32"]
# Linux finds fault with the size that Bochs gives for compacted state, and then turns AVX off.
KERNEL_OPTIONS = "console=ttyS0 quiet mitigations=off noxsaves clearcpuid=321"
MACHINE = """\
cpu: model=corei7_skylake_x, ips=400000000
memory: guest=1024, host=1024
clock: sync=none
display_library: term
sound: driver=dummy
speaker: enabled=0
ata0-master: type=cdrom, path=disc.iso, status=inserted
boot: cdrom
com1: enabled=1, mode=file, dev=console.log
com2: enabled=1, mode=file, dev=out.tar.gz
log: bochs.log
panic: action=fatal
"""
INIT = """#!/busybox sh
/busybox mkdir -p /bin /dev /proc /out
/busybox --install -s /bin
mount -t devtmpfs dev /dev
mount -t proc proc /proc
(cd /out && sh /script)
exec 3<>/dev/ttyS1
stty raw -echo 115200 <&3
tar cz -C /out . >&3
exec 3>&-
poweroff -f
"""


def make_disc(folder: Path, kernel: Path, files: list[Path], script: str) -> None:
    root, disc = folder / "root", folder / "disc"
    root.mkdir()
    disc.mkdir()
    for file in files:
        copy = root / file.relative_to(file.anchor)
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(file, copy)
    shutil.copy("/bin/busybox", root)
    (root / "script").write_text(script)
    (root / "init").write_text(INIT)
    (root / "init").chmod(0o755)
    pack = "find . | cpio --quiet -o -H newc >../disc/initrd"
    subprocess.check_call(pack, shell=True, cwd=root)
    for part in BOOT_LOADER:
        shutil.copy(part, disc)
    shutil.copy(kernel, disc / "linux")
    (disc / "isolinux.cfg").write_text(f"default linux initrd=initrd {KERNEL_OPTIONS}\n")
    options = "-quiet -o disc.iso -b isolinux.bin -no-emul-boot -boot-load-size 4 -boot-info-table"
    subprocess.check_call(["xorrisofs", *options.split(), "disc"], cwd=folder)


def discard(terminal: int) -> None:
    try:
        while os.read(terminal, 4096):
            pass
    except OSError:
        pass


def boot(folder: Path) -> None:
    (folder / "bochsrc").write_text(MACHINE)
    (folder / "debugger").write_text("continue\nquit\n")
    # Of Debian's displays for Bochs, the others need X11 or listen on the network.
    ours, theirs = pty.openpty()
    threading.Thread(target=discard, args=(ours,), daemon=True).start()
    subprocess.run(
        ["bochs-bin", "-q", "-f", "bochsrc", "-rc", "debugger"],
        cwd=folder,
        env=os.environ | {"TERM": "vt100"},
        stdin=theirs,
        stdout=theirs,
        stderr=theirs,
        timeout=TIMEOUT,
    )
    os.close(theirs)


def run(folder: Path, kernel: Path, files: list[Path], script: str) -> Path:
    """The script sees the files at their own paths. Returns a copy of the folder that it ran in."""
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    make_disc(folder, kernel, files, script)
    boot(folder)
    if not (folder / "out.tar.gz").exists():
        raise SystemExit(f"The emulated machine gave nothing: see the logs in {folder}")
    shutil.unpack_archive(folder / "out.tar.gz", folder / "out")
    return folder / "out"
