"""An AXI4-Lite slave, which turns the five valid/ready channels into simple write and read requests.

Every output is registered, and no ready signal waits for its valid.
"""

from myhdl import Signal, always, block, concat, modbv

from hopsched.digital.blocks.wires import Logic, Wire, flag, word

# AXI response codes.
OKAY = 0
SLVERR = 2

_BYTE_OFFSET_BITS = 2  # AXI addresses are of bytes, and those of `Write` and `Read` are of 32-bit words
_QUEUE_BITS = 4  # width of a pointer into the queue of read responses
_MAX_READS = (1 << _QUEUE_BITS) - 1  # the queue's capacity; one entry stays free, to tell full from empty

# The signals of `Axi` that the master drives.
INPUTS = ("awaddr", "awprot", "awvalid", "wdata", "wstrb", "wvalid", "bready", "araddr", "arprot", "arvalid", "rready")


class Axi:
    """The signals of an AXI4-Lite port with 32-bit data. The two low address bits and `*prot` are ignored."""

    def __init__(self, address_bits: int) -> None:
        # Write address channel.
        self.awaddr = word(address_bits)
        self.awprot = word(3)
        self.awvalid = flag()
        self.awready = flag()
        # Write data channel.
        self.wdata = word(32)
        self.wstrb = word(4)
        self.wvalid = flag()
        self.wready = flag()
        # Write response channel.
        self.bresp = word(2)
        self.bvalid = flag()
        self.bready = flag()
        # Read address channel.
        self.araddr = word(address_bits)
        self.arprot = word(3)
        self.arvalid = flag()
        self.arready = flag()
        # Read data channel.
        self.rdata = word(32)
        self.rresp = word(2)
        self.rvalid = flag()
        self.rready = flag()


class Write:
    """A write request from the slave to the decoder, and its response. Only one is outstanding at a time.

    Attributes
    ----------
    asked
        The request, a one-cycle pulse.
    address, data, strobes
        The word address, the data and its byte enables. Stable from `asked` until after `answered`.
    answered, failed
        The response, a one-cycle pulse, and whether it is an error.
    """

    def __init__(self, address_bits: int, data: Wire) -> None:
        self.asked = flag()
        self.address = word(address_bits - _BYTE_OFFSET_BITS)
        self.data = data
        self.strobes = word(4)
        self.answered = flag()
        self.failed = flag()


class Read:
    """Read requests from the slave to the decoder, and their responses. They are pipelined, up to one per cycle.

    Attributes
    ----------
    asked, address
        A request, high for one cycle, and its word address.
    answered, data, failed
        A response, high for one cycle, with its data and whether it is an error. They come in the requests' order.
    """

    def __init__(self, address_bits: int) -> None:
        self.asked = flag()
        self.address = word(address_bits - _BYTE_OFFSET_BITS)
        self.answered = flag()
        self.data = word(32)
        self.failed = flag()


@block
def write_channels(clk: Wire, rst: Wire, axi: Axi, write: Write) -> Logic:
    """Serve the AW, W and B channels, one write at a time.

    The address and the data may arrive in either order. Neither channel is ready again until the master has taken the
    response.

    Ports
    -----
    axi : in/out
        The three write channels.
    write : out/in
        The request to the decoder, and its response.

    Latency: `write.asked` comes two cycles after the later of the two handshakes, and `bvalid` one cycle after
    `write.answered`.
    """
    address_bits = len(axi.awaddr)
    begun = flag()  # the request for the present write has been issued

    @always(clk.posedge)
    def transfer() -> None:
        # Both ready signals are low once the address and the data have been taken.
        write.asked.next = not (axi.awready or axi.wready or begun)
        begun.next = not (axi.awready or axi.wready)
        if axi.awvalid and axi.awready:
            axi.awready.next = False
            write.address.next = axi.awaddr[address_bits:_BYTE_OFFSET_BITS]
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
    """Serve the AR and R channels, with several reads outstanding.

    The decoder's pipeline cannot stall, so its responses wait in a FIFO. An address is accepted only if there will be
    room for its response.

    Ports
    -----
    axi : in/out
        The two read channels.
    read : out/in
        The requests to the decoder, and its responses.

    Latency: `read.asked` comes one cycle after the address handshake, and `rvalid` three cycles after
    `read.answered` unless the master stalls.
    """
    address_bits = len(axi.araddr)
    queue = [word(33) for _ in range(1 << _QUEUE_BITS)]  # the error flag above 32 bits of data
    # Counters that wrap: addresses accepted, responses put in the queue, and responses taken out of it.
    promised, stored, sent = (Signal(modbv(0)[_QUEUE_BITS:]) for _ in range(3))
    # The queue's output register, and whether it holds a response.
    front = word(33)
    fetched = flag()

    @always(clk.posedge)
    def take_address() -> None:
        waiting = modbv(0)[_QUEUE_BITS:]
        waiting[:] = promised - sent
        # `arready` is registered, so one more address may be accepted after this decides to stop.
        axi.arready.next = waiting < _MAX_READS - 1
        read.asked.next = axi.arvalid and axi.arready
        if axi.arvalid and axi.arready:
            read.address.next = axi.araddr[address_bits:_BYTE_OFFSET_BITS]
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

    # Two stages, `front` and the R channel's registers, which stall together.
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
                axi.rresp.next = concat(front[32], False)  # SLVERR or OKAY
        if rst:
            sent.next = 0
            fetched.next = False
            axi.rvalid.next = False
            axi.rdata.next = 0
            axi.rresp.next = OKAY

    return take_address, enqueue, send_data
