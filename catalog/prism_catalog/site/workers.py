"""Make and write the instruments' bundles: from the cache where it can, else on all cores."""

from __future__ import annotations

import atexit
import contextlib
import dataclasses
import gc
import multiprocessing
import os
import threading
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor, wait
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from prism_catalog.model.finding import CatalogError, UnusableFile
from prism_catalog.read.files import Entry, LibraryFile
from prism_catalog.records.shelf import Shelf
from prism_catalog.site.bundle import Digest, Source, make_bundle
from prism_catalog.site.cache import Cache
from prism_catalog.site.frames import Frames
from prism_catalog.site.render import Page, Renderer
from prism_catalog.site.settings import Settings

# Starting a process takes about as long as this many pages.
_PAGES_PER_PROCESS = 100
_MOST_PROCESSES = 8
_CHUNK, _CHUNKS_AHEAD = 2, 4
# By default Python looks for cycles after every 700 new objects, which takes a twentieth of a build.
_OBJECTS_PER_COLLECTION = 10_000


class Written(NamedTuple):
    """`state` stands for all that its files in the output are made of. It is empty while their slots are, and None
    while the files are only in the cache.
    """

    key: bytes
    digest: Digest
    state: bytes | None = b""


@contextlib.contextmanager
def collecting_seldom() -> Iterator[None]:
    usual = gc.get_threshold()
    gc.set_threshold(_OBJECTS_PER_COLLECTION)
    try:
        yield
    finally:
        gc.set_threshold(*usual)


def end_quickly() -> None:
    """For a process of our own. At its end Python looks for cycles again, for a tenth of a rebuild's time."""
    atexit.register(gc.freeze)


def write_below(folder: Path, files: dict[str, bytes]) -> None:
    made = None
    for name, content in files.items():
        path = folder / name
        if path.parent != made:
            (made := path.parent).mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)


@dataclass
class Worker:
    """It is sent to other processes, so it holds only what can be pickled until it is first used."""

    settings: Settings
    cache: Cache
    frames: Frames
    output: Path
    twins: dict[LibraryFile, str]

    @cached_property
    def renderers(self) -> list[Renderer]:
        return [Renderer(self.settings, language) for language in self.settings.languages]

    @cached_property
    def shelf(self) -> Shelf:
        return Shelf(self.settings.records)

    def read(self, entry: Entry) -> tuple[bytes, Source] | Written:
        """The key comes from the very bytes that are used, so a file that changes meanwhile cannot be misfiled."""
        try:
            sidecar = (entry.sidecar.read(), entry.sidecar.shown)
            recipe = (entry.recipe.read(), entry.recipe.shown) if entry.recipe else None
        except UnusableFile as error:
            return Written(b"", Digest(entry.id, (error.finding,)))
        source = Source(entry.id, sidecar, recipe, self.twins.get(entry.sidecar, ""))
        return self.cache.key(source), source

    def recall(self, entry: Entry, standing: Written | None) -> Written | None:
        """What stands in the output already, or what the cache has."""
        read = self.read(entry)
        if isinstance(read, Written):
            return None
        if standing:
            return standing if standing.key == read[0] else None
        digest = self.cache.digest(entry.id, read[0])
        return Written(read[0], digest, None) if digest else None

    def restore(self, entry: Entry, key: bytes) -> None:
        """Write what `recall` found in the cache, which may be damaged, or replaced by now."""
        if output := self.cache.output(entry.id, key):
            self._write(*output)
        elif self.make(entry).key != key:
            raise CatalogError(f"{entry.sidecar.path}: this file or its recipe changed during the build. Build again.")

    def make(self, entry: Entry) -> Written:
        read = self.read(entry)
        if isinstance(read, Written):
            return read
        key, source = read
        bundle = make_bundle(source, self.settings, self.renderers, self.shelf)
        self.cache.store(key, bundle)
        self._write(bundle.pages, bundle.files)
        return Written(key, bundle.digest)

    def _write(self, pages: Iterable[Page], files: dict[str, bytes]) -> None:
        write_below(self.output, dict(map(self.frames.framed, pages)) | files)


def make_all(worker: Worker, entries: Sequence[Entry]) -> Iterator[Written]:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    count = min(
        cores, _MOST_PROCESSES, len(entries), len(entries) * len(worker.settings.languages) // _PAGES_PER_PROCESS
    )
    if count < 2 or multiprocessing.current_process().daemon:
        yield from map(worker.make, entries)
        return
    # Spawned on every system: a fork is unsafe beside the threads of `serve`, and Windows has none.
    fresh = dataclasses.replace(worker)
    pool = ProcessPoolExecutor(count - 1, multiprocessing.get_context("spawn"), _start, (fresh,))
    try:
        sent: set[Future[list[Written]]] = set()
        for start in range(0, len(entries), _CHUNK):
            chunk, chunks_left = entries[start : start + _CHUNK], (len(entries) - start) // _CHUNK
            done, sent = wait(sent, timeout=0)
            yield from (written for each in done for written in each.result())
            # Once each of the others has enough in reserve, this process works too. So all end at once.
            if len(sent) < min(_CHUNKS_AHEAD, chunks_left) * (count - 1):
                sent.add(pool.submit(_make, chunk))
            else:
                yield from map(worker.make, chunk)
        yield from (written for each in sent for written in each.result())
    finally:
        pool.shutdown(cancel_futures=True)


_worker: list[Worker] = []


def _start(worker: Worker) -> None:
    _worker.append(worker)
    gc.set_threshold(_OBJECTS_PER_COLLECTION)
    end_quickly()
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """After a build is killed, its workers would otherwise wait for more work for ever."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _make(entries: Sequence[Entry]) -> list[Written]:
    return list(map(_worker[0].make, entries))
