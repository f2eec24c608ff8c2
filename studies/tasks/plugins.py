"""Users' networks in a study's tasks.

A task refers to a network by its name. If that is a user's network, the network itself is sent with the task, and its
code becomes part of the task's key. A worker sees no other user's network, so a stored result cannot depend on code
that its key does not cover.

A task is one call of a function, to be made by a worker.
"""

import platform
from functools import cache
from hashlib import sha256
from importlib import import_module
from typing import NamedTuple, Self

from hopsched.networks.registry import AnyNetwork
from hopsched.problems.errors import HopschedError, InputError
from hopsched.problems.support.parcel import Parcel, pack
from hopsched.problems.support.sources import files_digest, source_files

# A worker's networks by `PackedNetwork.digest`, kept so that their kernels are compiled only once.
_unpacked: dict[str, AnyNetwork] = {}


class PackedNetwork(NamedTuple):
    """A user's network on its way to a worker.

    Attributes
    ----------
    name
        The network's name.
    parcel
        The pickled network and core.
    module_digests
        A checksum of the source of each module that the worker must import, by its name.
    digest
        A checksum of the network's attributes and of all its code.
    """

    name: str
    parcel: Parcel
    module_digests: dict[str, str]
    digest: str

    @classmethod
    def of(cls, network: AnyNetwork) -> Self:
        """Pickle a network, and read its source files as they are on disk."""
        # A class that is pickled by name does not bring its core, whose code may be in another package.
        contents = (network, network.core)
        try:
            parcel = pack(contents)
        except Exception as error:  # pickling runs the code of any object that the network holds
            raise InputError(
                f"{network.name} cannot be sent to a study's workers ({error}); "
                "keep open files, locks and the like out of the network and its core"
            ) from None
        module_digests = {name: _module_digest(name) for name in parcel.modules}
        ingredients = (parcel.data, module_digests, files_digest(source_files(*contents)))
        return cls(network.name, parcel, module_digests, sha256(repr(ingredients).encode()).hexdigest())

    def unpack(self) -> AnyNetwork:
        """Return the network in a worker, once its modules there have proved to be the study's."""
        for module, digest in self.module_digests.items():
            try:
                is_same = _digest_at_import(module) == digest
            except ImportError as error:
                raise self._worker_error(f"cannot import {module} ({error})") from None
            if not is_same:
                raise self._worker_error(f"has another version of {module}")
        if self.digest not in _unpacked:
            _unpacked[self.digest], _core = self.parcel.unpack()
        return _unpacked[self.digest]

    def _worker_error(self, fault: str) -> HopschedError:
        return HopschedError(
            f"a worker on {platform.node()} {fault}, which the network {self.name} needs; "
            "install the same there, and start it again"
        )


def _module_digest(name: str) -> str:
    return files_digest(source_files(import_module(name)))


# A worker keeps running the code that it first imported, whatever happens to the files afterwards.
_digest_at_import = cache(_module_digest)
