/* The registers of hopsched_exchange. Generated; do not edit.
 * hopsched export --network exchange --max-jobs 64 --max-machines 8 --lanes 8 --contexts 8 --duration-bits 16 --load-bits 22
 *
 * Offsets are in bytes from the core's base address. Every register is a 32-bit word.
 */
#ifndef HOPSCHED_EXCHANGE_H
#define HOPSCHED_EXCHANGE_H

/* The bytes of address space that the core takes. */
#define HOPSCHED_EXCHANGE_SPAN 0x10000u

/* Read. The letters "HOPS". */
#define HOPSCHED_EXCHANGE_IDENTITY 0x00u
#define HOPSCHED_EXCHANGE_IDENTITY_VALUE 1213157459u

/* Read. Of this register map. */
#define HOPSCHED_EXCHANGE_VERSION 0x04u
#define HOPSCHED_EXCHANGE_VERSION_VALUE 1u

/* Read. 1 is the neuron array, 2 the exchange core, and 3 the successor core. */
#define HOPSCHED_EXCHANGE_KIND 0x08u
#define HOPSCHED_EXCHANGE_KIND_VALUE 2u

/* Write. Commands. Reads as 0. */
#define HOPSCHED_EXCHANGE_CONTROL 0x0cu

/* Read. Flags. */
#define HOPSCHED_EXCHANGE_STATUS 0x10u

/* Read, write. 1 lets `pending` drive `irq`. */
#define HOPSCHED_EXCHANGE_INTERRUPT_ENABLE 0x14u

/* Read. Cycles of the present or the last run, without pauses, modulo 2^31. */
#define HOPSCHED_EXCHANGE_CYCLES 0x18u

/* Read. Capacity. */
#define HOPSCHED_EXCHANGE_MAX_JOBS 0x1cu
#define HOPSCHED_EXCHANGE_MAX_JOBS_VALUE 64u

/* Read. Capacity. */
#define HOPSCHED_EXCHANGE_MAX_MACHINES 0x20u
#define HOPSCHED_EXCHANGE_MAX_MACHINES_VALUE 8u

/* Read. Neurons a cycle. */
#define HOPSCHED_EXCHANGE_LANES 0x24u
#define HOPSCHED_EXCHANGE_LANES_VALUE 8u

/* Read. The most starts in a run. */
#define HOPSCHED_EXCHANGE_CONTEXTS 0x28u
#define HOPSCHED_EXCHANGE_CONTEXTS_VALUE 8u

/* Read. Of the longest duration. */
#define HOPSCHED_EXCHANGE_DURATION_BITS 0x2cu
#define HOPSCHED_EXCHANGE_DURATION_BITS_VALUE 16u

/* Read. Of the sum of the durations. */
#define HOPSCHED_EXCHANGE_LOAD_BITS 0x30u
#define HOPSCHED_EXCHANGE_LOAD_BITS_VALUE 22u

/* Read. By each start. */
#define HOPSCHED_EXCHANGE_STEPS_MADE 0x40u

/* Read. The first start with the least makespan. */
#define HOPSCHED_EXCHANGE_BEST_START 0x44u

/* Read. That makespan. */
#define HOPSCHED_EXCHANGE_BEST 0x48u

/* Read, write. Of the problem. From 1 to 64. */
#define HOPSCHED_EXCHANGE_JOBS 0x80u

/* Read, write. Of the problem. From 1 to 8. */
#define HOPSCHED_EXCHANGE_MACHINES 0x84u

/* Read, write. The most that a run makes. From 1 to 2147483647. */
#define HOPSCHED_EXCHANGE_STEPS 0x88u

/* Read, write. That take turns in this run. From 1 to 8. */
#define HOPSCHED_EXCHANGE_STARTS 0x8cu

/* Read, write. The bits of noise in an anneal's first bursts. */
#define HOPSCHED_EXCHANGE_TOP_LEVEL 0x90u

/* Read, write. Steps a level in the first anneal. */
#define HOPSCHED_EXCHANGE_FIRST_SPAN 0x94u

/* Read, write. Steps a level at the most. */
#define HOPSCHED_EXCHANGE_LONGEST_SPAN 0x98u

/* Read, write. Steps for which the target is the bound. */
#define HOPSCHED_EXCHANGE_AIMING_STEPS 0x9cu

/* Read, write. The first target, and the makespan that ends the run. */
#define HOPSCHED_EXCHANGE_BOUND 0xa0u

/* Write. Whole numbers. */
#define HOPSCHED_EXCHANGE_DURATIONS(job) (0x1000u + 4u * (job))

/* Write. Of each start's generator. Not 0. */
#define HOPSCHED_EXCHANGE_SEEDS(start) (0x2000u + 4u * (start))

/* Read. The result: each job's machine in the best schedule of `best_start`. */
#define HOPSCHED_EXCHANGE_ASSIGNMENT(job) (0x3000u + 4u * (job))

/* Read. The same for every start. Job j is neuron j. */
#define HOPSCHED_EXCHANGE_BEST_MACHINES(start, neuron) (0x4000u + 512u * (start) + 4u * (neuron))

/* Read. For tests: each neuron's machine. */
#define HOPSCHED_EXCHANGE_PRESENT_MACHINES(start, neuron) (0x5000u + 512u * (start) + 4u * (neuron))

/* Read. For tests: its noise. */
#define HOPSCHED_EXCHANGE_NOISE(start, neuron) (0x6000u + 512u * (start) + 4u * (neuron))

/* Read. For tests: the next step's best, best_high, job, mate, turn, fullest, generator. */
#define HOPSCHED_EXCHANGE_RECORDS(start, field) (0x7000u + 32u * (start) + 4u * (field))

/* Read. For tests: the load of each neuron's machine. */
#define HOPSCHED_EXCHANGE_LOADS(start, neuron) (0x8000u + 512u * (start) + 4u * (neuron))

#define HOPSCHED_EXCHANGE_CONTROL_START 0x01u /* Begin a run, or resume a paused one. */
#define HOPSCHED_EXCHANGE_CONTROL_STEP 0x02u /* The same, but pause before the next step. */
#define HOPSCHED_EXCHANGE_CONTROL_ABORT 0x04u /* End the run after the step under way, with its result so far. A paused run makes one more step. */
#define HOPSCHED_EXCHANGE_CONTROL_ACKNOWLEDGE 0x08u /* Clear `pending` and `rejected`. */

#define HOPSCHED_EXCHANGE_STATUS_BUSY 0x01u /* A run is under way. */
#define HOPSCHED_EXCHANGE_STATUS_PAUSED 0x02u /* It waits between two steps, and its state can be read. */
#define HOPSCHED_EXCHANGE_STATUS_DONE 0x04u /* It is over, and its result can be read. Writing a setting or a table clears this. */
#define HOPSCHED_EXCHANGE_STATUS_VALID 0x08u /* The result is a schedule. */
#define HOPSCHED_EXCHANGE_STATUS_REFUSED 0x10u /* The last start was refused: a size is 0 or past the capacity, or the durations are too wide. */
#define HOPSCHED_EXCHANGE_STATUS_ABORTED 0x20u /* The run was told to end early. */
#define HOPSCHED_EXCHANGE_STATUS_PENDING 0x40u /* A run has paused, ended or been refused. A start clears this too. */
#define HOPSCHED_EXCHANGE_STATUS_REJECTED 0x80u /* A write got an error response, and changed nothing. */

#endif
