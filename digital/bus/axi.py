"""An AXI4-Lite slave. Every output is a register, and no ready waits for a valid."""

from myhdl import Signal, always, block, concat, modbv

from hopsched.digital.blocks.wires import Logic, Wire, flag, word

OKAY, SLVERR = 0, 2
_QUEUE_BITS = 4
_MAX_READS = (1 << _QUEUE_BITS) - 1

INPUTS = ("awaddr", "awprot", "awvalid", "wdata", "wstrb", "wvalid", "bready", "araddr", "arprot", "arvalid", "rready")


class Axi:
    """The five channels. The two low address bits and the protection bits are ignored."""

    def __init__(self, address_bits: int) -> None:
        self.awaddr, self.awprot, self.awvalid, self.awready = word(address_bits), word(3), flag(), flag()
        self.wdata, self.wstrb, self.wvalid, self.wready = word(32), word(4), flag(), flag()
        self.bresp, self.bvalid, self.bready = word(2), flag(), flag()
        self.araddr, self.arprot, self.arvalid, self.arready = word(address_bits), word(3), flag(), flag()
        self.rdata, self.rresp, self.rvalid, self.rready = word(32), word(2), flag(), flag()


class Write:
    """One at a time. `address` (in words), `data` and `strobes` hold from the pulse `asked` until after `answered`."""

    def __init__(self, address_bits: int, data: Wire) -> None:
        self.asked, self.address, self.data, self.strobes = flag(), word(address_bits - 2), data, word(4)
        self.answered, self.failed = flag(), flag()


class Read:
    """Up to one a cycle. Each pulse `asked` gets a pulse `answered`, in order."""

    def __init__(self, address_bits: int) -> None:
        self.asked, self.address = flag(), word(address_bits - 2)
        self.answered, self.data, self.failed = flag(), word(32), flag()


@block
def write_channels(clk: Wire, rst: Wire, axi: Axi, write: Write) -> Logic:
    """The address and the data may come in either order. Neither is taken again until the response is."""
    top, begun = len(axi.awaddr), flag()

    @always(clk.posedge)
    def transfer() -> None:
        write.asked.next = not (axi.awready or axi.wready or begun)
        begun.next = not (axi.awready or axi.wready)
        if axi.awvalid and axi.awready:
            axi.awready.next = False
            write.address.next = axi.awaddr[top:2]
        if axi.wvalid and axi.wready:
            axi.wready.next = False
            write.data.next = axi.wdata
            write.strobes.next = axi.wstrb
        if write.answered:
            axi.bvalid.next = True
            if write.failed:
                axi.bresp.next = SLVERR
            else:
                axi.bresp.next = OKAY
        if rst or (axi.bvalid and axi.bready):
            axi.bvalid.next = False
            axi.bresp.next = OKAY
            axi.awready.next = True
            axi.wready.next = True
            write.asked.next = False

    return transfer


@block
def read_channels(clk: Wire, rst: Wire, axi: Axi, read: Read) -> Logic:
    """Reads overlap. Their answers wait in a queue, and no address is taken unless its answer will have room."""
    top, queue = len(axi.araddr), [word(33) for _ in range(1 << _QUEUE_BITS)]
    promised, stored, sent = (Signal(modbv(0)[_QUEUE_BITS:]) for _ in range(3))
    front, fetched = word(33), flag()

    @always(clk.posedge)
    def take_address() -> None:
        waiting = modbv(0)[_QUEUE_BITS:]
        waiting[:] = promised - sent
        axi.arready.next = waiting < _MAX_READS - 1
        read.asked.next = axi.arvalid and axi.arready
        if axi.arvalid and axi.arready:
            read.address.next = axi.araddr[top:2]
            promised.next = promised + 1
        if rst:
            axi.arready.next = False
            read.asked.next = False
            promised.next = 0

    @always(clk.posedge)
    def enqueue() -> None:
        if read.answered:
            queue[stored].next = concat(read.failed, read.data)
            stored.next = stored + 1
        if rst:
            stored.next = 0

    @always(clk.posedge)
    def send_data() -> None:
        if not axi.rvalid or axi.rready:
            front.next = queue[sent]
            fetched.next = sent != stored
            if sent != stored:
                sent.next = sent + 1
            axi.rvalid.next = fetched
            if fetched:
                axi.rdata.next = front[32:]
                axi.rresp.next = concat(front[32], False)
        if rst:
            sent.next = 0
            fetched.next = False
            axi.rvalid.next = False
            axi.rdata.next = 0
            axi.rresp.next = OKAY

    return take_address, enqueue, send_data
