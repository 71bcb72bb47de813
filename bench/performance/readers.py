"""Prints the two tables of readers.sh: growth with the input, and refusals under a cap."""

import bz2
import gzip
import io
import lzma
import random
import resource
import statistics
import struct
import subprocess
import sys
import tarfile
import tempfile
import time
import zipfile
from array import array
from collections.abc import Callable, Iterable
from pathlib import Path

WIDTH = 8
ROUNDS = 5
CAP_BYTES = 1 << 30
CAP_SECONDS = 60


def lines(rows: Iterable[str]) -> bytes:
    return "".join(f"{row}\n" for row in rows).encode()


def numbers(separator: str = " ") -> str:
    return separator.join(f"{random.random():.4f}" for _ in range(WIDTH))


def others(rows: int) -> list[int]:
    return sorted(random.sample(range(1, rows), WIDTH))


def npy(kind: str, shape: str, body: bytes) -> bytes:
    header = f"{{'descr': '{kind}', 'fortran_order': False, 'shape': ({shape}), }}\n".encode()
    return b"\x93NUMPY\1\0" + struct.pack("<H", len(header)) + header + body


def zipped(files: dict[str, bytes]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def tarred(content: bytes) -> bytes:
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode="w") as archive:
        entry = tarfile.TarInfo("table.csv")
        entry.size = len(content)
        archive.addfile(entry, io.BytesIO(content))
    return buffer.getvalue()


def floats(count: int) -> bytes:
    return array("f", (random.random() for _ in range(count))).tobytes()


def sparse_npz(rows: int, promised: int) -> bytes:
    columns = array("i", (j for _ in range(rows) for j in others(rows)))
    starts = array("i", range(0, len(columns) + 1, WIDTH))
    return zipped(
        {
            "format.npy": npy("|S3", "", b"csr"),
            "shape.npy": npy("<i8", "2,", struct.pack("<2q", promised, promised + 1)),
            "data.npy": npy("<f4", f"{len(columns)},", floats(len(columns))),
            "indices.npy": npy("<i4", f"{len(columns)},", columns.tobytes()),
            "indptr.npy": npy("<i4", f"{len(starts)},", starts.tobytes()),
        }
    )


PACKERS: dict[str, Callable[[bytes], bytes]] = {
    "gzip": lambda content: gzip.compress(content, 6),
    "xz": lambda content: lzma.compress(content, preset=0),
    "bzip2": bz2.compress,
    "zstd": lambda content: subprocess.check_output(["zstd", "-c"], input=content),
    "zip": lambda content: zipped({"table.csv": content}),
}


def ordinary_files(rows: int) -> dict[str, bytes]:
    table = lines(numbers(",") for _ in range(rows))
    pairs = [(i + 1, j) for i in range(rows) for j in others(rows)]
    return {
        "konect": b"% asym unweighted\n" + lines(f"{i} {j} 1 1700000000" for i, j in pairs),
        "adjlist": lines(" ".join(map(str, [i, *others(rows)])) for i in range(rows)),
        "costs": b"client,site,cost\n" + lines(f"c{i},s{j},{j % 97}" for i, j in pairs),
        "libsvm": lines("1 " + " ".join(f"{j}:0.5" for j in others(rows)) for _ in range(rows)),
        "word2vec": lines([f"{rows} {WIDTH}", *(f"w{i} {numbers()}" for i in range(rows))]),
        "fvecs": b"".join(struct.pack("<i", 64) + floats(64) for _ in range(rows)),
        "npz": zipped({"x.npy": npy("<f4", f"{rows}, 64", floats(64 * rows))}),
        "sparse npz": sparse_npz(rows, rows),
        **{name: pack(table) for name, pack in PACKERS.items()},
        "tar": tarred(table),
        "pipe": table,
    }


def excessive_files() -> dict[str, bytes]:
    zeros = bytes(300 << 20)
    return {
        "konect": b"% bip unweighted\n1 1000000000\n",
        "adjlist": b"a " * (40 << 20),
        "costs": b"client,site,cost\n" + b"c" * (70 << 20) + b",s,1\n",
        "libsvm": b"1 1:1 3000000000:1\n",
        "word2vec": b"2000000000 2\nw 1.5 2\n",
        "fvecs": struct.pack("<i", 1 << 30) + bytes(64),
        "npz": zipped({"x.npy": npy("|u1", f"{len(zeros)},", zeros)}),
        "sparse npz": sparse_npz(10, 2_000_000_000),
        **{name: pack(zeros) for name, pack in PACKERS.items()},
        "tar": gzip.compress(tarred(zeros), 9),
    }


def cap_memory() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (CAP_BYTES, CAP_BYTES))


def read(submax: str, path: Path, capped: bool = False) -> tuple[float, int, str]:
    """The seconds, the exit status, and the last line of errors."""
    piped = path.suffix == ".pipe"
    with path.open("rb") as source:
        start = time.perf_counter()
        done = subprocess.run(
            [submax, "data", "info", "-" if piped else path.name],
            cwd=path.parent,
            stdin=source,
            capture_output=True,
            text=True,
            timeout=CAP_SECONDS,
            preexec_fn=cap_memory if capped else None,
            check=False,
        )
    return time.perf_counter() - start, done.returncode, done.stderr.strip().split("\n")[-1]


def save(folder: Path, stem: str, files: dict[str, bytes]) -> dict[str, Path]:
    paths = {name: folder / f"{stem}.{name.split()[-1]}" for name in files}
    paths["sparse npz"] = folder / f"sparse-{stem}.npz"
    for name, content in files.items():
        paths[name].write_bytes(content)
    return paths


def print_growth(submax: str, folder: Path, rows: int) -> None:
    small = save(folder, "small", ordinary_files(rows))
    large = save(folder, "large", ordinary_files(10 * rows))
    print("| Reader | Small s | Large s | Ratio (target 12) |\n|---|--:|--:|--:|")
    for name in small:
        rounds = [(read(submax, small[name]), read(submax, large[name])) for _ in range(ROUNDS)]
        for _, status, message in rounds[0]:
            if status != 0:
                sys.exit(message)
        first, second = (statistics.median(pair[i][0] for pair in rounds) for i in (0, 1))
        print(f"| {name} | {first:.3f} | {second:.3f} | {second / first:.1f} |", flush=True)


def print_refusals(submax: str, folder: Path) -> None:
    paths = save(folder, "beyond", excessive_files())
    paths["pipe"] = folder / "endless.pipe"
    paths["pipe"].symlink_to("/dev/zero")
    print("\n| Reader | Seconds | Exit status | Message |\n|---|--:|--:|---|")
    for name, path in paths.items():
        seconds, status, message = read(submax, path, capped=True)
        print(f"| {name} | {seconds:.2f} | {status} | {message} |", flush=True)


def main() -> None:
    random.seed(1)
    submax = str(Path(sys.argv[1]).resolve())
    with tempfile.TemporaryDirectory() as folder:
        print_growth(submax, Path(folder), int(sys.argv[2]))
        print_refusals(submax, Path(folder))


if __name__ == "__main__":
    main()
