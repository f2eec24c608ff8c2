// Generated; do not edit.
// hopsched export --network exchange --max-jobs 64 --max-machines 8 --lanes 8 --contexts 8 --duration-bits 16 --load-bits 22


`timescale 1ns/10ps

module hopsched_exchange (
    clk,
    rst,
    start,
    busy,
    done,
    valid,
    refused,
    write,
    address,
    write_data,
    read_data
);


input clk;
input rst;
input start;
output busy;
wire busy;
output done;
reg done;
output valid;
wire valid;
output refused;
reg refused;
input write;
input [13:0] address;
input [31:0] write_data;
output [31:0] read_data;
reg [31:0] read_data;

reg [2:0] core0_record_at;
wire core0_write;
reg core0_aiming;
reg [15:0] core0_reach;
reg [63:0] core0_host_writes0_data;
reg [31:0] core0_host_writes0_high;
reg [9:0] core0_host_writes0_index;
reg core0_host_writes0_write_setting;
reg core0_host_writes0_loading_write_duration;
reg core0_host_writes0_loading_write_seed;
reg [16:0] core0_host_writes0_loading_duration;
reg [5:0] core0_host_writes0_loading_job;
reg [2:0] core0_host_writes0_loading_start;
reg [31:0] core0_host_writes0_loading_seed;
reg [6:0] core0_host_writes0_jobs_value;
reg [3:0] core0_host_writes0_machines_value;
reg [5:0] core0_host_writes0_top_level_value;
reg [30:0] core0_host_writes0_first_span_value;
reg [30:0] core0_host_writes0_longest_span_value;
reg [30:0] core0_host_writes0_aiming_steps_value;
reg [21:0] core0_host_writes0_bound_value;
reg [30:0] core0_host_writes0_steps_value;
reg [3:0] core0_host_writes0_starts_value;
reg [0:0] core0_host_writes0_stepping_value;
reg [6:0] core0_read_addresses0_neuron_at;
reg [2:0] core0_read_addresses0_start;
reg [3:0] core0_read_addresses0_tag_row;
reg [2:0] core0_read_addresses0_tag_start;
reg core0_read_addresses0_tag_valid;
reg [67:0] core0_host_reads0_chosen_lane;
reg [67:0] core0_host_reads0_held_lane;
reg [31:0] core0_host_reads0_job;
reg [31:0] core0_host_reads0_mate;
reg [31:0] core0_host_reads0_status_word;
reg [31:0] core0_host_reads0_record_word;
reg [31:0] core0_host_reads0_answer;
reg [13:0] core0_host_reads0_address;
wire [2:0] core0_host_reads0_index;
wire [2:0] core0_host_reads0_lane;
reg [2:0] core0_host_reads0_region;
reg [13:0] core0_host_reads0_delay0_halfway;
reg [13:0] core0_host_reads0_delay0_delay2_halfway;
reg [21:0] core0_host_reads0__halves0_value;
reg [31:0] core0_host_reads0__halves0_low;
reg [31:0] core0_host_reads0__halves0_high;
wire [21:0] core0_host_reads0__halves1_value;
reg [31:0] core0_host_reads0__halves1_low;
reg [31:0] core0_host_reads0__halves1_high;
wire [21:0] core0_host_reads0__halves2_value;
reg [31:0] core0_host_reads0__halves2_low;
reg [31:0] core0_host_reads0__halves2_high;
wire core0_host_reads0__place_or_nobody0_present;
wire [6:0] core0_host_reads0__place_or_nobody0_place;
wire core0_host_reads0__place_or_nobody1_present;
wire [6:0] core0_host_reads0__place_or_nobody1_place;
reg [31:0] core0_host_reads0_pick0_lower;
wire [31:0] core0_host_reads0_pick0_upper;
reg [31:0] core0_host_reads0_pick0_pick1_lower;
reg [31:0] core0_host_reads0_pick0_pick1_upper;
wire [31:0] core0_host_reads0_pick0_pick1_pick2_lower;
wire [31:0] core0_host_reads0_pick0_pick1_pick2_upper;
reg [30:0] core0_host_reads0_pick0_pick1_pick2_pick3_only;
reg [30:0] core0_host_reads0_pick0_pick1_pick2_pick4_only;
wire [31:0] core0_host_reads0_pick0_pick1_pick5_lower;
wire [31:0] core0_host_reads0_pick0_pick1_pick5_upper;
reg [2:0] core0_host_reads0_pick0_pick1_pick5_pick6_only;
reg [31:0] core0_host_reads0_pick9_lower;
reg [31:0] core0_host_reads0_pick9_upper;
reg [31:0] core0_host_reads0_pick9_pick10_lower;
reg [31:0] core0_host_reads0_pick9_pick10_upper;
wire [31:0] core0_host_reads0_pick9_pick10_pick11_lower;
wire [31:0] core0_host_reads0_pick9_pick10_pick11_upper;
wire [31:0] core0_host_reads0_pick9_pick10_pick14_lower;
wire [31:0] core0_host_reads0_pick9_pick10_pick14_upper;
reg [31:0] core0_host_reads0_pick9_pick17_lower;
wire [31:0] core0_host_reads0_pick9_pick17_upper;
wire [31:0] core0_host_reads0_pick9_pick17_pick18_lower;
wire [31:0] core0_host_reads0_pick9_pick17_pick18_upper;
wire [6:0] core0_host_reads0_pick9_pick17_pick18_pick19_only;
wire core0_host_reads0_pick9_pick17_pick18_pick20_only;
wire [31:0] core0_host_reads0_pick9_pick17_pick21_only;
reg [67:0] core0_host_reads0_pick22_lower;
reg [67:0] core0_host_reads0_pick22_upper;
reg [67:0] core0_host_reads0_pick22_pick23_lower;
reg [67:0] core0_host_reads0_pick22_pick23_upper;
wire [67:0] core0_host_reads0_pick22_pick23_pick24_lower;
wire [67:0] core0_host_reads0_pick22_pick23_pick24_upper;
reg [67:0] core0_host_reads0_pick22_pick23_pick24_pick25_only;
reg [67:0] core0_host_reads0_pick22_pick23_pick24_pick26_only;
wire [67:0] core0_host_reads0_pick22_pick23_pick27_lower;
wire [67:0] core0_host_reads0_pick22_pick23_pick27_upper;
reg [67:0] core0_host_reads0_pick22_pick23_pick27_pick28_only;
reg [67:0] core0_host_reads0_pick22_pick23_pick27_pick29_only;
reg [67:0] core0_host_reads0_pick22_pick30_lower;
reg [67:0] core0_host_reads0_pick22_pick30_upper;
wire [67:0] core0_host_reads0_pick22_pick30_pick31_lower;
wire [67:0] core0_host_reads0_pick22_pick30_pick31_upper;
reg [67:0] core0_host_reads0_pick22_pick30_pick31_pick32_only;
reg [67:0] core0_host_reads0_pick22_pick30_pick31_pick33_only;
wire [67:0] core0_host_reads0_pick22_pick30_pick34_lower;
wire [67:0] core0_host_reads0_pick22_pick30_pick34_upper;
reg [67:0] core0_host_reads0_pick22_pick30_pick34_pick35_only;
reg [67:0] core0_host_reads0_pick22_pick30_pick34_pick36_only;
reg [31:0] core0_host_reads0_delay5_target;
reg [31:0] core0_host_reads0_delay6_target;
wire [15:0] core0_host_reads0_unpack0__slice0_field;
wire [2:0] core0_host_reads0_unpack0__slice2_field;
wire [2:0] core0_host_reads0_unpack0__slice3_field;
wire [23:0] core0_host_reads0_unpack0__slice4_field;
reg [31:0] core0_host_reads0_pick37_lower;
reg [31:0] core0_host_reads0_pick37_upper;
reg [31:0] core0_host_reads0_pick37_pick38_lower;
reg [31:0] core0_host_reads0_pick37_pick38_upper;
wire [31:0] core0_host_reads0_pick37_pick38_pick39_lower;
wire [31:0] core0_host_reads0_pick37_pick38_pick39_upper;
wire [31:0] core0_host_reads0_pick37_pick38_pick42_lower;
wire [31:0] core0_host_reads0_pick37_pick38_pick42_upper;
reg [31:0] core0_host_reads0_pick37_pick45_lower;
wire [31:0] core0_host_reads0_pick37_pick45_upper;
wire [31:0] core0_host_reads0_pick37_pick45_pick46_lower;
wire [31:0] core0_host_reads0_pick37_pick45_pick46_upper;
reg [31:0] core0_host_reads0_delay8_halfway;
reg [31:0] core0_host_reads0_delay8_delay9_halfway;
reg [31:0] core0_host_reads0_delay8_delay12_halfway;
reg [2:0] core0_sequencer0_phase;
reg core0_sequencer0_control_restart;
reg core0_sequencer0_control_seeded;
reg core0_sequencer0_control_too_wide;
reg core0_sequencer0_leaving_valid;
reg core0_sequencer0_leaving_last_row;
reg core0_sequencer0_leaving_last_start;
reg core0_sequencer0_control_stopping;
reg core0_sequencer0_control_launch;
reg core0_sequencer0_leaving_first_start;
reg [16:0] core0_seeder0_fetched;
reg [31:0] core0_seeder0_seed;
reg [31:0] core0_seeder0_drawn;
reg [16:0] core0_seeder0_duration;
wire [5:0] core0_seeder0_job;
reg [2:0] core0_seeder0_machine;
reg [31:0] core0_seeder0_noise;
wire core0_seeder0_reseed;
reg [5:0] core0_seeder0_named_item;
reg core0_seeder0_read_first;
reg [1:0] core0_seeder0_read_phase;
reg core0_seeder0_placed_valid;
reg core0_seeder0_placed_last;
reg [1:0] core0_seeder0_placed_phase;
reg core0_seeder0_first_write;
reg core0_seeder0_placed_last_start;
reg [2:0] core0_seeder0_first_start;
reg [2:0] core0_seeder0_placed_start;
reg [2:0] core0_seeder0_neuron_machine;
reg [2:0] core0_seeder0_neuron_best;
reg [23:0] core0_seeder0_neuron_noise;
reg [31:0] core0_seeder0_first_generator;
reg [15:0] core0_seeder0_neuron_duration;
reg core0_seeder0__passes0_visit_first;
reg core0_seeder0__passes0_visit_last_start;
reg [2:0] core0_seeder0__passes0_visit_start;
reg [1:0] core0_seeder0__passes0_visit_phase;
reg core0_seeder0__passes0_visit_last;
reg core0_seeder0__passes0_visit_valid;
reg core0_seeder0__hand_on0_later_valid;
reg core0_seeder0__hand_on0_later_first;
reg core0_seeder0__hand_on0_later_last;
reg core0_seeder0__hand_on0_later_last_start;
reg [1:0] core0_seeder0__hand_on0_later_phase;
reg [5:0] core0_seeder0__hand_on0_later_item;
reg [2:0] core0_seeder0__hand_on0_later_start;
reg core0_seeder0__hand_on1_later_valid;
reg core0_seeder0__hand_on1_later_last;
reg core0_seeder0__hand_on1_later_last_start;
reg [5:0] core0_seeder0__hand_on1_later_item;
reg [2:0] core0_seeder0__hand_on1_later_start;
reg core0_seeder0__hand_on2_later_valid;
reg core0_seeder0__hand_on2_later_first;
reg core0_seeder0__hand_on2_later_last;
reg core0_seeder0__hand_on2_later_last_start;
reg [1:0] core0_seeder0__hand_on2_later_phase;
reg [5:0] core0_seeder0__hand_on2_later_item;
reg [2:0] core0_seeder0__hand_on2_later_start;
reg core0_seeder0__hand_on3_later_valid;
reg core0_seeder0__hand_on3_later_first;
reg core0_seeder0__hand_on3_later_last;
reg core0_seeder0__hand_on3_later_last_start;
reg [1:0] core0_seeder0__hand_on3_later_phase;
reg [5:0] core0_seeder0__hand_on3_later_item;
reg [2:0] core0_seeder0__hand_on3_later_start;
reg core0_seeder0__hand_on4_later_first;
reg [5:0] core0_seeder0__hand_on4_later_item;
reg [16:0] core0_seeder0_ram0_fetched;
reg [31:0] core0_seeder0_ram1_fetched;
reg [16:0] core0_seeder0_delay15_halfway;
reg [16:0] core0_seeder0_delay15_delay17_halfway;
reg [2:0] core0_seeder0__scatter0_highest;
reg [2:0] core0_seeder0__scatter0_stride;
reg [2:0] core0_seeder0__scatter0_strides;
reg [21:0] core0_seeder0__sum_loads0_load;
reg [22:0] core0_seeder0__sum_loads0_total;
reg [2:0] core0_seeder0__locate0_lane;
reg [3:0] core0_seeder0__locate0_row;
reg core0_seeder0__locate0_target_valid;
reg [3:0] core0_seeder0__locate0_target_row;
reg [2:0] core0_seeder0__locate0_target_lane;
reg [2:0] core0_seeder0__locate0_target_start;
reg [6:0] core0_seeder0__locate0_extent_last_job;
reg [3:0] core0_seeder0__locate0_extent_last_row;
reg [2:0] core0_seeder0__locate0_extent_last_lane;
reg core0_sweep0_waiting;
reg core0_sweep0_tag_last_row;
reg core0_sweep0_tag_last_start;
reg core0_sweep0_tag_first_row;
reg core0_sweep0_tag_first_start;
reg core0_sweep0__hand_on0_0_later_valid;
reg core0_sweep0__hand_on0_0_later_first_row;
reg core0_sweep0__hand_on0_0_later_last_row;
reg core0_sweep0__hand_on0_0_later_first_start;
reg core0_sweep0__hand_on0_0_later_last_start;
reg [3:0] core0_sweep0__hand_on0_0_later_row;
reg [2:0] core0_sweep0__hand_on0_0_later_start;
reg core0_sweep0__hand_on1_0_later_valid;
reg core0_sweep0__hand_on1_0_later_first_row;
reg core0_sweep0__hand_on1_0_later_last_row;
reg core0_sweep0__hand_on1_0_later_first_start;
reg core0_sweep0__hand_on1_0_later_last_start;
reg [3:0] core0_sweep0__hand_on1_0_later_row;
reg [2:0] core0_sweep0__hand_on1_0_later_start;
reg core0_sweep0__hand_on2_0_later_valid;
reg core0_sweep0__hand_on2_0_later_first_row;
reg core0_sweep0__hand_on2_0_later_last_row;
reg core0_sweep0__hand_on2_0_later_first_start;
reg core0_sweep0__hand_on2_0_later_last_start;
reg [3:0] core0_sweep0__hand_on2_0_later_row;
reg [2:0] core0_sweep0__hand_on2_0_later_start;
reg core0_sweep0__hand_on3_0_later_valid;
reg core0_sweep0__hand_on3_0_later_first_row;
reg core0_sweep0__hand_on3_0_later_last_row;
reg core0_sweep0__hand_on3_0_later_first_start;
reg core0_sweep0__hand_on3_0_later_last_start;
reg [3:0] core0_sweep0__hand_on3_0_later_row;
reg [2:0] core0_sweep0__hand_on3_0_later_start;
reg core0_sweep0__hand_on4_0_later_valid;
reg core0_sweep0__hand_on4_0_later_first_row;
reg core0_sweep0__hand_on4_0_later_last_row;
reg core0_sweep0__hand_on4_0_later_first_start;
reg core0_sweep0__hand_on4_0_later_last_start;
reg [3:0] core0_sweep0__hand_on4_0_later_row;
reg [2:0] core0_sweep0__hand_on4_0_later_start;
reg core0_sweep0__hand_on5_later_valid;
reg core0_sweep0__hand_on5_later_first_row;
reg core0_sweep0__hand_on5_later_last_row;
reg core0_sweep0__hand_on5_later_first_start;
reg core0_sweep0__hand_on5_later_last_start;
reg [3:0] core0_sweep0__hand_on5_later_row;
reg [2:0] core0_sweep0__hand_on5_later_start;
reg core0_sweep0__hand_on6_later_valid;
reg core0_sweep0__hand_on6_later_first_row;
reg core0_sweep0__hand_on6_later_last_row;
reg core0_sweep0__hand_on6_later_first_start;
reg core0_sweep0__hand_on6_later_last_start;
reg [3:0] core0_sweep0__hand_on6_later_row;
reg [2:0] core0_sweep0__hand_on6_later_start;
reg core0_sweep0__hand_on7_later_valid;
reg core0_sweep0__hand_on7_later_first_row;
reg core0_sweep0__hand_on7_later_last_row;
reg core0_sweep0__hand_on7_later_first_start;
reg core0_sweep0__hand_on7_later_last_start;
reg [3:0] core0_sweep0__hand_on7_later_row;
reg [2:0] core0_sweep0__hand_on7_later_start;
reg core0_sweep0__hand_on8_later_valid;
reg core0_sweep0__hand_on8_later_first_row;
reg core0_sweep0__hand_on8_later_last_row;
reg core0_sweep0__hand_on8_later_first_start;
reg core0_sweep0__hand_on8_later_last_start;
reg [3:0] core0_sweep0__hand_on8_later_row;
reg [2:0] core0_sweep0__hand_on8_later_start;
reg core0_sweep0__hand_on9_later_valid;
reg core0_sweep0__hand_on9_later_first_row;
reg core0_sweep0__hand_on9_later_last_row;
reg core0_sweep0__hand_on9_later_first_start;
reg core0_sweep0__hand_on9_later_last_start;
reg [3:0] core0_sweep0__hand_on9_later_row;
reg [2:0] core0_sweep0__hand_on9_later_start;
reg core0_sweep0__hand_on10_later_valid;
reg core0_sweep0__hand_on10_later_first_row;
reg core0_sweep0__hand_on10_later_last_row;
reg core0_sweep0__hand_on10_later_first_start;
reg core0_sweep0__hand_on10_later_last_start;
reg [3:0] core0_sweep0__hand_on10_later_row;
reg [2:0] core0_sweep0__hand_on10_later_start;
reg core0_sweep0__hand_on11_later_valid;
reg core0_sweep0__hand_on11_later_first_row;
reg core0_sweep0__hand_on11_later_last_row;
reg core0_sweep0__hand_on11_later_first_start;
reg core0_sweep0__hand_on11_later_last_start;
reg [3:0] core0_sweep0__hand_on11_later_row;
reg [2:0] core0_sweep0__hand_on11_later_start;
reg core0_sweep0__hand_on12_later_first_row;
reg [3:0] core0_sweep0__hand_on12_later_row;
reg [2:0] core0_sweep0__hand_on12_later_start;
reg [72:0] core0_records0_fetched_outcome;
reg [72:0] core0_records0_read_outcome;
reg [124:0] core0_records0_for_sweep;
reg [124:0] core0_records0_for_commit;
reg [2:0] core0_records0_at;
reg [72:0] core0_records0_late_outcome;
wire [72:0] core0_records0_new_outcome;
wire [124:0] core0_records0_new_record;
reg core0_records0_writing;
reg [72:0] core0_records0_written_outcome;
reg [124:0] core0_records0_written_record;
reg [72:0] core0_records0_ram2_fetched;
reg [124:0] core0_records0_ram3_fetched;
reg [124:0] core0_records0_ram4_fetched;
wire core0_records0_unpack1__slice5_field;
wire core0_records0_unpack1__slice6_field;
wire [6:0] core0_records0_unpack1__slice7_field;
wire [6:0] core0_records0_unpack1__slice8_field;
wire [6:0] core0_records0_unpack1__slice9_field;
wire [2:0] core0_records0_unpack1__slice10_field;
wire [2:0] core0_records0_unpack1__slice11_field;
wire [21:0] core0_records0_unpack1__slice12_field;
wire [21:0] core0_records0_unpack1__slice13_field;
wire [2:0] core0_records0_unpack2__slice20_field;
wire [21:0] core0_records0_unpack2__slice21_field;
wire [21:0] core0_records0_unpack2__slice22_field;
wire core0_records0_unpack3__slice25_field;
wire core0_records0_unpack3__slice26_field;
wire core0_records0_unpack3__slice27_field;
wire [6:0] core0_records0_unpack3__slice28_field;
wire [6:0] core0_records0_unpack3__slice29_field;
wire [6:0] core0_records0_unpack3__slice30_field;
wire [2:0] core0_records0_unpack3__slice31_field;
wire [21:0] core0_records0_unpack3__slice32_field;
wire [21:0] core0_records0_unpack3__slice33_field;
wire [21:0] core0_records0_unpack3__slice34_field;
wire [31:0] core0_records0_unpack3__slice35_field;
reg [30:0] core0_cooling0_aiming_left;
reg [30:0] core0_cooling0_left;
reg [31:0] core0_cooling0_longer;
reg [30:0] core0_cooling0_next_span;
reg [30:0] core0_cooling0_span;
reg [15:0] core0_cooling0_top_reach;
reg [15:0] core0_offer0_burst;
reg [21:0] core0_offer0_load;
reg [21:0] core0_offer0_offered;
reg [21:0] core0_offer0_rest;
reg [21:0] core0_offer0_target;
reg [21:0] core0_offer0_terms_target;
reg [21:0] core0_offer0_terms_offered;
reg [15:0] core0_offer0_terms_reach;
reg [21:0] core0_offer0__room0_room;
reg [21:0] core0_offer0__room1_room;
reg [21:0] core0_offer0__room2_room;
reg [6:0] core0_offer0_delay22_target;
reg [6:0] core0_offer0_delay22_halfway;
reg [6:0] core0_offer0_delay25_target;
reg [6:0] core0_offer0_delay25_halfway;
reg [2:0] core0_offer0_delay28_target;
reg [2:0] core0_offer0_delay28_halfway;
reg core0__write_port0_access_seeding;
reg [2:0] core0__write_port0_access_seed_lane;
reg [6:0] core0__write_port0_access_write_at;
reg [23:0] core0__auction0_wrapped;
wire [23:0] core0__auction0_wrapping;
reg core0__auction0_lane0_active;
reg [6:0] core0__auction0_lane0_new_place;
reg [6:0] core0__auction0_lane0_place;
wire [67:0] core0__auction0_lane0_updated;
reg core0__auction0_lane0_write;
reg [67:0] core0__auction0_lane0_written;
reg [15:0] core0__auction0_lane0_new_duration;
wire [15:0] core0__auction0_lane0_old_duration;
reg [23:0] core0__auction0_lane0_new_noise;
reg [2:0] core0__auction0_lane0_new_best;
wire [2:0] core0__auction0_lane0_old_machine;
wire [2:0] core0__auction0_lane0_old_best;
wire [67:0] core0__auction0_lane0_access_seed;
reg [67:0] core0__auction0_lane0_ram5_fetched;
wire [21:0] core0__auction0_lane0_unpack4__slice37_field;
wire [23:0] core0__auction0_lane0_unpack4__slice40_field;
reg [2:0] core0__auction0_lane0_follow0_machine;
reg [21:0] core0__auction0_lane0_follow0_load;
reg [74:0] core0__auction0_lane0_bid0_bid_entry;
reg [78:0] core0__auction0_lane0_bid0_fullest_entry;
reg [48:0] core0__auction0_lane0_bid0_turn_entry;
wire [47:0] core0__auction0_lane0_bid0_carried;
reg core0__auction0_lane0_bid0_alive;
reg [23:0] core0__auction0_lane0_bid0_balance;
reg core0__auction0_lane0_bid0_bidding;
reg core0__auction0_lane0_bid0_busy;
reg [22:0] core0__auction0_lane0_bid0_credit;
reg [7:0] core0__auction0_lane0_bid0_fraction;
reg [21:0] core0__auction0_lane0_bid0_given;
reg core0__auction0_lane0_bid0_in_turn;
reg core0__auction0_lane0_bid0_late_alive;
reg core0__auction0_lane0_bid0_late_bidding;
reg core0__auction0_lane0_bid0_late_busy;
reg [47:0] core0__auction0_lane0_bid0_late_carried;
reg [7:0] core0__auction0_lane0_bid0_late_fraction;
reg core0__auction0_lane0_bid0_late_in_turn;
reg core0__auction0_lane0_bid0_late_mating;
reg core0__auction0_lane0_bid0_mating;
reg [21:0] core0__auction0_lane0_bid0_other_room;
reg [21:0] core0__auction0_lane0_bid0_over;
reg [21:0] core0__auction0_lane0_bid0_taken;
reg [21:0] core0__auction0_lane0_bid0_without;
reg [47:0] core0__auction0_lane0_bid0_delay31_halfway;
reg core0__auction0_lane1_active;
reg [6:0] core0__auction0_lane1_new_place;
reg [6:0] core0__auction0_lane1_place;
wire [67:0] core0__auction0_lane1_updated;
reg core0__auction0_lane1_write;
reg [67:0] core0__auction0_lane1_written;
reg [15:0] core0__auction0_lane1_new_duration;
wire [15:0] core0__auction0_lane1_old_duration;
reg [23:0] core0__auction0_lane1_new_noise;
reg [2:0] core0__auction0_lane1_new_best;
wire [2:0] core0__auction0_lane1_old_machine;
wire [2:0] core0__auction0_lane1_old_best;
reg [67:0] core0__auction0_lane1_ram6_fetched;
wire [21:0] core0__auction0_lane1_unpack5__slice42_field;
wire [23:0] core0__auction0_lane1_unpack5__slice45_field;
reg [2:0] core0__auction0_lane1_follow1_machine;
reg [21:0] core0__auction0_lane1_follow1_load;
reg [74:0] core0__auction0_lane1_bid1_bid_entry;
reg [78:0] core0__auction0_lane1_bid1_fullest_entry;
reg [48:0] core0__auction0_lane1_bid1_turn_entry;
wire [47:0] core0__auction0_lane1_bid1_carried;
reg core0__auction0_lane1_bid1_alive;
reg [23:0] core0__auction0_lane1_bid1_balance;
reg core0__auction0_lane1_bid1_bidding;
reg core0__auction0_lane1_bid1_busy;
reg [22:0] core0__auction0_lane1_bid1_credit;
reg [7:0] core0__auction0_lane1_bid1_fraction;
reg [21:0] core0__auction0_lane1_bid1_given;
reg core0__auction0_lane1_bid1_in_turn;
reg core0__auction0_lane1_bid1_late_alive;
reg core0__auction0_lane1_bid1_late_bidding;
reg core0__auction0_lane1_bid1_late_busy;
reg [47:0] core0__auction0_lane1_bid1_late_carried;
reg [7:0] core0__auction0_lane1_bid1_late_fraction;
reg core0__auction0_lane1_bid1_late_in_turn;
reg core0__auction0_lane1_bid1_late_mating;
reg core0__auction0_lane1_bid1_mating;
reg [21:0] core0__auction0_lane1_bid1_other_room;
reg [21:0] core0__auction0_lane1_bid1_over;
reg [21:0] core0__auction0_lane1_bid1_taken;
reg [21:0] core0__auction0_lane1_bid1_without;
reg [47:0] core0__auction0_lane1_bid1_delay34_halfway;
reg core0__auction0_lane2_active;
reg [6:0] core0__auction0_lane2_new_place;
reg [6:0] core0__auction0_lane2_place;
wire [67:0] core0__auction0_lane2_updated;
reg core0__auction0_lane2_write;
reg [67:0] core0__auction0_lane2_written;
reg [15:0] core0__auction0_lane2_new_duration;
wire [15:0] core0__auction0_lane2_old_duration;
reg [23:0] core0__auction0_lane2_new_noise;
reg [2:0] core0__auction0_lane2_new_best;
wire [2:0] core0__auction0_lane2_old_machine;
wire [2:0] core0__auction0_lane2_old_best;
reg [67:0] core0__auction0_lane2_ram7_fetched;
wire [21:0] core0__auction0_lane2_unpack6__slice47_field;
wire [23:0] core0__auction0_lane2_unpack6__slice50_field;
reg [2:0] core0__auction0_lane2_follow2_machine;
reg [21:0] core0__auction0_lane2_follow2_load;
reg [74:0] core0__auction0_lane2_bid2_bid_entry;
reg [78:0] core0__auction0_lane2_bid2_fullest_entry;
reg [48:0] core0__auction0_lane2_bid2_turn_entry;
wire [47:0] core0__auction0_lane2_bid2_carried;
reg core0__auction0_lane2_bid2_alive;
reg [23:0] core0__auction0_lane2_bid2_balance;
reg core0__auction0_lane2_bid2_bidding;
reg core0__auction0_lane2_bid2_busy;
reg [22:0] core0__auction0_lane2_bid2_credit;
reg [7:0] core0__auction0_lane2_bid2_fraction;
reg [21:0] core0__auction0_lane2_bid2_given;
reg core0__auction0_lane2_bid2_in_turn;
reg core0__auction0_lane2_bid2_late_alive;
reg core0__auction0_lane2_bid2_late_bidding;
reg core0__auction0_lane2_bid2_late_busy;
reg [47:0] core0__auction0_lane2_bid2_late_carried;
reg [7:0] core0__auction0_lane2_bid2_late_fraction;
reg core0__auction0_lane2_bid2_late_in_turn;
reg core0__auction0_lane2_bid2_late_mating;
reg core0__auction0_lane2_bid2_mating;
reg [21:0] core0__auction0_lane2_bid2_other_room;
reg [21:0] core0__auction0_lane2_bid2_over;
reg [21:0] core0__auction0_lane2_bid2_taken;
reg [21:0] core0__auction0_lane2_bid2_without;
reg [47:0] core0__auction0_lane2_bid2_delay37_halfway;
reg core0__auction0_lane3_active;
reg [6:0] core0__auction0_lane3_new_place;
reg [6:0] core0__auction0_lane3_place;
wire [67:0] core0__auction0_lane3_updated;
reg core0__auction0_lane3_write;
reg [67:0] core0__auction0_lane3_written;
reg [15:0] core0__auction0_lane3_new_duration;
wire [15:0] core0__auction0_lane3_old_duration;
reg [23:0] core0__auction0_lane3_new_noise;
reg [2:0] core0__auction0_lane3_new_best;
wire [2:0] core0__auction0_lane3_old_machine;
wire [2:0] core0__auction0_lane3_old_best;
reg [67:0] core0__auction0_lane3_ram8_fetched;
wire [21:0] core0__auction0_lane3_unpack7__slice52_field;
wire [23:0] core0__auction0_lane3_unpack7__slice55_field;
reg [2:0] core0__auction0_lane3_follow3_machine;
reg [21:0] core0__auction0_lane3_follow3_load;
reg [74:0] core0__auction0_lane3_bid3_bid_entry;
reg [78:0] core0__auction0_lane3_bid3_fullest_entry;
reg [48:0] core0__auction0_lane3_bid3_turn_entry;
wire [47:0] core0__auction0_lane3_bid3_carried;
reg core0__auction0_lane3_bid3_alive;
reg [23:0] core0__auction0_lane3_bid3_balance;
reg core0__auction0_lane3_bid3_bidding;
reg core0__auction0_lane3_bid3_busy;
reg [22:0] core0__auction0_lane3_bid3_credit;
reg [7:0] core0__auction0_lane3_bid3_fraction;
reg [21:0] core0__auction0_lane3_bid3_given;
reg core0__auction0_lane3_bid3_in_turn;
reg core0__auction0_lane3_bid3_late_alive;
reg core0__auction0_lane3_bid3_late_bidding;
reg core0__auction0_lane3_bid3_late_busy;
reg [47:0] core0__auction0_lane3_bid3_late_carried;
reg [7:0] core0__auction0_lane3_bid3_late_fraction;
reg core0__auction0_lane3_bid3_late_in_turn;
reg core0__auction0_lane3_bid3_late_mating;
reg core0__auction0_lane3_bid3_mating;
reg [21:0] core0__auction0_lane3_bid3_other_room;
reg [21:0] core0__auction0_lane3_bid3_over;
reg [21:0] core0__auction0_lane3_bid3_taken;
reg [21:0] core0__auction0_lane3_bid3_without;
reg [47:0] core0__auction0_lane3_bid3_delay40_halfway;
reg core0__auction0_lane4_active;
reg [6:0] core0__auction0_lane4_new_place;
reg [6:0] core0__auction0_lane4_place;
wire [67:0] core0__auction0_lane4_updated;
reg core0__auction0_lane4_write;
reg [67:0] core0__auction0_lane4_written;
reg [15:0] core0__auction0_lane4_new_duration;
wire [15:0] core0__auction0_lane4_old_duration;
reg [23:0] core0__auction0_lane4_new_noise;
reg [2:0] core0__auction0_lane4_new_best;
wire [2:0] core0__auction0_lane4_old_machine;
wire [2:0] core0__auction0_lane4_old_best;
reg [67:0] core0__auction0_lane4_ram9_fetched;
wire [21:0] core0__auction0_lane4_unpack8__slice57_field;
wire [23:0] core0__auction0_lane4_unpack8__slice60_field;
reg [2:0] core0__auction0_lane4_follow4_machine;
reg [21:0] core0__auction0_lane4_follow4_load;
reg [74:0] core0__auction0_lane4_bid4_bid_entry;
reg [78:0] core0__auction0_lane4_bid4_fullest_entry;
reg [48:0] core0__auction0_lane4_bid4_turn_entry;
wire [47:0] core0__auction0_lane4_bid4_carried;
reg core0__auction0_lane4_bid4_alive;
reg [23:0] core0__auction0_lane4_bid4_balance;
reg core0__auction0_lane4_bid4_bidding;
reg core0__auction0_lane4_bid4_busy;
reg [22:0] core0__auction0_lane4_bid4_credit;
reg [7:0] core0__auction0_lane4_bid4_fraction;
reg [21:0] core0__auction0_lane4_bid4_given;
reg core0__auction0_lane4_bid4_in_turn;
reg core0__auction0_lane4_bid4_late_alive;
reg core0__auction0_lane4_bid4_late_bidding;
reg core0__auction0_lane4_bid4_late_busy;
reg [47:0] core0__auction0_lane4_bid4_late_carried;
reg [7:0] core0__auction0_lane4_bid4_late_fraction;
reg core0__auction0_lane4_bid4_late_in_turn;
reg core0__auction0_lane4_bid4_late_mating;
reg core0__auction0_lane4_bid4_mating;
reg [21:0] core0__auction0_lane4_bid4_other_room;
reg [21:0] core0__auction0_lane4_bid4_over;
reg [21:0] core0__auction0_lane4_bid4_taken;
reg [21:0] core0__auction0_lane4_bid4_without;
reg [47:0] core0__auction0_lane4_bid4_delay43_halfway;
reg core0__auction0_lane5_active;
reg [6:0] core0__auction0_lane5_new_place;
reg [6:0] core0__auction0_lane5_place;
wire [67:0] core0__auction0_lane5_updated;
reg core0__auction0_lane5_write;
reg [67:0] core0__auction0_lane5_written;
reg [15:0] core0__auction0_lane5_new_duration;
wire [15:0] core0__auction0_lane5_old_duration;
reg [23:0] core0__auction0_lane5_new_noise;
reg [2:0] core0__auction0_lane5_new_best;
wire [2:0] core0__auction0_lane5_old_machine;
wire [2:0] core0__auction0_lane5_old_best;
reg [67:0] core0__auction0_lane5_ram10_fetched;
wire [21:0] core0__auction0_lane5_unpack9__slice62_field;
wire [23:0] core0__auction0_lane5_unpack9__slice65_field;
reg [2:0] core0__auction0_lane5_follow5_machine;
reg [21:0] core0__auction0_lane5_follow5_load;
reg [74:0] core0__auction0_lane5_bid5_bid_entry;
reg [78:0] core0__auction0_lane5_bid5_fullest_entry;
reg [48:0] core0__auction0_lane5_bid5_turn_entry;
wire [47:0] core0__auction0_lane5_bid5_carried;
reg core0__auction0_lane5_bid5_alive;
reg [23:0] core0__auction0_lane5_bid5_balance;
reg core0__auction0_lane5_bid5_bidding;
reg core0__auction0_lane5_bid5_busy;
reg [22:0] core0__auction0_lane5_bid5_credit;
reg [7:0] core0__auction0_lane5_bid5_fraction;
reg [21:0] core0__auction0_lane5_bid5_given;
reg core0__auction0_lane5_bid5_in_turn;
reg core0__auction0_lane5_bid5_late_alive;
reg core0__auction0_lane5_bid5_late_bidding;
reg core0__auction0_lane5_bid5_late_busy;
reg [47:0] core0__auction0_lane5_bid5_late_carried;
reg [7:0] core0__auction0_lane5_bid5_late_fraction;
reg core0__auction0_lane5_bid5_late_in_turn;
reg core0__auction0_lane5_bid5_late_mating;
reg core0__auction0_lane5_bid5_mating;
reg [21:0] core0__auction0_lane5_bid5_other_room;
reg [21:0] core0__auction0_lane5_bid5_over;
reg [21:0] core0__auction0_lane5_bid5_taken;
reg [21:0] core0__auction0_lane5_bid5_without;
reg [47:0] core0__auction0_lane5_bid5_delay46_halfway;
reg core0__auction0_lane6_active;
reg [6:0] core0__auction0_lane6_new_place;
reg [6:0] core0__auction0_lane6_place;
wire [67:0] core0__auction0_lane6_updated;
reg core0__auction0_lane6_write;
reg [67:0] core0__auction0_lane6_written;
reg [15:0] core0__auction0_lane6_new_duration;
wire [15:0] core0__auction0_lane6_old_duration;
reg [23:0] core0__auction0_lane6_new_noise;
reg [2:0] core0__auction0_lane6_new_best;
wire [2:0] core0__auction0_lane6_old_machine;
wire [2:0] core0__auction0_lane6_old_best;
reg [67:0] core0__auction0_lane6_ram11_fetched;
wire [21:0] core0__auction0_lane6_unpack10__slice67_field;
wire [23:0] core0__auction0_lane6_unpack10__slice70_field;
reg [2:0] core0__auction0_lane6_follow6_machine;
reg [21:0] core0__auction0_lane6_follow6_load;
reg [74:0] core0__auction0_lane6_bid6_bid_entry;
reg [78:0] core0__auction0_lane6_bid6_fullest_entry;
reg [48:0] core0__auction0_lane6_bid6_turn_entry;
wire [47:0] core0__auction0_lane6_bid6_carried;
reg core0__auction0_lane6_bid6_alive;
reg [23:0] core0__auction0_lane6_bid6_balance;
reg core0__auction0_lane6_bid6_bidding;
reg core0__auction0_lane6_bid6_busy;
reg [22:0] core0__auction0_lane6_bid6_credit;
reg [7:0] core0__auction0_lane6_bid6_fraction;
reg [21:0] core0__auction0_lane6_bid6_given;
reg core0__auction0_lane6_bid6_in_turn;
reg core0__auction0_lane6_bid6_late_alive;
reg core0__auction0_lane6_bid6_late_bidding;
reg core0__auction0_lane6_bid6_late_busy;
reg [47:0] core0__auction0_lane6_bid6_late_carried;
reg [7:0] core0__auction0_lane6_bid6_late_fraction;
reg core0__auction0_lane6_bid6_late_in_turn;
reg core0__auction0_lane6_bid6_late_mating;
reg core0__auction0_lane6_bid6_mating;
reg [21:0] core0__auction0_lane6_bid6_other_room;
reg [21:0] core0__auction0_lane6_bid6_over;
reg [21:0] core0__auction0_lane6_bid6_taken;
reg [21:0] core0__auction0_lane6_bid6_without;
reg [47:0] core0__auction0_lane6_bid6_delay49_halfway;
reg core0__auction0_lane7_active;
reg [6:0] core0__auction0_lane7_new_place;
reg [6:0] core0__auction0_lane7_place;
wire [67:0] core0__auction0_lane7_updated;
reg core0__auction0_lane7_write;
reg [67:0] core0__auction0_lane7_written;
reg [15:0] core0__auction0_lane7_new_duration;
wire [15:0] core0__auction0_lane7_old_duration;
reg [23:0] core0__auction0_lane7_new_noise;
reg [2:0] core0__auction0_lane7_new_best;
wire [2:0] core0__auction0_lane7_old_machine;
wire [2:0] core0__auction0_lane7_old_best;
reg [67:0] core0__auction0_lane7_ram12_fetched;
wire [21:0] core0__auction0_lane7_unpack11__slice72_field;
reg [2:0] core0__auction0_lane7_follow7_machine;
reg [21:0] core0__auction0_lane7_follow7_load;
reg [74:0] core0__auction0_lane7_bid7_bid_entry;
reg [78:0] core0__auction0_lane7_bid7_fullest_entry;
reg [48:0] core0__auction0_lane7_bid7_turn_entry;
wire [47:0] core0__auction0_lane7_bid7_carried;
reg core0__auction0_lane7_bid7_alive;
reg [23:0] core0__auction0_lane7_bid7_balance;
reg core0__auction0_lane7_bid7_bidding;
reg core0__auction0_lane7_bid7_busy;
reg [22:0] core0__auction0_lane7_bid7_credit;
reg [7:0] core0__auction0_lane7_bid7_fraction;
reg [21:0] core0__auction0_lane7_bid7_given;
reg core0__auction0_lane7_bid7_in_turn;
reg core0__auction0_lane7_bid7_late_alive;
reg core0__auction0_lane7_bid7_late_bidding;
reg core0__auction0_lane7_bid7_late_busy;
reg [47:0] core0__auction0_lane7_bid7_late_carried;
reg [7:0] core0__auction0_lane7_bid7_late_fraction;
reg core0__auction0_lane7_bid7_late_in_turn;
reg core0__auction0_lane7_bid7_late_mating;
reg core0__auction0_lane7_bid7_mating;
reg [21:0] core0__auction0_lane7_bid7_other_room;
reg [21:0] core0__auction0_lane7_bid7_over;
reg [21:0] core0__auction0_lane7_bid7_taken;
reg [21:0] core0__auction0_lane7_bid7_without;
reg [47:0] core0__auction0_lane7_bid7_delay52_halfway;
reg [74:0] core0__auction0_winner_tree0_winner;
reg [74:0] core0__auction0_winner_tree0_earlier;
reg [74:0] core0__auction0_winner_tree0_later;
reg [74:0] core0__auction0_winner_tree0_winner_tree1_earlier;
reg [74:0] core0__auction0_winner_tree0_winner_tree1_later;
wire [74:0] core0__auction0_winner_tree0_winner_tree1_winner_tree2_earlier;
wire [74:0] core0__auction0_winner_tree0_winner_tree1_winner_tree2_later;
wire [74:0] core0__auction0_winner_tree0_winner_tree1_winner_tree5_earlier;
wire [74:0] core0__auction0_winner_tree0_winner_tree1_winner_tree5_later;
reg [74:0] core0__auction0_winner_tree0_winner_tree8_earlier;
reg [74:0] core0__auction0_winner_tree0_winner_tree8_later;
wire [74:0] core0__auction0_winner_tree0_winner_tree8_winner_tree9_earlier;
wire [74:0] core0__auction0_winner_tree0_winner_tree8_winner_tree9_later;
wire [74:0] core0__auction0_winner_tree0_winner_tree8_winner_tree12_earlier;
wire [74:0] core0__auction0_winner_tree0_winner_tree8_winner_tree12_later;
reg [78:0] core0__auction0_winner_tree15_winner;
reg [78:0] core0__auction0_winner_tree15_earlier;
reg [78:0] core0__auction0_winner_tree15_later;
reg [78:0] core0__auction0_winner_tree15_winner_tree16_earlier;
reg [78:0] core0__auction0_winner_tree15_winner_tree16_later;
wire [78:0] core0__auction0_winner_tree15_winner_tree16_winner_tree17_earlier;
wire [78:0] core0__auction0_winner_tree15_winner_tree16_winner_tree17_later;
wire [78:0] core0__auction0_winner_tree15_winner_tree16_winner_tree20_earlier;
wire [78:0] core0__auction0_winner_tree15_winner_tree16_winner_tree20_later;
reg [78:0] core0__auction0_winner_tree15_winner_tree23_earlier;
reg [78:0] core0__auction0_winner_tree15_winner_tree23_later;
wire [78:0] core0__auction0_winner_tree15_winner_tree23_winner_tree24_earlier;
wire [78:0] core0__auction0_winner_tree15_winner_tree23_winner_tree24_later;
wire [78:0] core0__auction0_winner_tree15_winner_tree23_winner_tree27_earlier;
wire [78:0] core0__auction0_winner_tree15_winner_tree23_winner_tree27_later;
reg [48:0] core0__auction0_winner_tree30_winner;
reg [48:0] core0__auction0_winner_tree30_earlier;
reg [48:0] core0__auction0_winner_tree30_later;
reg [48:0] core0__auction0_winner_tree30_winner_tree31_earlier;
reg [48:0] core0__auction0_winner_tree30_winner_tree31_later;
wire [48:0] core0__auction0_winner_tree30_winner_tree31_winner_tree32_earlier;
wire [48:0] core0__auction0_winner_tree30_winner_tree31_winner_tree32_later;
wire [48:0] core0__auction0_winner_tree30_winner_tree31_winner_tree35_earlier;
wire [48:0] core0__auction0_winner_tree30_winner_tree31_winner_tree35_later;
reg [48:0] core0__auction0_winner_tree30_winner_tree38_earlier;
reg [48:0] core0__auction0_winner_tree30_winner_tree38_later;
wire [48:0] core0__auction0_winner_tree30_winner_tree38_winner_tree39_earlier;
wire [48:0] core0__auction0_winner_tree30_winner_tree38_winner_tree39_later;
wire [48:0] core0__auction0_winner_tree30_winner_tree38_winner_tree42_earlier;
wire [48:0] core0__auction0_winner_tree30_winner_tree38_winner_tree42_later;
reg [74:0] core0__auction0_keep_winner0_winner;
reg [78:0] core0__auction0_keep_winner1_winner;
reg [48:0] core0__auction0_keep_winner2_winner;
reg [6:0] core0_commit0_after_turn;
reg [21:0] core0_commit0_best;
reg [47:0] core0_commit0_candidate;
reg core0_commit0_fullest_next;
reg [31:0] core0_commit0_generator;
reg [21:0] core0_commit0_pair;
reg core0_commit0_retry;
reg [6:0] core0_commit0_turn;
reg core0_commit0_outcome_moved;
reg [21:0] core0_commit0_outcome_here_load;
wire [15:0] core0_commit0_winner_duration;
reg [21:0] core0_commit0_outcome_there_load;
wire [21:0] core0_commit0_winner_load;
reg [6:0] core0_commit0_outcome_job;
reg [6:0] core0_commit0_outcome_mate;
reg [6:0] core0_commit0_outcome_winner;
wire [6:0] core0_commit0_winner_place;
reg [2:0] core0_commit0_outcome_here;
reg [2:0] core0_commit0_outcome_there;
wire [2:0] core0_commit0_winner_machine;
wire [21:0] core0_commit0_fullest_load;
reg core0_commit0_outcome_latch;
reg core0_commit0_following_paired;
reg core0_commit0_following_fullest;
reg [6:0] core0_commit0_following_mate;
wire [6:0] core0_commit0_chosen_place;
reg [6:0] core0_commit0_following_turn;
reg [21:0] core0_commit0_following_best;
reg [31:0] core0_commit0_following_generator;
reg [6:0] core0_commit0_following_job;
reg [21:0] core0_commit0_following_offered;
wire [15:0] core0_commit0_chosen_duration;
wire [6:0] core0_commit0_unpack13__slice80_field;
wire [2:0] core0_commit0_unpack13__slice81_field;
wire [15:0] core0_commit0_unpack13__slice82_field;
wire [2:0] core0_commit0_unpack14__slice85_field;
wire [21:0] core0_commit0_unpack14__slice87_field;
reg [2:0] core0_commit0_follow8_machine;
reg [21:0] core0_commit0_follow8_load;
reg core0_commit0_delay79_target;
reg core0_commit0_delay79_halfway;
reg core0_referee0_at_bound;
reg [30:0] core0_referee0_left;
reg signed [1:0] core0_cycle_counter0_amount;
reg core0_cycle_counter0_was_busy;
reg [16:0] core0_seeder0_ram0_words [0:64-1];
reg [31:0] core0_seeder0_ram1_words [0:8-1];
reg [21:0] core0_seeder0__sum_loads0_table [0:8-1];
reg [72:0] core0_records0_ram2_words [0:8-1];
reg [124:0] core0_records0_ram3_words [0:8-1];
reg [124:0] core0_records0_ram4_words [0:8-1];
reg [67:0] core0__auction0_lane0_ram5_words [0:72-1];
reg [67:0] core0__auction0_lane1_ram6_words [0:72-1];
reg [67:0] core0__auction0_lane2_ram7_words [0:72-1];
reg [67:0] core0__auction0_lane3_ram8_words [0:72-1];
reg [67:0] core0__auction0_lane4_ram9_words [0:72-1];
reg [67:0] core0__auction0_lane5_ram10_words [0:72-1];
reg [67:0] core0__auction0_lane6_ram11_words [0:72-1];
reg [67:0] core0__auction0_lane7_ram12_words [0:72-1];

assign core0_records0_new_outcome[72] = core0_commit0_outcome_latch;
assign core0_records0_new_outcome[71] = core0_commit0_outcome_moved;
assign core0_records0_new_outcome[71-1:64] = core0_commit0_outcome_job;
assign core0_records0_new_outcome[64-1:57] = core0_commit0_outcome_mate;
assign core0_records0_new_outcome[57-1:50] = core0_commit0_outcome_winner;
assign core0_records0_new_outcome[50-1:47] = core0_commit0_outcome_here;
assign core0_records0_new_outcome[47-1:44] = core0_commit0_outcome_there;
assign core0_records0_new_outcome[44-1:22] = core0_commit0_outcome_here_load;
assign core0_records0_new_outcome[22-1:0] = core0_commit0_outcome_there_load;
assign core0_records0_new_record[124] = core0_commit0_delay79_target;
assign core0_records0_new_record[123] = core0_commit0_following_paired;
assign core0_records0_new_record[122] = core0_commit0_following_fullest;
assign core0_records0_new_record[122-1:115] = core0_commit0_following_job;
assign core0_records0_new_record[115-1:108] = core0_commit0_following_mate;
assign core0_records0_new_record[108-1:101] = core0_commit0_following_turn;
assign core0_records0_new_record[101-1:98] = core0_commit0_follow8_machine;
assign core0_records0_new_record[98-1:76] = core0_commit0_follow8_load;
assign core0_records0_new_record[76-1:54] = core0_commit0_following_offered;
assign core0_records0_new_record[54-1:32] = core0_commit0_following_best;
assign core0_records0_new_record[32-1:0] = core0_commit0_following_generator;
assign core0__auction0_lane0_updated[68-1:52] = core0__auction0_lane0_new_duration;
assign core0__auction0_lane0_updated[52-1:30] = core0__auction0_lane0_follow0_load;
assign core0__auction0_lane0_updated[30-1:27] = core0__auction0_lane0_follow0_machine;
assign core0__auction0_lane0_updated[27-1:24] = core0__auction0_lane0_new_best;
assign core0__auction0_lane0_updated[24-1:0] = core0__auction0_lane0_new_noise;
assign core0__auction0_lane0_access_seed[68-1:52] = core0_seeder0_neuron_duration;
assign core0__auction0_lane0_access_seed[52-1:30] = core0_seeder0__sum_loads0_load;
assign core0__auction0_lane0_access_seed[30-1:27] = core0_seeder0_neuron_machine;
assign core0__auction0_lane0_access_seed[27-1:24] = core0_seeder0_neuron_best;
assign core0__auction0_lane0_access_seed[24-1:0] = core0_seeder0_neuron_noise;
assign core0__auction0_lane0_bid0_carried[48-1:41] = core0__auction0_lane0_new_place;
assign core0__auction0_lane0_bid0_carried[41-1:38] = core0__auction0_lane0_follow0_machine;
assign core0__auction0_lane0_bid0_carried[38-1:22] = core0__auction0_lane0_new_duration;
assign core0__auction0_lane0_bid0_carried[22-1:0] = core0__auction0_lane0_follow0_load;
assign core0__auction0_lane1_updated[68-1:52] = core0__auction0_lane1_new_duration;
assign core0__auction0_lane1_updated[52-1:30] = core0__auction0_lane1_follow1_load;
assign core0__auction0_lane1_updated[30-1:27] = core0__auction0_lane1_follow1_machine;
assign core0__auction0_lane1_updated[27-1:24] = core0__auction0_lane1_new_best;
assign core0__auction0_lane1_updated[24-1:0] = core0__auction0_lane1_new_noise;
assign core0__auction0_lane1_bid1_carried[48-1:41] = core0__auction0_lane1_new_place;
assign core0__auction0_lane1_bid1_carried[41-1:38] = core0__auction0_lane1_follow1_machine;
assign core0__auction0_lane1_bid1_carried[38-1:22] = core0__auction0_lane1_new_duration;
assign core0__auction0_lane1_bid1_carried[22-1:0] = core0__auction0_lane1_follow1_load;
assign core0__auction0_lane2_updated[68-1:52] = core0__auction0_lane2_new_duration;
assign core0__auction0_lane2_updated[52-1:30] = core0__auction0_lane2_follow2_load;
assign core0__auction0_lane2_updated[30-1:27] = core0__auction0_lane2_follow2_machine;
assign core0__auction0_lane2_updated[27-1:24] = core0__auction0_lane2_new_best;
assign core0__auction0_lane2_updated[24-1:0] = core0__auction0_lane2_new_noise;
assign core0__auction0_lane2_bid2_carried[48-1:41] = core0__auction0_lane2_new_place;
assign core0__auction0_lane2_bid2_carried[41-1:38] = core0__auction0_lane2_follow2_machine;
assign core0__auction0_lane2_bid2_carried[38-1:22] = core0__auction0_lane2_new_duration;
assign core0__auction0_lane2_bid2_carried[22-1:0] = core0__auction0_lane2_follow2_load;
assign core0__auction0_lane3_updated[68-1:52] = core0__auction0_lane3_new_duration;
assign core0__auction0_lane3_updated[52-1:30] = core0__auction0_lane3_follow3_load;
assign core0__auction0_lane3_updated[30-1:27] = core0__auction0_lane3_follow3_machine;
assign core0__auction0_lane3_updated[27-1:24] = core0__auction0_lane3_new_best;
assign core0__auction0_lane3_updated[24-1:0] = core0__auction0_lane3_new_noise;
assign core0__auction0_lane3_bid3_carried[48-1:41] = core0__auction0_lane3_new_place;
assign core0__auction0_lane3_bid3_carried[41-1:38] = core0__auction0_lane3_follow3_machine;
assign core0__auction0_lane3_bid3_carried[38-1:22] = core0__auction0_lane3_new_duration;
assign core0__auction0_lane3_bid3_carried[22-1:0] = core0__auction0_lane3_follow3_load;
assign core0__auction0_lane4_updated[68-1:52] = core0__auction0_lane4_new_duration;
assign core0__auction0_lane4_updated[52-1:30] = core0__auction0_lane4_follow4_load;
assign core0__auction0_lane4_updated[30-1:27] = core0__auction0_lane4_follow4_machine;
assign core0__auction0_lane4_updated[27-1:24] = core0__auction0_lane4_new_best;
assign core0__auction0_lane4_updated[24-1:0] = core0__auction0_lane4_new_noise;
assign core0__auction0_lane4_bid4_carried[48-1:41] = core0__auction0_lane4_new_place;
assign core0__auction0_lane4_bid4_carried[41-1:38] = core0__auction0_lane4_follow4_machine;
assign core0__auction0_lane4_bid4_carried[38-1:22] = core0__auction0_lane4_new_duration;
assign core0__auction0_lane4_bid4_carried[22-1:0] = core0__auction0_lane4_follow4_load;
assign core0__auction0_lane5_updated[68-1:52] = core0__auction0_lane5_new_duration;
assign core0__auction0_lane5_updated[52-1:30] = core0__auction0_lane5_follow5_load;
assign core0__auction0_lane5_updated[30-1:27] = core0__auction0_lane5_follow5_machine;
assign core0__auction0_lane5_updated[27-1:24] = core0__auction0_lane5_new_best;
assign core0__auction0_lane5_updated[24-1:0] = core0__auction0_lane5_new_noise;
assign core0__auction0_lane5_bid5_carried[48-1:41] = core0__auction0_lane5_new_place;
assign core0__auction0_lane5_bid5_carried[41-1:38] = core0__auction0_lane5_follow5_machine;
assign core0__auction0_lane5_bid5_carried[38-1:22] = core0__auction0_lane5_new_duration;
assign core0__auction0_lane5_bid5_carried[22-1:0] = core0__auction0_lane5_follow5_load;
assign core0__auction0_lane6_updated[68-1:52] = core0__auction0_lane6_new_duration;
assign core0__auction0_lane6_updated[52-1:30] = core0__auction0_lane6_follow6_load;
assign core0__auction0_lane6_updated[30-1:27] = core0__auction0_lane6_follow6_machine;
assign core0__auction0_lane6_updated[27-1:24] = core0__auction0_lane6_new_best;
assign core0__auction0_lane6_updated[24-1:0] = core0__auction0_lane6_new_noise;
assign core0__auction0_lane6_bid6_carried[48-1:41] = core0__auction0_lane6_new_place;
assign core0__auction0_lane6_bid6_carried[41-1:38] = core0__auction0_lane6_follow6_machine;
assign core0__auction0_lane6_bid6_carried[38-1:22] = core0__auction0_lane6_new_duration;
assign core0__auction0_lane6_bid6_carried[22-1:0] = core0__auction0_lane6_follow6_load;
assign core0__auction0_lane7_updated[68-1:52] = core0__auction0_lane7_new_duration;
assign core0__auction0_lane7_updated[52-1:30] = core0__auction0_lane7_follow7_load;
assign core0__auction0_lane7_updated[30-1:27] = core0__auction0_lane7_follow7_machine;
assign core0__auction0_lane7_updated[27-1:24] = core0__auction0_lane7_new_best;
assign core0__auction0_lane7_updated[24-1:0] = core0__auction0_lane7_new_noise;
assign core0__auction0_lane7_bid7_carried[48-1:41] = core0__auction0_lane7_new_place;
assign core0__auction0_lane7_bid7_carried[41-1:38] = core0__auction0_lane7_follow7_machine;
assign core0__auction0_lane7_bid7_carried[38-1:22] = core0__auction0_lane7_new_duration;
assign core0__auction0_lane7_bid7_carried[22-1:0] = core0__auction0_lane7_follow7_load;


always @(posedge clk) begin: core0_host_writes0_jobs_store
    if (rst) begin
        core0_host_writes0_jobs_value <= 0;
    end
    else if ((core0_host_writes0_write_setting && (core0_host_writes0_index == 0))) begin
        if ((core0_host_writes0_data <= 64)) begin
            core0_host_writes0_jobs_value <= core0_host_writes0_data;
        end
        else begin
            core0_host_writes0_jobs_value <= 0;
        end
    end
end


always @(posedge clk) begin: core0_host_writes0_machines_store
    if (rst) begin
        core0_host_writes0_machines_value <= 0;
    end
    else if ((core0_host_writes0_write_setting && (core0_host_writes0_index == 1))) begin
        if ((core0_host_writes0_data <= 8)) begin
            core0_host_writes0_machines_value <= core0_host_writes0_data;
        end
        else begin
            core0_host_writes0_machines_value <= 0;
        end
    end
end


always @(posedge clk) begin: core0_host_writes0_top_level_store
    if ((core0_host_writes0_write_setting && (core0_host_writes0_index == 2))) begin
        core0_host_writes0_top_level_value <= core0_host_writes0_data[6-1:0];
    end
end


always @(posedge clk) begin: core0_host_writes0_first_span_store
    if ((core0_host_writes0_write_setting && (core0_host_writes0_index == 3))) begin
        core0_host_writes0_first_span_value <= core0_host_writes0_data[31-1:0];
    end
end


always @(posedge clk) begin: core0_host_writes0_longest_span_store
    if ((core0_host_writes0_write_setting && (core0_host_writes0_index == 4))) begin
        core0_host_writes0_longest_span_value <= core0_host_writes0_data[31-1:0];
    end
end


always @(posedge clk) begin: core0_host_writes0_aiming_steps_store
    if ((core0_host_writes0_write_setting && (core0_host_writes0_index == 5))) begin
        core0_host_writes0_aiming_steps_value <= core0_host_writes0_data[31-1:0];
    end
end


always @(posedge clk) begin: core0_host_writes0_bound_store
    if ((core0_host_writes0_write_setting && (core0_host_writes0_index == 6))) begin
        core0_host_writes0_bound_value <= core0_host_writes0_data[22-1:0];
    end
end


always @(posedge clk) begin: core0_host_writes0_steps_store
    if (rst) begin
        core0_host_writes0_steps_value <= 0;
    end
    else if ((core0_host_writes0_write_setting && (core0_host_writes0_index == 7))) begin
        if ((core0_host_writes0_data <= 1000000000)) begin
            core0_host_writes0_steps_value <= core0_host_writes0_data;
        end
        else begin
            core0_host_writes0_steps_value <= 0;
        end
    end
end


always @(posedge clk) begin: core0_host_writes0_starts_store
    if (rst) begin
        core0_host_writes0_starts_value <= 0;
    end
    else if ((core0_host_writes0_write_setting && (core0_host_writes0_index == 8))) begin
        if ((core0_host_writes0_data <= 8)) begin
            core0_host_writes0_starts_value <= core0_host_writes0_data;
        end
        else begin
            core0_host_writes0_starts_value <= 0;
        end
    end
end


always @(posedge clk) begin: core0_host_writes0_stepping_store
    if ((core0_host_writes0_write_setting && (core0_host_writes0_index == 9))) begin
        core0_host_writes0_stepping_value <= core0_host_writes0_data[1-1:0];
    end
end


always @(posedge clk) begin: core0_host_writes0_decode
    reg accepted;
    accepted = 1'b0;
    accepted = (write && (!busy));
    core0_host_writes0_write_setting <= (accepted && (address[14-1:10] == 8));
    core0_host_writes0_loading_write_duration <= (accepted && (address[14-1:10] == 9) && (address[10-1:0] < 64));
    core0_host_writes0_loading_write_seed <= (accepted && (address[14-1:10] == 10) && (address[10-1:0] < 8));
    core0_host_writes0_index <= address[10-1:0];
    core0_host_writes0_data <= {core0_host_writes0_high, write_data};
    if ((accepted && (address[14-1:10] == 8) && (address[10-1:0] == 10) && (!rst))) begin
        core0_host_writes0_high <= write_data;
    end
    else if ((accepted || rst)) begin
        core0_host_writes0_high <= 0;
    end
end


always @(core0_host_writes0_index, core0_host_writes0_data) begin: core0_host_writes0_connect
    reg too_wide;
    too_wide = 1'b0;
    too_wide = (core0_host_writes0_data[64-1:16] != 0);
    core0_host_writes0_loading_duration = {too_wide, core0_host_writes0_data[16-1:0]};
    core0_host_writes0_loading_job = core0_host_writes0_index[6-1:0];
    core0_host_writes0_loading_start = core0_host_writes0_index[3-1:0];
    core0_host_writes0_loading_seed = core0_host_writes0_data[32-1:0];
end


always @(posedge clk) begin: core0_read_addresses0_choose
    core0_read_addresses0_start <= address[10-1:7];
    if (busy) begin
        core0_read_addresses0_neuron_at <= {core0_read_addresses0_tag_row, core0_read_addresses0_tag_start};
    end
    else if ((address[7-1:3] < 9)) begin
        core0_read_addresses0_neuron_at <= {address[7-1:3], address[10-1:7]};
    end
    else begin
        core0_read_addresses0_neuron_at <= 0;
    end
end


always @(core0_read_addresses0_tag_valid, core0_read_addresses0_start, core0_read_addresses0_tag_start) begin: core0_read_addresses0_connect
    if (core0_read_addresses0_tag_valid) begin
        core0_record_at = core0_read_addresses0_tag_start;
    end
    else begin
        core0_record_at = core0_read_addresses0_start;
    end
end


always @(posedge clk) begin: core0_host_reads0_delay0_delay1_shift
    core0_host_reads0_delay0_halfway <= address;
end


always @(posedge clk) begin: core0_host_reads0_delay0_delay2_delay3_shift
    core0_host_reads0_delay0_delay2_halfway <= core0_host_reads0_delay0_halfway;
end


always @(posedge clk) begin: core0_host_reads0_delay0_delay2_delay4_shift
    core0_host_reads0_address <= core0_host_reads0_delay0_delay2_halfway;
end


always @(core0_host_reads0__halves0_value) begin: core0_host_reads0__halves0_split
    reg [64-1:0] whole;
    whole = 64'h0;
    whole = core0_host_reads0__halves0_value;
    core0_host_reads0__halves0_low = whole[32-1:0];
    core0_host_reads0__halves0_high = whole[64-1:32];
end


always @(core0_host_reads0__halves1_value) begin: core0_host_reads0__halves1_split
    reg [64-1:0] whole;
    whole = 64'h0;
    whole = core0_host_reads0__halves1_value;
    core0_host_reads0__halves1_low = whole[32-1:0];
    core0_host_reads0__halves1_high = whole[64-1:32];
end


always @(core0_host_reads0__halves2_value) begin: core0_host_reads0__halves2_split
    reg [64-1:0] whole;
    whole = 64'h0;
    whole = core0_host_reads0__halves2_value;
    core0_host_reads0__halves2_low = whole[32-1:0];
    core0_host_reads0__halves2_high = whole[64-1:32];
end


always @(core0_host_reads0__place_or_nobody0_place, core0_host_reads0__place_or_nobody0_present) begin: core0_host_reads0__place_or_nobody0_choose
    reg [32-1:0] bits;
    bits = 32'h0;
    if (core0_host_reads0__place_or_nobody0_present) begin
        bits = core0_host_reads0__place_or_nobody0_place;
        core0_host_reads0_job = bits;
    end
    else begin
        core0_host_reads0_job = (~bits);
    end
end


always @(core0_host_reads0__place_or_nobody1_place, core0_host_reads0__place_or_nobody1_present) begin: core0_host_reads0__place_or_nobody1_choose
    reg [32-1:0] bits;
    bits = 32'h0;
    if (core0_host_reads0__place_or_nobody1_present) begin
        bits = core0_host_reads0__place_or_nobody1_place;
        core0_host_reads0_mate = bits;
    end
    else begin
        core0_host_reads0_mate = (~bits);
    end
end



assign core0_host_reads0_pick0_pick1_pick2_lower = core0_host_reads0_pick0_pick1_pick2_pick3_only;



assign core0_host_reads0_pick0_pick1_pick2_upper = core0_host_reads0_pick0_pick1_pick2_pick4_only;


always @(core0_host_reads0_index, core0_host_reads0_pick0_pick1_pick2_lower, core0_host_reads0_pick0_pick1_pick2_upper) begin: core0_host_reads0_pick0_pick1_pick2_choose
    if (core0_host_reads0_index[0]) begin
        core0_host_reads0_pick0_pick1_lower = core0_host_reads0_pick0_pick1_pick2_upper;
    end
    else begin
        core0_host_reads0_pick0_pick1_lower = core0_host_reads0_pick0_pick1_pick2_lower;
    end
end



assign core0_host_reads0_pick0_pick1_pick5_lower = core0_host_reads0_pick0_pick1_pick5_pick6_only;



assign core0_host_reads0_pick0_pick1_pick5_upper = core0_host_reads0__halves0_low;


always @(core0_host_reads0_index, core0_host_reads0_pick0_pick1_pick5_lower, core0_host_reads0_pick0_pick1_pick5_upper) begin: core0_host_reads0_pick0_pick1_pick5_choose
    if (core0_host_reads0_index[0]) begin
        core0_host_reads0_pick0_pick1_upper = core0_host_reads0_pick0_pick1_pick5_upper;
    end
    else begin
        core0_host_reads0_pick0_pick1_upper = core0_host_reads0_pick0_pick1_pick5_lower;
    end
end


always @(core0_host_reads0_index, core0_host_reads0_pick0_pick1_lower, core0_host_reads0_pick0_pick1_upper) begin: core0_host_reads0_pick0_pick1_choose
    if (core0_host_reads0_index[1]) begin
        core0_host_reads0_pick0_lower = core0_host_reads0_pick0_pick1_upper;
    end
    else begin
        core0_host_reads0_pick0_lower = core0_host_reads0_pick0_pick1_lower;
    end
end



assign core0_host_reads0_pick0_upper = core0_host_reads0__halves0_high;


always @(core0_host_reads0_index, core0_host_reads0_pick0_lower, core0_host_reads0_pick0_upper) begin: core0_host_reads0_pick0_choose
    if (core0_host_reads0_index[2]) begin
        core0_host_reads0_status_word = core0_host_reads0_pick0_upper;
    end
    else begin
        core0_host_reads0_status_word = core0_host_reads0_pick0_lower;
    end
end



assign core0_host_reads0_pick9_pick10_pick11_lower = core0_host_reads0__halves1_low;



assign core0_host_reads0_pick9_pick10_pick11_upper = core0_host_reads0__halves1_high;


always @(core0_host_reads0_index, core0_host_reads0_pick9_pick10_pick11_lower, core0_host_reads0_pick9_pick10_pick11_upper) begin: core0_host_reads0_pick9_pick10_pick11_choose
    if (core0_host_reads0_index[0]) begin
        core0_host_reads0_pick9_pick10_lower = core0_host_reads0_pick9_pick10_pick11_upper;
    end
    else begin
        core0_host_reads0_pick9_pick10_lower = core0_host_reads0_pick9_pick10_pick11_lower;
    end
end



assign core0_host_reads0_pick9_pick10_pick14_lower = core0_host_reads0_job;



assign core0_host_reads0_pick9_pick10_pick14_upper = core0_host_reads0_mate;


always @(core0_host_reads0_index, core0_host_reads0_pick9_pick10_pick14_lower, core0_host_reads0_pick9_pick10_pick14_upper) begin: core0_host_reads0_pick9_pick10_pick14_choose
    if (core0_host_reads0_index[0]) begin
        core0_host_reads0_pick9_pick10_upper = core0_host_reads0_pick9_pick10_pick14_upper;
    end
    else begin
        core0_host_reads0_pick9_pick10_upper = core0_host_reads0_pick9_pick10_pick14_lower;
    end
end


always @(core0_host_reads0_index, core0_host_reads0_pick9_pick10_lower, core0_host_reads0_pick9_pick10_upper) begin: core0_host_reads0_pick9_pick10_choose
    if (core0_host_reads0_index[1]) begin
        core0_host_reads0_pick9_lower = core0_host_reads0_pick9_pick10_upper;
    end
    else begin
        core0_host_reads0_pick9_lower = core0_host_reads0_pick9_pick10_lower;
    end
end



assign core0_host_reads0_pick9_pick17_pick18_lower = core0_host_reads0_pick9_pick17_pick18_pick19_only;



assign core0_host_reads0_pick9_pick17_pick18_upper = core0_host_reads0_pick9_pick17_pick18_pick20_only;


always @(core0_host_reads0_index, core0_host_reads0_pick9_pick17_pick18_lower, core0_host_reads0_pick9_pick17_pick18_upper) begin: core0_host_reads0_pick9_pick17_pick18_choose
    if (core0_host_reads0_index[0]) begin
        core0_host_reads0_pick9_pick17_lower = core0_host_reads0_pick9_pick17_pick18_upper;
    end
    else begin
        core0_host_reads0_pick9_pick17_lower = core0_host_reads0_pick9_pick17_pick18_lower;
    end
end



assign core0_host_reads0_pick9_pick17_upper = core0_host_reads0_pick9_pick17_pick21_only;


always @(core0_host_reads0_index, core0_host_reads0_pick9_pick17_lower, core0_host_reads0_pick9_pick17_upper) begin: core0_host_reads0_pick9_pick17_choose
    if (core0_host_reads0_index[1]) begin
        core0_host_reads0_pick9_upper = core0_host_reads0_pick9_pick17_upper;
    end
    else begin
        core0_host_reads0_pick9_upper = core0_host_reads0_pick9_pick17_lower;
    end
end


always @(core0_host_reads0_index, core0_host_reads0_pick9_lower, core0_host_reads0_pick9_upper) begin: core0_host_reads0_pick9_choose
    if (core0_host_reads0_index[2]) begin
        core0_host_reads0_record_word = core0_host_reads0_pick9_upper;
    end
    else begin
        core0_host_reads0_record_word = core0_host_reads0_pick9_lower;
    end
end



assign core0_host_reads0_pick22_pick23_pick24_lower = core0_host_reads0_pick22_pick23_pick24_pick25_only;



assign core0_host_reads0_pick22_pick23_pick24_upper = core0_host_reads0_pick22_pick23_pick24_pick26_only;


always @(core0_host_reads0_lane, core0_host_reads0_pick22_pick23_pick24_lower, core0_host_reads0_pick22_pick23_pick24_upper) begin: core0_host_reads0_pick22_pick23_pick24_choose
    if (core0_host_reads0_lane[0]) begin
        core0_host_reads0_pick22_pick23_lower = core0_host_reads0_pick22_pick23_pick24_upper;
    end
    else begin
        core0_host_reads0_pick22_pick23_lower = core0_host_reads0_pick22_pick23_pick24_lower;
    end
end



assign core0_host_reads0_pick22_pick23_pick27_lower = core0_host_reads0_pick22_pick23_pick27_pick28_only;



assign core0_host_reads0_pick22_pick23_pick27_upper = core0_host_reads0_pick22_pick23_pick27_pick29_only;


always @(core0_host_reads0_lane, core0_host_reads0_pick22_pick23_pick27_lower, core0_host_reads0_pick22_pick23_pick27_upper) begin: core0_host_reads0_pick22_pick23_pick27_choose
    if (core0_host_reads0_lane[0]) begin
        core0_host_reads0_pick22_pick23_upper = core0_host_reads0_pick22_pick23_pick27_upper;
    end
    else begin
        core0_host_reads0_pick22_pick23_upper = core0_host_reads0_pick22_pick23_pick27_lower;
    end
end


always @(core0_host_reads0_lane, core0_host_reads0_pick22_pick23_lower, core0_host_reads0_pick22_pick23_upper) begin: core0_host_reads0_pick22_pick23_choose
    if (core0_host_reads0_lane[1]) begin
        core0_host_reads0_pick22_lower = core0_host_reads0_pick22_pick23_upper;
    end
    else begin
        core0_host_reads0_pick22_lower = core0_host_reads0_pick22_pick23_lower;
    end
end



assign core0_host_reads0_pick22_pick30_pick31_lower = core0_host_reads0_pick22_pick30_pick31_pick32_only;



assign core0_host_reads0_pick22_pick30_pick31_upper = core0_host_reads0_pick22_pick30_pick31_pick33_only;


always @(core0_host_reads0_lane, core0_host_reads0_pick22_pick30_pick31_lower, core0_host_reads0_pick22_pick30_pick31_upper) begin: core0_host_reads0_pick22_pick30_pick31_choose
    if (core0_host_reads0_lane[0]) begin
        core0_host_reads0_pick22_pick30_lower = core0_host_reads0_pick22_pick30_pick31_upper;
    end
    else begin
        core0_host_reads0_pick22_pick30_lower = core0_host_reads0_pick22_pick30_pick31_lower;
    end
end



assign core0_host_reads0_pick22_pick30_pick34_lower = core0_host_reads0_pick22_pick30_pick34_pick35_only;



assign core0_host_reads0_pick22_pick30_pick34_upper = core0_host_reads0_pick22_pick30_pick34_pick36_only;


always @(core0_host_reads0_lane, core0_host_reads0_pick22_pick30_pick34_lower, core0_host_reads0_pick22_pick30_pick34_upper) begin: core0_host_reads0_pick22_pick30_pick34_choose
    if (core0_host_reads0_lane[0]) begin
        core0_host_reads0_pick22_pick30_upper = core0_host_reads0_pick22_pick30_pick34_upper;
    end
    else begin
        core0_host_reads0_pick22_pick30_upper = core0_host_reads0_pick22_pick30_pick34_lower;
    end
end


always @(core0_host_reads0_lane, core0_host_reads0_pick22_pick30_lower, core0_host_reads0_pick22_pick30_upper) begin: core0_host_reads0_pick22_pick30_choose
    if (core0_host_reads0_lane[1]) begin
        core0_host_reads0_pick22_upper = core0_host_reads0_pick22_pick30_upper;
    end
    else begin
        core0_host_reads0_pick22_upper = core0_host_reads0_pick22_pick30_lower;
    end
end


always @(core0_host_reads0_lane, core0_host_reads0_pick22_lower, core0_host_reads0_pick22_upper) begin: core0_host_reads0_pick22_choose
    if (core0_host_reads0_lane[2]) begin
        core0_host_reads0_chosen_lane = core0_host_reads0_pick22_upper;
    end
    else begin
        core0_host_reads0_chosen_lane = core0_host_reads0_pick22_lower;
    end
end


always @(posedge clk) begin: core0_host_reads0_delay5_shift
    core0_host_reads0_delay5_target <= core0_host_reads0_status_word;
end


always @(posedge clk) begin: core0_host_reads0_delay6_shift
    core0_host_reads0_delay6_target <= core0_host_reads0_record_word;
end


always @(posedge clk) begin: core0_host_reads0_delay7_shift
    core0_host_reads0_held_lane <= core0_host_reads0_chosen_lane;
end



assign core0_host_reads0_unpack0__slice0_field = core0_host_reads0_held_lane[68-1:52];



assign core0_host_reads0__halves2_value = core0_host_reads0_held_lane[52-1:30];



assign core0_host_reads0_unpack0__slice2_field = core0_host_reads0_held_lane[30-1:27];



assign core0_host_reads0_unpack0__slice3_field = core0_host_reads0_held_lane[27-1:24];



assign core0_host_reads0_unpack0__slice4_field = core0_host_reads0_held_lane[24-1:0];



assign core0_host_reads0_pick37_pick38_pick39_lower = core0_host_reads0_delay5_target;



assign core0_host_reads0_pick37_pick38_pick39_upper = core0_host_reads0_delay6_target;


always @(core0_host_reads0_region, core0_host_reads0_pick37_pick38_pick39_lower, core0_host_reads0_pick37_pick38_pick39_upper) begin: core0_host_reads0_pick37_pick38_pick39_choose
    if (core0_host_reads0_region[0]) begin
        core0_host_reads0_pick37_pick38_lower = core0_host_reads0_pick37_pick38_pick39_upper;
    end
    else begin
        core0_host_reads0_pick37_pick38_lower = core0_host_reads0_pick37_pick38_pick39_lower;
    end
end



assign core0_host_reads0_pick37_pick38_pick42_lower = core0_host_reads0_unpack0__slice3_field;



assign core0_host_reads0_pick37_pick38_pick42_upper = core0_host_reads0_unpack0__slice2_field;


always @(core0_host_reads0_region, core0_host_reads0_pick37_pick38_pick42_lower, core0_host_reads0_pick37_pick38_pick42_upper) begin: core0_host_reads0_pick37_pick38_pick42_choose
    if (core0_host_reads0_region[0]) begin
        core0_host_reads0_pick37_pick38_upper = core0_host_reads0_pick37_pick38_pick42_upper;
    end
    else begin
        core0_host_reads0_pick37_pick38_upper = core0_host_reads0_pick37_pick38_pick42_lower;
    end
end


always @(core0_host_reads0_region, core0_host_reads0_pick37_pick38_lower, core0_host_reads0_pick37_pick38_upper) begin: core0_host_reads0_pick37_pick38_choose
    if (core0_host_reads0_region[1]) begin
        core0_host_reads0_pick37_lower = core0_host_reads0_pick37_pick38_upper;
    end
    else begin
        core0_host_reads0_pick37_lower = core0_host_reads0_pick37_pick38_lower;
    end
end



assign core0_host_reads0_pick37_pick45_pick46_lower = core0_host_reads0_unpack0__slice4_field;



assign core0_host_reads0_pick37_pick45_pick46_upper = core0_host_reads0__halves2_low;


always @(core0_host_reads0_region, core0_host_reads0_pick37_pick45_pick46_lower, core0_host_reads0_pick37_pick45_pick46_upper) begin: core0_host_reads0_pick37_pick45_pick46_choose
    if (core0_host_reads0_region[0]) begin
        core0_host_reads0_pick37_pick45_lower = core0_host_reads0_pick37_pick45_pick46_upper;
    end
    else begin
        core0_host_reads0_pick37_pick45_lower = core0_host_reads0_pick37_pick45_pick46_lower;
    end
end



assign core0_host_reads0_pick37_pick45_upper = core0_host_reads0__halves2_high;


always @(core0_host_reads0_region, core0_host_reads0_pick37_pick45_lower, core0_host_reads0_pick37_pick45_upper) begin: core0_host_reads0_pick37_pick45_choose
    if (core0_host_reads0_region[1]) begin
        core0_host_reads0_pick37_upper = core0_host_reads0_pick37_pick45_upper;
    end
    else begin
        core0_host_reads0_pick37_upper = core0_host_reads0_pick37_pick45_lower;
    end
end


always @(core0_host_reads0_region, core0_host_reads0_pick37_lower, core0_host_reads0_pick37_upper) begin: core0_host_reads0_pick37_choose
    if (core0_host_reads0_region[2]) begin
        core0_host_reads0_answer = core0_host_reads0_pick37_upper;
    end
    else begin
        core0_host_reads0_answer = core0_host_reads0_pick37_lower;
    end
end


always @(posedge clk) begin: core0_host_reads0_delay8_delay9_delay10_shift
    core0_host_reads0_delay8_delay9_halfway <= core0_host_reads0_answer;
end


always @(posedge clk) begin: core0_host_reads0_delay8_delay9_delay11_shift
    core0_host_reads0_delay8_halfway <= core0_host_reads0_delay8_delay9_halfway;
end


always @(posedge clk) begin: core0_host_reads0_delay8_delay12_delay13_shift
    core0_host_reads0_delay8_delay12_halfway <= core0_host_reads0_delay8_halfway;
end


always @(posedge clk) begin: core0_host_reads0_delay8_delay12_delay14_shift
    read_data <= core0_host_reads0_delay8_delay12_halfway;
end



assign core0_host_reads0_lane = core0_host_reads0_address[3-1:0];
assign core0_host_reads0_index = core0_host_reads0_address[3-1:0];


always @(posedge clk) begin: core0_host_reads0_hold_region
    core0_host_reads0_region <= core0_host_reads0_address[(14 - 1)-1:10];
end


always @(posedge clk) begin: core0_sequencer0_advance
    core0_sequencer0_control_restart <= 1'b0;
    if (rst) begin
        core0_sequencer0_phase <= 3'b000;
        done <= 1'b0;
        refused <= 1'b0;
    end
    else if ((core0_sequencer0_phase == 3'b000)) begin
        if (start) begin
            core0_sequencer0_phase <= 3'b001;
            done <= 1'b0;
            refused <= 1'b0;
        end
    end
    else if ((core0_sequencer0_phase == 3'b001)) begin
        if (((core0_host_writes0_jobs_value == 0) || (core0_host_writes0_machines_value == 0) || (core0_host_writes0_starts_value == 0) || (core0_host_writes0_steps_value == 0))) begin
            core0_sequencer0_phase <= 3'b000;
            refused <= 1'b1;
        end
        else begin
            core0_sequencer0_phase <= 3'b010;
            core0_sequencer0_control_restart <= 1'b1;
        end
    end
    else if ((core0_sequencer0_phase == 3'b010)) begin
        if ((core0_sequencer0_control_seeded && core0_sequencer0_control_too_wide)) begin
            core0_sequencer0_phase <= 3'b000;
            refused <= 1'b1;
        end
        else if (core0_sequencer0_control_seeded) begin
            core0_sequencer0_phase <= 3'b011;
        end
    end
    else if ((core0_sequencer0_phase == 3'b011)) begin
        if ((core0_sequencer0_leaving_valid && core0_sequencer0_leaving_last_row && core0_sequencer0_leaving_last_start)) begin
            if (core0_sequencer0_control_stopping) begin
                core0_sequencer0_phase <= 3'b000;
                done <= 1'b1;
            end
            else if (core0_host_writes0_stepping_value) begin
                core0_sequencer0_phase <= 3'b100;
            end
        end
    end
    else if (start) begin
        core0_sequencer0_phase <= 3'b011;
    end
end



assign busy = ((core0_sequencer0_phase != 3'b000) && (core0_sequencer0_phase != 3'b100));
assign valid = done;
assign core0_write = (core0_sequencer0_leaving_valid && core0_sequencer0_leaving_last_row && (!core0_sequencer0_control_stopping));


always @(start, core0_sequencer0_control_too_wide, core0_sequencer0_phase, core0_host_writes0_stepping_value, core0_sequencer0_leaving_first_start, core0_write, core0_sequencer0_control_seeded) begin: core0_sequencer0_launch
    case (core0_sequencer0_phase)
        3'b010: begin
            core0_sequencer0_control_launch = (core0_sequencer0_control_seeded && (!core0_sequencer0_control_too_wide));
        end
        3'b100: begin
            core0_sequencer0_control_launch = start;
        end
        default: begin
            core0_sequencer0_control_launch = (core0_write && core0_sequencer0_leaving_first_start && (!core0_host_writes0_stepping_value));
        end
    endcase
end


always @(core0_seeder0_named_item, core0_seeder0__passes0_visit_phase, core0_host_writes0_machines_value, core0_host_writes0_jobs_value, core0_seeder0__passes0_visit_start, core0_host_writes0_starts_value) begin: core0_seeder0__passes0_find_ends
    core0_seeder0__passes0_visit_first = (core0_seeder0_named_item == 0);
    core0_seeder0__passes0_visit_last_start = ((core0_seeder0__passes0_visit_start + 1) == core0_host_writes0_starts_value);
    if (((core0_seeder0__passes0_visit_phase == 1) || (core0_seeder0__passes0_visit_phase == 2))) begin
        core0_seeder0__passes0_visit_last = ((core0_seeder0_named_item + 1) == core0_host_writes0_jobs_value);
    end
    else begin
        core0_seeder0__passes0_visit_last = ((core0_seeder0_named_item + 1) == core0_host_writes0_machines_value);
    end
end


always @(posedge clk) begin: core0_seeder0__passes0_walk
    if ((rst || core0_sequencer0_control_restart)) begin
        core0_seeder0__passes0_visit_valid <= (!rst);
        core0_seeder0__passes0_visit_phase <= 0;
        core0_seeder0_named_item <= 0;
        core0_seeder0__passes0_visit_start <= 0;
    end
    else if (core0_seeder0__passes0_visit_valid) begin
        core0_seeder0_named_item <= 0;
        if ((!core0_seeder0__passes0_visit_last)) begin
            core0_seeder0_named_item <= (core0_seeder0_named_item + 1);
        end
        else if ((core0_seeder0__passes0_visit_phase != 3)) begin
            core0_seeder0__passes0_visit_phase <= (core0_seeder0__passes0_visit_phase + 1);
        end
        else if (core0_seeder0__passes0_visit_last_start) begin
            core0_seeder0__passes0_visit_valid <= 1'b0;
        end
        else begin
            core0_seeder0__passes0_visit_phase <= 0;
            core0_seeder0__passes0_visit_start <= (core0_seeder0__passes0_visit_start + 1);
        end
    end
end


always @(posedge clk) begin: core0_seeder0__hand_on0_shift
    core0_seeder0__hand_on0_later_valid <= (core0_seeder0__passes0_visit_valid && (!rst));
    core0_seeder0__hand_on0_later_first <= core0_seeder0__passes0_visit_first;
    core0_seeder0__hand_on0_later_last <= core0_seeder0__passes0_visit_last;
    core0_seeder0__hand_on0_later_last_start <= core0_seeder0__passes0_visit_last_start;
    core0_seeder0__hand_on0_later_phase <= core0_seeder0__passes0_visit_phase;
    core0_seeder0__hand_on0_later_item <= core0_seeder0_named_item;
    core0_seeder0__hand_on0_later_start <= core0_seeder0__passes0_visit_start;
end


always @(posedge clk) begin: core0_seeder0__hand_on1_shift
    core0_seeder0__hand_on1_later_valid <= (core0_seeder0__hand_on0_later_valid && (!rst));
    core0_seeder0_read_first <= core0_seeder0__hand_on0_later_first;
    core0_seeder0__hand_on1_later_last <= core0_seeder0__hand_on0_later_last;
    core0_seeder0__hand_on1_later_last_start <= core0_seeder0__hand_on0_later_last_start;
    core0_seeder0_read_phase <= core0_seeder0__hand_on0_later_phase;
    core0_seeder0__hand_on1_later_item <= core0_seeder0__hand_on0_later_item;
    core0_seeder0__hand_on1_later_start <= core0_seeder0__hand_on0_later_start;
end


always @(posedge clk) begin: core0_seeder0__hand_on2_shift
    core0_seeder0__hand_on2_later_valid <= (core0_seeder0__hand_on1_later_valid && (!rst));
    core0_seeder0__hand_on2_later_first <= core0_seeder0_read_first;
    core0_seeder0__hand_on2_later_last <= core0_seeder0__hand_on1_later_last;
    core0_seeder0__hand_on2_later_last_start <= core0_seeder0__hand_on1_later_last_start;
    core0_seeder0__hand_on2_later_phase <= core0_seeder0_read_phase;
    core0_seeder0__hand_on2_later_item <= core0_seeder0__hand_on1_later_item;
    core0_seeder0__hand_on2_later_start <= core0_seeder0__hand_on1_later_start;
end


always @(posedge clk) begin: core0_seeder0__hand_on3_shift
    core0_seeder0__hand_on3_later_valid <= (core0_seeder0__hand_on2_later_valid && (!rst));
    core0_seeder0__hand_on3_later_first <= core0_seeder0__hand_on2_later_first;
    core0_seeder0__hand_on3_later_last <= core0_seeder0__hand_on2_later_last;
    core0_seeder0__hand_on3_later_last_start <= core0_seeder0__hand_on2_later_last_start;
    core0_seeder0__hand_on3_later_phase <= core0_seeder0__hand_on2_later_phase;
    core0_seeder0__hand_on3_later_item <= core0_seeder0__hand_on2_later_item;
    core0_seeder0__hand_on3_later_start <= core0_seeder0__hand_on2_later_start;
end


always @(posedge clk) begin: core0_seeder0__hand_on4_shift
    core0_seeder0_placed_valid <= (core0_seeder0__hand_on3_later_valid && (!rst));
    core0_seeder0__hand_on4_later_first <= core0_seeder0__hand_on3_later_first;
    core0_seeder0_placed_last <= core0_seeder0__hand_on3_later_last;
    core0_seeder0_placed_last_start <= core0_seeder0__hand_on3_later_last_start;
    core0_seeder0_placed_phase <= core0_seeder0__hand_on3_later_phase;
    core0_seeder0__hand_on4_later_item <= core0_seeder0__hand_on3_later_item;
    core0_seeder0_placed_start <= core0_seeder0__hand_on3_later_start;
end


always @(posedge clk) begin: core0_seeder0_ram0_access
    if (core0_host_writes0_loading_write_duration) begin
        core0_seeder0_ram0_words[core0_host_writes0_loading_job] <= core0_host_writes0_loading_duration;
    end
    core0_seeder0_ram0_fetched <= core0_seeder0_ram0_words[core0_seeder0_job];
    core0_seeder0_fetched <= core0_seeder0_ram0_fetched;
end


always @(posedge clk) begin: core0_seeder0_ram1_access
    if (core0_host_writes0_loading_write_seed) begin
        core0_seeder0_ram1_words[core0_host_writes0_loading_start] <= core0_host_writes0_loading_seed;
    end
    core0_seeder0_ram1_fetched <= core0_seeder0_ram1_words[core0_seeder0__passes0_visit_start];
    core0_seeder0_seed <= core0_seeder0_ram1_fetched;
end


always @(posedge clk) begin: core0_seeder0_delay15_delay16_shift
    core0_seeder0_delay15_halfway <= core0_seeder0_fetched;
end


always @(posedge clk) begin: core0_seeder0_delay15_delay17_delay18_shift
    core0_seeder0_delay15_delay17_halfway <= core0_seeder0_delay15_halfway;
end


always @(posedge clk) begin: core0_seeder0_delay15_delay17_delay19_shift
    core0_seeder0_duration <= core0_seeder0_delay15_delay17_halfway;
end


always @(posedge clk) begin: core0_seeder0_xorshift0_shuffle
    reg [32-1:0] bits;
    bits = 32'h0;
    if (core0_seeder0_reseed) begin
        bits = core0_seeder0_seed;
    end
    else begin
        bits = core0_seeder0_drawn;
    end
    bits = (bits ^ (bits << 13));
    bits = (bits ^ (bits >>> 17));
    bits = (bits ^ (bits << 5));
    core0_seeder0_drawn <= bits;
end


always @(posedge clk) begin: core0_seeder0__scatter0_draw
    reg [3-1:0] ones;
    reg [3-1:0] raw;
    integer position;
    if ((core0_host_writes0_machines_value != 0)) begin
        core0_seeder0__scatter0_highest <= (core0_host_writes0_machines_value - 1);
    end
    for (position=0; position<3; position=position+1) begin
        ones[position] = ($signed($signed({1'b0, core0_seeder0__scatter0_highest}) >>> position) != 0);
    end
    core0_seeder0__scatter0_strides <= ones;
    raw = (core0_seeder0_drawn[3-1:0] & core0_seeder0__scatter0_strides);
    if ((raw > core0_seeder0__scatter0_highest)) begin
        core0_seeder0__scatter0_stride <= (($signed({1'b0, raw}) - $signed({1'b0, core0_seeder0__scatter0_highest})) - 1);
    end
    else begin
        core0_seeder0__scatter0_stride <= raw;
    end
end


always @(posedge clk) begin: core0_seeder0__scatter0_stride_on
    reg [4-1:0] further;
    further = (core0_seeder0_machine + core0_seeder0__scatter0_stride);
    if (((core0_seeder0__hand_on3_later_phase == 0) || (core0_seeder0__hand_on3_later_phase == 3))) begin
        core0_seeder0_machine <= core0_seeder0__hand_on3_later_item[3-1:0];
    end
    else if (core0_seeder0__hand_on3_later_first) begin
        core0_seeder0_machine <= core0_seeder0__scatter0_stride;
    end
    else if ((further > core0_seeder0__scatter0_highest)) begin
        core0_seeder0_machine <= (($signed({1'b0, further}) - $signed({1'b0, core0_seeder0__scatter0_highest})) - 1);
    end
    else begin
        core0_seeder0_machine <= further;
    end
end


always @(posedge clk) begin: core0_seeder0__sum_loads0_accumulate
    reg [23-1:0] added;
    core0_seeder0__sum_loads0_load <= core0_seeder0__sum_loads0_table[core0_seeder0_machine];
    if ((core0_seeder0_placed_valid && ((core0_seeder0_placed_phase == 0) || (core0_seeder0_placed_phase == 1)))) begin
        if ((core0_seeder0_placed_phase == 0)) begin
            added = 0;
        end
        else begin
            added = (core0_seeder0__sum_loads0_table[core0_seeder0_machine] + core0_seeder0_duration[16-1:0]);
        end
        core0_seeder0__sum_loads0_table[core0_seeder0_machine] <= added[22-1:0];
    end
end


always @(posedge clk) begin: core0_seeder0__sum_loads0_guard
    if (core0_sequencer0_control_restart) begin
        core0_sequencer0_control_too_wide <= 1'b0;
        core0_seeder0__sum_loads0_total <= 0;
    end
    else if ((core0_seeder0_placed_valid && (core0_seeder0_placed_phase == 0))) begin
        core0_seeder0__sum_loads0_total <= 0;
    end
    else if ((core0_seeder0_placed_valid && (core0_seeder0_placed_phase == 1))) begin
        core0_seeder0__sum_loads0_total <= (core0_seeder0__sum_loads0_total[22-1:0] + core0_seeder0_duration[16-1:0]);
        if ((core0_seeder0_duration[16] || core0_seeder0__sum_loads0_total[22])) begin
            core0_sequencer0_control_too_wide <= 1'b1;
        end
    end
    else if (core0_seeder0__sum_loads0_total[22]) begin
        core0_sequencer0_control_too_wide <= 1'b1;
    end
end


always @(posedge clk) begin: core0_seeder0__locate0_count
    if ((core0_seeder0__hand_on3_later_valid && (core0_seeder0__hand_on3_later_phase == 2) && core0_seeder0__hand_on3_later_first)) begin
        core0_seeder0__locate0_row <= 0;
        core0_seeder0__locate0_lane <= 0;
    end
    else if ((core0_seeder0__hand_on3_later_valid && (core0_seeder0__hand_on3_later_phase >= 2))) begin
        if ((core0_seeder0__locate0_lane == 7)) begin
            core0_seeder0__locate0_row <= (core0_seeder0__locate0_row + 1);
            core0_seeder0__locate0_lane <= 0;
        end
        else begin
            core0_seeder0__locate0_lane <= (core0_seeder0__locate0_lane + 1);
        end
    end
end


always @(posedge clk) begin: core0_seeder0__locate0_note
    core0_seeder0__locate0_target_valid <= (core0_seeder0_placed_valid && (core0_seeder0_placed_phase >= 2) && (!rst));
    core0_seeder0__locate0_target_row <= core0_seeder0__locate0_row;
    core0_seeder0__locate0_target_lane <= core0_seeder0__locate0_lane;
    core0_seeder0__locate0_target_start <= core0_seeder0_placed_start;
    if ((core0_seeder0_placed_valid && (core0_seeder0_placed_phase == 2))) begin
        core0_seeder0__locate0_extent_last_job <= {core0_seeder0__locate0_row, core0_seeder0__locate0_lane};
    end
    if ((core0_seeder0_placed_valid && (core0_seeder0_placed_phase == 3))) begin
        core0_seeder0__locate0_extent_last_row <= core0_seeder0__locate0_row;
        core0_seeder0__locate0_extent_last_lane <= core0_seeder0__locate0_lane;
    end
end



assign core0_seeder0_job = core0_seeder0_named_item[6-1:0];
assign core0_seeder0_reseed = (core0_seeder0_read_first && ((core0_seeder0_read_phase == 1) || (core0_seeder0_read_phase == 2)));


always @(posedge clk) begin: core0_seeder0_write
    reg ending;
    ending = 1'b0;
    ending = (core0_seeder0_placed_valid && core0_seeder0_placed_last && (core0_seeder0_placed_phase == 3) && (!rst));
    core0_seeder0_first_write <= ending;
    core0_sequencer0_control_seeded <= (ending && core0_seeder0_placed_last_start);
    core0_seeder0_first_start <= core0_seeder0_placed_start;
    core0_seeder0_neuron_machine <= core0_seeder0_machine;
    core0_seeder0_neuron_best <= core0_seeder0_machine;
    core0_seeder0_neuron_noise <= core0_seeder0_first_generator[24-1:0];
    core0_seeder0_first_generator <= core0_seeder0_noise;
    core0_seeder0_noise <= core0_seeder0_drawn;
    if ((core0_seeder0_placed_phase == 2)) begin
        core0_seeder0_neuron_duration <= core0_seeder0_duration[16-1:0];
    end
    else begin
        core0_seeder0_neuron_duration <= 0;
    end
end


always @(posedge clk) begin: core0_sweep0_walk
    if (rst) begin
        core0_read_addresses0_tag_valid <= 1'b0;
        core0_read_addresses0_tag_row <= 0;
        core0_read_addresses0_tag_start <= 0;
        core0_sweep0_waiting <= 1'b0;
    end
    else if (((!core0_read_addresses0_tag_valid) || (core0_sweep0_tag_last_row && core0_sweep0_tag_last_start))) begin
        core0_read_addresses0_tag_valid <= (core0_sequencer0_control_launch || core0_sweep0_waiting);
        core0_sweep0_waiting <= 1'b0;
        core0_read_addresses0_tag_row <= 0;
        core0_read_addresses0_tag_start <= 0;
        core0_sweep0_tag_first_row <= 1'b1;
        core0_sweep0_tag_last_row <= (core0_seeder0__locate0_extent_last_row == 0);
        core0_sweep0_tag_first_start <= 1'b1;
        core0_sweep0_tag_last_start <= (core0_host_writes0_starts_value == 1);
    end
    else begin
        core0_sweep0_waiting <= (core0_sequencer0_control_launch || core0_sweep0_waiting);
        core0_sweep0_tag_first_row <= core0_sweep0_tag_last_row;
        if (core0_sweep0_tag_last_row) begin
            core0_read_addresses0_tag_row <= 0;
            core0_read_addresses0_tag_start <= (core0_read_addresses0_tag_start + 1);
            core0_sweep0_tag_last_row <= (core0_seeder0__locate0_extent_last_row == 0);
            core0_sweep0_tag_first_start <= 1'b0;
            core0_sweep0_tag_last_start <= ((core0_read_addresses0_tag_start + 2) == core0_host_writes0_starts_value);
        end
        else begin
            core0_read_addresses0_tag_row <= (core0_read_addresses0_tag_row + 1);
            core0_sweep0_tag_last_row <= ((core0_read_addresses0_tag_row + 1) == core0_seeder0__locate0_extent_last_row);
        end
    end
end


always @(posedge clk) begin: core0_sweep0__hand_on0_0_shift
    core0_sweep0__hand_on0_0_later_valid <= (core0_read_addresses0_tag_valid && (!rst));
    core0_sweep0__hand_on0_0_later_first_row <= core0_sweep0_tag_first_row;
    core0_sweep0__hand_on0_0_later_last_row <= core0_sweep0_tag_last_row;
    core0_sweep0__hand_on0_0_later_first_start <= core0_sweep0_tag_first_start;
    core0_sweep0__hand_on0_0_later_last_start <= core0_sweep0_tag_last_start;
    core0_sweep0__hand_on0_0_later_row <= core0_read_addresses0_tag_row;
    core0_sweep0__hand_on0_0_later_start <= core0_read_addresses0_tag_start;
end


always @(posedge clk) begin: core0_sweep0__hand_on1_0_shift
    core0_sweep0__hand_on1_0_later_valid <= (core0_sweep0__hand_on0_0_later_valid && (!rst));
    core0_sweep0__hand_on1_0_later_first_row <= core0_sweep0__hand_on0_0_later_first_row;
    core0_sweep0__hand_on1_0_later_last_row <= core0_sweep0__hand_on0_0_later_last_row;
    core0_sweep0__hand_on1_0_later_first_start <= core0_sweep0__hand_on0_0_later_first_start;
    core0_sweep0__hand_on1_0_later_last_start <= core0_sweep0__hand_on0_0_later_last_start;
    core0_sweep0__hand_on1_0_later_row <= core0_sweep0__hand_on0_0_later_row;
    core0_sweep0__hand_on1_0_later_start <= core0_sweep0__hand_on0_0_later_start;
end


always @(posedge clk) begin: core0_sweep0__hand_on2_0_shift
    core0_sweep0__hand_on2_0_later_valid <= (core0_sweep0__hand_on1_0_later_valid && (!rst));
    core0_sweep0__hand_on2_0_later_first_row <= core0_sweep0__hand_on1_0_later_first_row;
    core0_sweep0__hand_on2_0_later_last_row <= core0_sweep0__hand_on1_0_later_last_row;
    core0_sweep0__hand_on2_0_later_first_start <= core0_sweep0__hand_on1_0_later_first_start;
    core0_sweep0__hand_on2_0_later_last_start <= core0_sweep0__hand_on1_0_later_last_start;
    core0_sweep0__hand_on2_0_later_row <= core0_sweep0__hand_on1_0_later_row;
    core0_sweep0__hand_on2_0_later_start <= core0_sweep0__hand_on1_0_later_start;
end


always @(posedge clk) begin: core0_sweep0__hand_on3_0_shift
    core0_sweep0__hand_on3_0_later_valid <= (core0_sweep0__hand_on2_0_later_valid && (!rst));
    core0_sweep0__hand_on3_0_later_first_row <= core0_sweep0__hand_on2_0_later_first_row;
    core0_sweep0__hand_on3_0_later_last_row <= core0_sweep0__hand_on2_0_later_last_row;
    core0_sweep0__hand_on3_0_later_first_start <= core0_sweep0__hand_on2_0_later_first_start;
    core0_sweep0__hand_on3_0_later_last_start <= core0_sweep0__hand_on2_0_later_last_start;
    core0_sweep0__hand_on3_0_later_row <= core0_sweep0__hand_on2_0_later_row;
    core0_sweep0__hand_on3_0_later_start <= core0_sweep0__hand_on2_0_later_start;
end


always @(posedge clk) begin: core0_sweep0__hand_on4_0_shift
    core0_sweep0__hand_on4_0_later_valid <= (core0_sweep0__hand_on3_0_later_valid && (!rst));
    core0_sweep0__hand_on4_0_later_first_row <= core0_sweep0__hand_on3_0_later_first_row;
    core0_sweep0__hand_on4_0_later_last_row <= core0_sweep0__hand_on3_0_later_last_row;
    core0_sweep0__hand_on4_0_later_first_start <= core0_sweep0__hand_on3_0_later_first_start;
    core0_sweep0__hand_on4_0_later_last_start <= core0_sweep0__hand_on3_0_later_last_start;
    core0_sweep0__hand_on4_0_later_row <= core0_sweep0__hand_on3_0_later_row;
    core0_sweep0__hand_on4_0_later_start <= core0_sweep0__hand_on3_0_later_start;
end


always @(posedge clk) begin: core0_sweep0__hand_on5_shift
    core0_sweep0__hand_on5_later_valid <= (core0_sweep0__hand_on4_0_later_valid && (!rst));
    core0_sweep0__hand_on5_later_first_row <= core0_sweep0__hand_on4_0_later_first_row;
    core0_sweep0__hand_on5_later_last_row <= core0_sweep0__hand_on4_0_later_last_row;
    core0_sweep0__hand_on5_later_first_start <= core0_sweep0__hand_on4_0_later_first_start;
    core0_sweep0__hand_on5_later_last_start <= core0_sweep0__hand_on4_0_later_last_start;
    core0_sweep0__hand_on5_later_row <= core0_sweep0__hand_on4_0_later_row;
    core0_sweep0__hand_on5_later_start <= core0_sweep0__hand_on4_0_later_start;
end


always @(posedge clk) begin: core0_sweep0__hand_on6_shift
    core0_sweep0__hand_on6_later_valid <= (core0_sweep0__hand_on5_later_valid && (!rst));
    core0_sweep0__hand_on6_later_first_row <= core0_sweep0__hand_on5_later_first_row;
    core0_sweep0__hand_on6_later_last_row <= core0_sweep0__hand_on5_later_last_row;
    core0_sweep0__hand_on6_later_first_start <= core0_sweep0__hand_on5_later_first_start;
    core0_sweep0__hand_on6_later_last_start <= core0_sweep0__hand_on5_later_last_start;
    core0_sweep0__hand_on6_later_row <= core0_sweep0__hand_on5_later_row;
    core0_sweep0__hand_on6_later_start <= core0_sweep0__hand_on5_later_start;
end


always @(posedge clk) begin: core0_sweep0__hand_on7_shift
    core0_sweep0__hand_on7_later_valid <= (core0_sweep0__hand_on6_later_valid && (!rst));
    core0_sweep0__hand_on7_later_first_row <= core0_sweep0__hand_on6_later_first_row;
    core0_sweep0__hand_on7_later_last_row <= core0_sweep0__hand_on6_later_last_row;
    core0_sweep0__hand_on7_later_first_start <= core0_sweep0__hand_on6_later_first_start;
    core0_sweep0__hand_on7_later_last_start <= core0_sweep0__hand_on6_later_last_start;
    core0_sweep0__hand_on7_later_row <= core0_sweep0__hand_on6_later_row;
    core0_sweep0__hand_on7_later_start <= core0_sweep0__hand_on6_later_start;
end


always @(posedge clk) begin: core0_sweep0__hand_on8_shift
    core0_sweep0__hand_on8_later_valid <= (core0_sweep0__hand_on7_later_valid && (!rst));
    core0_sweep0__hand_on8_later_first_row <= core0_sweep0__hand_on7_later_first_row;
    core0_sweep0__hand_on8_later_last_row <= core0_sweep0__hand_on7_later_last_row;
    core0_sweep0__hand_on8_later_first_start <= core0_sweep0__hand_on7_later_first_start;
    core0_sweep0__hand_on8_later_last_start <= core0_sweep0__hand_on7_later_last_start;
    core0_sweep0__hand_on8_later_row <= core0_sweep0__hand_on7_later_row;
    core0_sweep0__hand_on8_later_start <= core0_sweep0__hand_on7_later_start;
end


always @(posedge clk) begin: core0_sweep0__hand_on9_shift
    core0_sweep0__hand_on9_later_valid <= (core0_sweep0__hand_on8_later_valid && (!rst));
    core0_sweep0__hand_on9_later_first_row <= core0_sweep0__hand_on8_later_first_row;
    core0_sweep0__hand_on9_later_last_row <= core0_sweep0__hand_on8_later_last_row;
    core0_sweep0__hand_on9_later_first_start <= core0_sweep0__hand_on8_later_first_start;
    core0_sweep0__hand_on9_later_last_start <= core0_sweep0__hand_on8_later_last_start;
    core0_sweep0__hand_on9_later_row <= core0_sweep0__hand_on8_later_row;
    core0_sweep0__hand_on9_later_start <= core0_sweep0__hand_on8_later_start;
end


always @(posedge clk) begin: core0_sweep0__hand_on10_shift
    core0_sweep0__hand_on10_later_valid <= (core0_sweep0__hand_on9_later_valid && (!rst));
    core0_sweep0__hand_on10_later_first_row <= core0_sweep0__hand_on9_later_first_row;
    core0_sweep0__hand_on10_later_last_row <= core0_sweep0__hand_on9_later_last_row;
    core0_sweep0__hand_on10_later_first_start <= core0_sweep0__hand_on9_later_first_start;
    core0_sweep0__hand_on10_later_last_start <= core0_sweep0__hand_on9_later_last_start;
    core0_sweep0__hand_on10_later_row <= core0_sweep0__hand_on9_later_row;
    core0_sweep0__hand_on10_later_start <= core0_sweep0__hand_on9_later_start;
end


always @(posedge clk) begin: core0_sweep0__hand_on11_shift
    core0_sweep0__hand_on11_later_valid <= (core0_sweep0__hand_on10_later_valid && (!rst));
    core0_sweep0__hand_on11_later_first_row <= core0_sweep0__hand_on10_later_first_row;
    core0_sweep0__hand_on11_later_last_row <= core0_sweep0__hand_on10_later_last_row;
    core0_sweep0__hand_on11_later_first_start <= core0_sweep0__hand_on10_later_first_start;
    core0_sweep0__hand_on11_later_last_start <= core0_sweep0__hand_on10_later_last_start;
    core0_sweep0__hand_on11_later_row <= core0_sweep0__hand_on10_later_row;
    core0_sweep0__hand_on11_later_start <= core0_sweep0__hand_on10_later_start;
end


always @(posedge clk) begin: core0_sweep0__hand_on12_shift
    core0_sequencer0_leaving_valid <= (core0_sweep0__hand_on11_later_valid && (!rst));
    core0_sweep0__hand_on12_later_first_row <= core0_sweep0__hand_on11_later_first_row;
    core0_sequencer0_leaving_last_row <= core0_sweep0__hand_on11_later_last_row;
    core0_sequencer0_leaving_first_start <= core0_sweep0__hand_on11_later_first_start;
    core0_sequencer0_leaving_last_start <= core0_sweep0__hand_on11_later_last_start;
    core0_sweep0__hand_on12_later_row <= core0_sweep0__hand_on11_later_row;
    core0_sweep0__hand_on12_later_start <= core0_sweep0__hand_on11_later_start;
end


always @(posedge clk) begin: core0_records0_delay20_shift
    core0_records0_late_outcome <= core0_records0_new_outcome;
end


always @(posedge clk) begin: core0_records0_ram2_access
    if (core0_records0_writing) begin
        core0_records0_ram2_words[core0_records0_at] <= core0_records0_written_outcome;
    end
    core0_records0_ram2_fetched <= core0_records0_ram2_words[core0_record_at];
    core0_records0_fetched_outcome <= core0_records0_ram2_fetched;
end


always @(posedge clk) begin: core0_records0_ram3_access
    if (core0_records0_writing) begin
        core0_records0_ram3_words[core0_records0_at] <= core0_records0_written_record;
    end
    core0_records0_ram3_fetched <= core0_records0_ram3_words[core0_record_at];
    core0_records0_for_sweep <= core0_records0_ram3_fetched;
end


always @(posedge clk) begin: core0_records0_ram4_access
    if (core0_records0_writing) begin
        core0_records0_ram4_words[core0_records0_at] <= core0_records0_written_record;
    end
    core0_records0_ram4_fetched <= core0_records0_ram4_words[core0_sweep0__hand_on8_later_start];
    core0_records0_for_commit <= core0_records0_ram4_fetched;
end


always @(posedge clk) begin: core0_records0_delay21_shift
    core0_records0_read_outcome <= core0_records0_fetched_outcome;
end



assign core0_records0_unpack1__slice5_field = core0_records0_read_outcome[73-1:72];



assign core0_records0_unpack1__slice6_field = core0_records0_read_outcome[72-1:71];



assign core0_records0_unpack1__slice7_field = core0_records0_read_outcome[71-1:64];



assign core0_records0_unpack1__slice8_field = core0_records0_read_outcome[64-1:57];



assign core0_records0_unpack1__slice9_field = core0_records0_read_outcome[57-1:50];



assign core0_records0_unpack1__slice10_field = core0_records0_read_outcome[50-1:47];



assign core0_records0_unpack1__slice11_field = core0_records0_read_outcome[47-1:44];



assign core0_records0_unpack1__slice12_field = core0_records0_read_outcome[44-1:22];



assign core0_records0_unpack1__slice13_field = core0_records0_read_outcome[22-1:0];



assign core0_host_reads0__place_or_nobody0_present = core0_records0_for_sweep[125-1:124];



assign core0_host_reads0__place_or_nobody1_present = core0_records0_for_sweep[124-1:123];



assign core0_host_reads0_pick9_pick17_pick18_pick20_only = core0_records0_for_sweep[123-1:122];



assign core0_host_reads0__place_or_nobody0_place = core0_records0_for_sweep[122-1:115];



assign core0_host_reads0__place_or_nobody1_place = core0_records0_for_sweep[115-1:108];



assign core0_host_reads0_pick9_pick17_pick18_pick19_only = core0_records0_for_sweep[108-1:101];



assign core0_records0_unpack2__slice20_field = core0_records0_for_sweep[101-1:98];



assign core0_records0_unpack2__slice21_field = core0_records0_for_sweep[98-1:76];



assign core0_records0_unpack2__slice22_field = core0_records0_for_sweep[76-1:54];



assign core0_host_reads0__halves1_value = core0_records0_for_sweep[54-1:32];



assign core0_host_reads0_pick9_pick17_pick21_only = core0_records0_for_sweep[32-1:0];



assign core0_records0_unpack3__slice25_field = core0_records0_for_commit[125-1:124];



assign core0_records0_unpack3__slice26_field = core0_records0_for_commit[124-1:123];



assign core0_records0_unpack3__slice27_field = core0_records0_for_commit[123-1:122];



assign core0_records0_unpack3__slice28_field = core0_records0_for_commit[122-1:115];



assign core0_records0_unpack3__slice29_field = core0_records0_for_commit[115-1:108];



assign core0_records0_unpack3__slice30_field = core0_records0_for_commit[108-1:101];



assign core0_records0_unpack3__slice31_field = core0_records0_for_commit[101-1:98];



assign core0_records0_unpack3__slice32_field = core0_records0_for_commit[98-1:76];



assign core0_records0_unpack3__slice33_field = core0_records0_for_commit[76-1:54];



assign core0_records0_unpack3__slice34_field = core0_records0_for_commit[54-1:32];



assign core0_records0_unpack3__slice35_field = core0_records0_for_commit[32-1:0];


always @(core0_sweep0__hand_on12_later_start, core0_seeder0_first_generator, core0_seeder0_first_start, core0_seeder0_first_write, core0_write, core0_records0_late_outcome, core0_records0_new_record) begin: core0_records0_choose
    core0_records0_writing = (core0_write || core0_seeder0_first_write);
    if (core0_seeder0_first_write) begin
        core0_records0_at = core0_seeder0_first_start;
        core0_records0_written_outcome = 0;
        core0_records0_written_record = core0_seeder0_first_generator;
    end
    else begin
        core0_records0_at = core0_sweep0__hand_on12_later_start;
        core0_records0_written_outcome = core0_records0_late_outcome;
        core0_records0_written_record = core0_records0_new_record;
    end
end


always @(posedge clk) begin: core0_cooling0_prepare
    reg [16-1:0] ones;
    integer position;
    for (position=0; position<16; position=position+1) begin
        ones[position] = (position < $signed({1'b0, core0_host_writes0_top_level_value}));
    end
    core0_cooling0_top_reach <= ones;
end


always @(posedge clk) begin: core0_cooling0_lengthen
    core0_cooling0_longer <= (core0_cooling0_span + (core0_cooling0_span >>> 1));
    if ((core0_cooling0_longer < core0_host_writes0_longest_span_value)) begin
        core0_cooling0_next_span <= core0_cooling0_longer;
    end
    else begin
        core0_cooling0_next_span <= core0_host_writes0_longest_span_value;
    end
end


always @(posedge clk) begin: core0_cooling0_advance
    if (core0_sequencer0_control_restart) begin
        core0_reach <= core0_cooling0_top_reach;
        core0_cooling0_span <= core0_host_writes0_first_span_value;
        core0_cooling0_left <= core0_host_writes0_first_span_value;
        core0_aiming <= (core0_host_writes0_aiming_steps_value != 0);
        core0_cooling0_aiming_left <= core0_host_writes0_aiming_steps_value;
    end
    else if ((core0_sweep0__hand_on1_0_later_valid && core0_sweep0__hand_on1_0_later_last_row && core0_sweep0__hand_on1_0_later_last_start)) begin
        if (core0_aiming) begin
            core0_aiming <= (core0_cooling0_aiming_left != 1);
            core0_cooling0_aiming_left <= (core0_cooling0_aiming_left - 1);
        end
        if ((core0_cooling0_left > 1)) begin
            core0_cooling0_left <= (core0_cooling0_left - 1);
        end
        else if (core0_reach[0]) begin
            core0_reach <= (core0_reach >>> 1);
            core0_cooling0_left <= core0_cooling0_span;
        end
        else begin
            core0_reach <= core0_cooling0_top_reach;
            core0_cooling0_span <= core0_cooling0_next_span;
            core0_cooling0_left <= core0_cooling0_next_span;
        end
    end
end


always @(posedge clk) begin: core0_offer0__room0_subtract
    if ((core0_offer0_target > core0_offer0_load)) begin
        core0_offer0__room0_room <= (core0_offer0_target - core0_offer0_load);
    end
    else begin
        core0_offer0__room0_room <= 0;
    end
end


always @(posedge clk) begin: core0_offer0__room1_subtract
    if ((core0_offer0_target > core0_offer0_rest)) begin
        core0_offer0__room1_room <= (core0_offer0_target - core0_offer0_rest);
    end
    else begin
        core0_offer0__room1_room <= 0;
    end
end


always @(posedge clk) begin: core0_offer0__room2_subtract
    if ((core0_offer0_target > core0_offer0_offered)) begin
        core0_offer0__room2_room <= (core0_offer0_target - core0_offer0_offered);
    end
    else begin
        core0_offer0__room2_room <= 0;
    end
end


always @(posedge clk) begin: core0_offer0_delay22_delay23_shift
    core0_offer0_delay22_halfway <= core0_host_reads0__place_or_nobody0_place;
end


always @(posedge clk) begin: core0_offer0_delay22_delay24_shift
    core0_offer0_delay22_target <= core0_offer0_delay22_halfway;
end


always @(posedge clk) begin: core0_offer0_delay25_delay26_shift
    core0_offer0_delay25_halfway <= core0_host_reads0_pick9_pick17_pick18_pick19_only;
end


always @(posedge clk) begin: core0_offer0_delay25_delay27_shift
    core0_offer0_delay25_target <= core0_offer0_delay25_halfway;
end


always @(posedge clk) begin: core0_offer0_delay28_delay29_shift
    core0_offer0_delay28_halfway <= core0_records0_unpack2__slice20_field;
end


always @(posedge clk) begin: core0_offer0_delay28_delay30_shift
    core0_offer0_delay28_target <= core0_offer0_delay28_halfway;
end


always @(posedge clk) begin: core0_offer0_aim
    if ((core0_aiming || (core0_host_reads0__halves1_value == 0))) begin
        core0_offer0_target <= core0_host_writes0_bound_value;
    end
    else begin
        core0_offer0_target <= (core0_host_reads0__halves1_value - 1);
    end
    if (((!core0_aiming) && (core0_host_reads0_pick9_pick17_pick21_only[32-1:28] == 0))) begin
        core0_offer0_burst <= core0_reach;
    end
    else begin
        core0_offer0_burst <= 0;
    end
    core0_offer0_load <= core0_records0_unpack2__slice21_field;
    core0_offer0_offered <= core0_records0_unpack2__slice22_field;
    core0_offer0_rest <= (core0_records0_unpack2__slice21_field - core0_records0_unpack2__slice22_field);
end


always @(posedge clk) begin: core0_offer0_hand_on
    core0_offer0_terms_target <= core0_offer0_target;
    core0_offer0_terms_offered <= core0_offer0_offered;
    core0_offer0_terms_reach <= core0_offer0_burst;
end


always @(core0_sweep0__hand_on3_0_later_row, core0_seeder0__locate0_target_start, core0_seeder0__locate0_target_lane, core0_sweep0__hand_on3_0_later_start, core0_seeder0__locate0_target_row, core0_seeder0__locate0_target_valid) begin: core0__write_port0_choose
    core0__write_port0_access_seeding = core0_seeder0__locate0_target_valid;
    core0__write_port0_access_seed_lane = core0_seeder0__locate0_target_lane;
    if (core0_seeder0__locate0_target_valid) begin
        core0__write_port0_access_write_at = {core0_seeder0__locate0_target_row, core0_seeder0__locate0_target_start};
    end
    else begin
        core0__write_port0_access_write_at = {core0_sweep0__hand_on3_0_later_row, core0_sweep0__hand_on3_0_later_start};
    end
end


always @(posedge clk) begin: core0__auction0_lane0_ram5_access
    if (core0__auction0_lane0_write) begin
        core0__auction0_lane0_ram5_words[core0__write_port0_access_write_at] <= core0__auction0_lane0_written;
    end
    core0__auction0_lane0_ram5_fetched <= core0__auction0_lane0_ram5_words[core0_read_addresses0_neuron_at];
    core0_host_reads0_pick22_pick23_pick24_pick25_only <= core0__auction0_lane0_ram5_fetched;
end



assign core0__auction0_lane0_old_duration = core0_host_reads0_pick22_pick23_pick24_pick25_only[68-1:52];



assign core0__auction0_lane0_unpack4__slice37_field = core0_host_reads0_pick22_pick23_pick24_pick25_only[52-1:30];



assign core0__auction0_lane0_old_machine = core0_host_reads0_pick22_pick23_pick24_pick25_only[30-1:27];



assign core0__auction0_lane0_old_best = core0_host_reads0_pick22_pick23_pick24_pick25_only[27-1:24];



assign core0__auction0_lane0_unpack4__slice40_field = core0_host_reads0_pick22_pick23_pick24_pick25_only[24-1:0];


always @(posedge clk) begin: core0__auction0_lane0_follow0_move
    reg leaves;
    core0__auction0_lane0_follow0_machine <= core0__auction0_lane0_old_machine;
    core0__auction0_lane0_follow0_load <= core0__auction0_lane0_unpack4__slice37_field;
    if (core0_records0_unpack1__slice6_field) begin
        leaves = 1'b0;
        leaves = ((core0__auction0_lane0_old_duration != 0) && ((core0__auction0_lane0_place == core0_records0_unpack1__slice7_field) || (core0__auction0_lane0_place == core0_records0_unpack1__slice8_field) || (core0__auction0_lane0_place == core0_records0_unpack1__slice9_field)));
        if ((((core0__auction0_lane0_old_machine == core0_records0_unpack1__slice10_field) && leaves) || ((core0__auction0_lane0_old_machine == core0_records0_unpack1__slice11_field) && (!leaves)))) begin
            core0__auction0_lane0_follow0_machine <= core0_records0_unpack1__slice11_field;
            core0__auction0_lane0_follow0_load <= core0_records0_unpack1__slice13_field;
        end
        else if (((core0__auction0_lane0_old_machine == core0_records0_unpack1__slice10_field) || (core0__auction0_lane0_old_machine == core0_records0_unpack1__slice11_field))) begin
            core0__auction0_lane0_follow0_machine <= core0_records0_unpack1__slice10_field;
            core0__auction0_lane0_follow0_load <= core0_records0_unpack1__slice12_field;
        end
    end
end


always @(posedge clk) begin: core0__auction0_lane0_bid0_delay31_delay32_shift
    core0__auction0_lane0_bid0_delay31_halfway <= core0__auction0_lane0_bid0_carried;
end


always @(posedge clk) begin: core0__auction0_lane0_bid0_delay31_delay33_shift
    core0__auction0_lane0_bid0_late_carried <= core0__auction0_lane0_bid0_delay31_halfway;
end


always @(posedge clk) begin: core0__auction0_lane0_bid0_compare
    reg [48-1:0] doubled;
    core0__auction0_lane0_bid0_busy <= core0__auction0_lane0_active;
    if (core0__auction0_lane0_active) begin
        doubled = {core0__auction0_lane0_new_noise, core0__auction0_lane0_new_noise};
        core0__auction0_lane0_bid0_bidding <= ((core0__auction0_lane0_follow0_machine != core0_offer0_delay28_target) && (core0__auction0_lane0_new_duration != core0_offer0_terms_offered));
        core0__auction0_lane0_bid0_mating <= ((core0__auction0_lane0_follow0_machine == core0_offer0_delay28_target) && (core0__auction0_lane0_new_duration != 0) && (core0__auction0_lane0_new_place != core0_offer0_delay22_target));
        core0__auction0_lane0_bid0_alive <= (core0__auction0_lane0_new_duration != 0);
        core0__auction0_lane0_bid0_in_turn <= (core0__auction0_lane0_new_place == core0_offer0_delay25_target);
        core0__auction0_lane0_bid0_fraction <= core0__auction0_lane0_new_noise[8-1:0];
        core0__auction0_lane0_bid0_credit <= (core0_offer0__room0_room + (doubled[24-1:8] & core0_offer0_terms_reach));
        core0__auction0_lane0_bid0_without <= (core0__auction0_lane0_follow0_load - core0__auction0_lane0_new_duration);
        core0__auction0_lane0_bid0_other_room <= core0_offer0__room2_room;
        if ((core0__auction0_lane0_follow0_load > core0_offer0_terms_target)) begin
            core0__auction0_lane0_bid0_over <= core0__auction0_lane0_follow0_load;
        end
        else begin
            core0__auction0_lane0_bid0_over <= core0_offer0_terms_target;
        end
        if ((core0__auction0_lane0_new_duration > core0_offer0__room1_room)) begin
            core0__auction0_lane0_bid0_taken <= core0__auction0_lane0_new_duration;
        end
        else begin
            core0__auction0_lane0_bid0_taken <= core0_offer0__room1_room;
        end
    end
end


always @(posedge clk) begin: core0__auction0_lane0_bid0_add
    core0__auction0_lane0_bid0_late_busy <= core0__auction0_lane0_bid0_busy;
    if (core0__auction0_lane0_bid0_busy) begin
        core0__auction0_lane0_bid0_late_bidding <= core0__auction0_lane0_bid0_bidding;
        core0__auction0_lane0_bid0_late_mating <= core0__auction0_lane0_bid0_mating;
        core0__auction0_lane0_bid0_late_alive <= core0__auction0_lane0_bid0_alive;
        core0__auction0_lane0_bid0_late_in_turn <= core0__auction0_lane0_bid0_in_turn;
        core0__auction0_lane0_bid0_late_fraction <= core0__auction0_lane0_bid0_fraction;
        core0__auction0_lane0_bid0_balance <= ((core0__auction0_lane0_bid0_credit + core0__auction0_lane0_bid0_over) - core0__auction0_lane0_bid0_taken);
        if ((core0__auction0_lane0_bid0_without > core0__auction0_lane0_bid0_other_room)) begin
            core0__auction0_lane0_bid0_given <= core0__auction0_lane0_bid0_without;
        end
        else begin
            core0__auction0_lane0_bid0_given <= core0__auction0_lane0_bid0_other_room;
        end
    end
end


always @(posedge clk) begin: core0__auction0_lane0_bid0_enter
    reg [18-1:0] amount;
    reg [27-1:0] bid_key;
    reg [31-1:0] fullest_key;
    reg [1-1:0] turn_key;
    bid_key = 0;
    fullest_key = 0;
    turn_key = 0;
    if (core0__auction0_lane0_bid0_late_busy) begin
        if ((core0__auction0_lane0_bid0_late_bidding && (core0__auction0_lane0_bid0_balance >= core0__auction0_lane0_bid0_given))) begin
            amount = (core0__auction0_lane0_bid0_balance - core0__auction0_lane0_bid0_given);
            bid_key = {core0__auction0_lane0_bid0_late_bidding, amount, core0__auction0_lane0_bid0_late_fraction};
        end
        else if (core0__auction0_lane0_bid0_late_mating) begin
            bid_key = {core0__auction0_lane0_bid0_late_mating, core0__auction0_lane0_bid0_late_fraction};
        end
        fullest_key = {core0__auction0_lane0_bid0_late_carried[22-1:0], core0__auction0_lane0_bid0_late_alive, core0__auction0_lane0_bid0_late_fraction};
        turn_key = core0__auction0_lane0_bid0_late_in_turn;
    end
    core0__auction0_lane0_bid0_bid_entry <= {bid_key, core0__auction0_lane0_bid0_late_carried};
    core0__auction0_lane0_bid0_fullest_entry <= {fullest_key, core0__auction0_lane0_bid0_late_carried};
    core0__auction0_lane0_bid0_turn_entry <= {turn_key, core0__auction0_lane0_bid0_late_carried};
end


always @(core0_sweep0__hand_on2_0_later_row) begin: core0__auction0_lane0_name
    reg [3-1:0] own;
    own = 3'h0;
    own = 0;
    core0__auction0_lane0_place = {core0_sweep0__hand_on2_0_later_row, own};
end


always @(posedge clk) begin: core0__auction0_lane0_update
    core0__auction0_lane0_active <= (core0_sweep0__hand_on2_0_later_valid && ((!core0_sweep0__hand_on2_0_later_last_row) || (0 <= core0_seeder0__locate0_extent_last_lane)));
    core0__auction0_lane0_new_place <= core0__auction0_lane0_place;
    core0__auction0_lane0_new_duration <= core0__auction0_lane0_old_duration;
    core0__auction0_lane0_new_noise <= core0__auction0_wrapped;
    if (core0_records0_unpack1__slice5_field) begin
        core0__auction0_lane0_new_best <= core0__auction0_lane0_old_machine;
    end
    else begin
        core0__auction0_lane0_new_best <= core0__auction0_lane0_old_best;
    end
end


always @(core0__auction0_lane0_active, core0__auction0_lane0_updated, core0__auction0_lane0_access_seed, core0__write_port0_access_seed_lane, core0__write_port0_access_seeding) begin: core0__auction0_lane0_write_back
    if (core0__write_port0_access_seeding) begin
        core0__auction0_lane0_write = (core0__write_port0_access_seed_lane == 0);
        core0__auction0_lane0_written = core0__auction0_lane0_access_seed;
    end
    else begin
        core0__auction0_lane0_write = core0__auction0_lane0_active;
        core0__auction0_lane0_written = core0__auction0_lane0_updated;
    end
end


always @(posedge clk) begin: core0__auction0_lane1_ram6_access
    if (core0__auction0_lane1_write) begin
        core0__auction0_lane1_ram6_words[core0__write_port0_access_write_at] <= core0__auction0_lane1_written;
    end
    core0__auction0_lane1_ram6_fetched <= core0__auction0_lane1_ram6_words[core0_read_addresses0_neuron_at];
    core0_host_reads0_pick22_pick23_pick24_pick26_only <= core0__auction0_lane1_ram6_fetched;
end



assign core0__auction0_lane1_old_duration = core0_host_reads0_pick22_pick23_pick24_pick26_only[68-1:52];



assign core0__auction0_lane1_unpack5__slice42_field = core0_host_reads0_pick22_pick23_pick24_pick26_only[52-1:30];



assign core0__auction0_lane1_old_machine = core0_host_reads0_pick22_pick23_pick24_pick26_only[30-1:27];



assign core0__auction0_lane1_old_best = core0_host_reads0_pick22_pick23_pick24_pick26_only[27-1:24];



assign core0__auction0_lane1_unpack5__slice45_field = core0_host_reads0_pick22_pick23_pick24_pick26_only[24-1:0];


always @(posedge clk) begin: core0__auction0_lane1_follow1_move
    reg leaves;
    core0__auction0_lane1_follow1_machine <= core0__auction0_lane1_old_machine;
    core0__auction0_lane1_follow1_load <= core0__auction0_lane1_unpack5__slice42_field;
    if (core0_records0_unpack1__slice6_field) begin
        leaves = 1'b0;
        leaves = ((core0__auction0_lane1_old_duration != 0) && ((core0__auction0_lane1_place == core0_records0_unpack1__slice7_field) || (core0__auction0_lane1_place == core0_records0_unpack1__slice8_field) || (core0__auction0_lane1_place == core0_records0_unpack1__slice9_field)));
        if ((((core0__auction0_lane1_old_machine == core0_records0_unpack1__slice10_field) && leaves) || ((core0__auction0_lane1_old_machine == core0_records0_unpack1__slice11_field) && (!leaves)))) begin
            core0__auction0_lane1_follow1_machine <= core0_records0_unpack1__slice11_field;
            core0__auction0_lane1_follow1_load <= core0_records0_unpack1__slice13_field;
        end
        else if (((core0__auction0_lane1_old_machine == core0_records0_unpack1__slice10_field) || (core0__auction0_lane1_old_machine == core0_records0_unpack1__slice11_field))) begin
            core0__auction0_lane1_follow1_machine <= core0_records0_unpack1__slice10_field;
            core0__auction0_lane1_follow1_load <= core0_records0_unpack1__slice12_field;
        end
    end
end


always @(posedge clk) begin: core0__auction0_lane1_bid1_delay34_delay35_shift
    core0__auction0_lane1_bid1_delay34_halfway <= core0__auction0_lane1_bid1_carried;
end


always @(posedge clk) begin: core0__auction0_lane1_bid1_delay34_delay36_shift
    core0__auction0_lane1_bid1_late_carried <= core0__auction0_lane1_bid1_delay34_halfway;
end


always @(posedge clk) begin: core0__auction0_lane1_bid1_compare
    reg [48-1:0] doubled;
    core0__auction0_lane1_bid1_busy <= core0__auction0_lane1_active;
    if (core0__auction0_lane1_active) begin
        doubled = {core0__auction0_lane1_new_noise, core0__auction0_lane1_new_noise};
        core0__auction0_lane1_bid1_bidding <= ((core0__auction0_lane1_follow1_machine != core0_offer0_delay28_target) && (core0__auction0_lane1_new_duration != core0_offer0_terms_offered));
        core0__auction0_lane1_bid1_mating <= ((core0__auction0_lane1_follow1_machine == core0_offer0_delay28_target) && (core0__auction0_lane1_new_duration != 0) && (core0__auction0_lane1_new_place != core0_offer0_delay22_target));
        core0__auction0_lane1_bid1_alive <= (core0__auction0_lane1_new_duration != 0);
        core0__auction0_lane1_bid1_in_turn <= (core0__auction0_lane1_new_place == core0_offer0_delay25_target);
        core0__auction0_lane1_bid1_fraction <= core0__auction0_lane1_new_noise[8-1:0];
        core0__auction0_lane1_bid1_credit <= (core0_offer0__room0_room + (doubled[24-1:8] & core0_offer0_terms_reach));
        core0__auction0_lane1_bid1_without <= (core0__auction0_lane1_follow1_load - core0__auction0_lane1_new_duration);
        core0__auction0_lane1_bid1_other_room <= core0_offer0__room2_room;
        if ((core0__auction0_lane1_follow1_load > core0_offer0_terms_target)) begin
            core0__auction0_lane1_bid1_over <= core0__auction0_lane1_follow1_load;
        end
        else begin
            core0__auction0_lane1_bid1_over <= core0_offer0_terms_target;
        end
        if ((core0__auction0_lane1_new_duration > core0_offer0__room1_room)) begin
            core0__auction0_lane1_bid1_taken <= core0__auction0_lane1_new_duration;
        end
        else begin
            core0__auction0_lane1_bid1_taken <= core0_offer0__room1_room;
        end
    end
end


always @(posedge clk) begin: core0__auction0_lane1_bid1_add
    core0__auction0_lane1_bid1_late_busy <= core0__auction0_lane1_bid1_busy;
    if (core0__auction0_lane1_bid1_busy) begin
        core0__auction0_lane1_bid1_late_bidding <= core0__auction0_lane1_bid1_bidding;
        core0__auction0_lane1_bid1_late_mating <= core0__auction0_lane1_bid1_mating;
        core0__auction0_lane1_bid1_late_alive <= core0__auction0_lane1_bid1_alive;
        core0__auction0_lane1_bid1_late_in_turn <= core0__auction0_lane1_bid1_in_turn;
        core0__auction0_lane1_bid1_late_fraction <= core0__auction0_lane1_bid1_fraction;
        core0__auction0_lane1_bid1_balance <= ((core0__auction0_lane1_bid1_credit + core0__auction0_lane1_bid1_over) - core0__auction0_lane1_bid1_taken);
        if ((core0__auction0_lane1_bid1_without > core0__auction0_lane1_bid1_other_room)) begin
            core0__auction0_lane1_bid1_given <= core0__auction0_lane1_bid1_without;
        end
        else begin
            core0__auction0_lane1_bid1_given <= core0__auction0_lane1_bid1_other_room;
        end
    end
end


always @(posedge clk) begin: core0__auction0_lane1_bid1_enter
    reg [18-1:0] amount;
    reg [27-1:0] bid_key;
    reg [31-1:0] fullest_key;
    reg [1-1:0] turn_key;
    bid_key = 0;
    fullest_key = 0;
    turn_key = 0;
    if (core0__auction0_lane1_bid1_late_busy) begin
        if ((core0__auction0_lane1_bid1_late_bidding && (core0__auction0_lane1_bid1_balance >= core0__auction0_lane1_bid1_given))) begin
            amount = (core0__auction0_lane1_bid1_balance - core0__auction0_lane1_bid1_given);
            bid_key = {core0__auction0_lane1_bid1_late_bidding, amount, core0__auction0_lane1_bid1_late_fraction};
        end
        else if (core0__auction0_lane1_bid1_late_mating) begin
            bid_key = {core0__auction0_lane1_bid1_late_mating, core0__auction0_lane1_bid1_late_fraction};
        end
        fullest_key = {core0__auction0_lane1_bid1_late_carried[22-1:0], core0__auction0_lane1_bid1_late_alive, core0__auction0_lane1_bid1_late_fraction};
        turn_key = core0__auction0_lane1_bid1_late_in_turn;
    end
    core0__auction0_lane1_bid1_bid_entry <= {bid_key, core0__auction0_lane1_bid1_late_carried};
    core0__auction0_lane1_bid1_fullest_entry <= {fullest_key, core0__auction0_lane1_bid1_late_carried};
    core0__auction0_lane1_bid1_turn_entry <= {turn_key, core0__auction0_lane1_bid1_late_carried};
end


always @(core0_sweep0__hand_on2_0_later_row) begin: core0__auction0_lane1_name
    reg [3-1:0] own;
    own = 3'h0;
    own = 1;
    core0__auction0_lane1_place = {core0_sweep0__hand_on2_0_later_row, own};
end


always @(posedge clk) begin: core0__auction0_lane1_update
    core0__auction0_lane1_active <= (core0_sweep0__hand_on2_0_later_valid && ((!core0_sweep0__hand_on2_0_later_last_row) || (1 <= core0_seeder0__locate0_extent_last_lane)));
    core0__auction0_lane1_new_place <= core0__auction0_lane1_place;
    core0__auction0_lane1_new_duration <= core0__auction0_lane1_old_duration;
    core0__auction0_lane1_new_noise <= core0__auction0_lane0_unpack4__slice40_field;
    if (core0_records0_unpack1__slice5_field) begin
        core0__auction0_lane1_new_best <= core0__auction0_lane1_old_machine;
    end
    else begin
        core0__auction0_lane1_new_best <= core0__auction0_lane1_old_best;
    end
end


always @(core0__auction0_lane1_active, core0__auction0_lane1_updated, core0__auction0_lane0_access_seed, core0__write_port0_access_seed_lane, core0__write_port0_access_seeding) begin: core0__auction0_lane1_write_back
    if (core0__write_port0_access_seeding) begin
        core0__auction0_lane1_write = (core0__write_port0_access_seed_lane == 1);
        core0__auction0_lane1_written = core0__auction0_lane0_access_seed;
    end
    else begin
        core0__auction0_lane1_write = core0__auction0_lane1_active;
        core0__auction0_lane1_written = core0__auction0_lane1_updated;
    end
end


always @(posedge clk) begin: core0__auction0_lane2_ram7_access
    if (core0__auction0_lane2_write) begin
        core0__auction0_lane2_ram7_words[core0__write_port0_access_write_at] <= core0__auction0_lane2_written;
    end
    core0__auction0_lane2_ram7_fetched <= core0__auction0_lane2_ram7_words[core0_read_addresses0_neuron_at];
    core0_host_reads0_pick22_pick23_pick27_pick28_only <= core0__auction0_lane2_ram7_fetched;
end



assign core0__auction0_lane2_old_duration = core0_host_reads0_pick22_pick23_pick27_pick28_only[68-1:52];



assign core0__auction0_lane2_unpack6__slice47_field = core0_host_reads0_pick22_pick23_pick27_pick28_only[52-1:30];



assign core0__auction0_lane2_old_machine = core0_host_reads0_pick22_pick23_pick27_pick28_only[30-1:27];



assign core0__auction0_lane2_old_best = core0_host_reads0_pick22_pick23_pick27_pick28_only[27-1:24];



assign core0__auction0_lane2_unpack6__slice50_field = core0_host_reads0_pick22_pick23_pick27_pick28_only[24-1:0];


always @(posedge clk) begin: core0__auction0_lane2_follow2_move
    reg leaves;
    core0__auction0_lane2_follow2_machine <= core0__auction0_lane2_old_machine;
    core0__auction0_lane2_follow2_load <= core0__auction0_lane2_unpack6__slice47_field;
    if (core0_records0_unpack1__slice6_field) begin
        leaves = 1'b0;
        leaves = ((core0__auction0_lane2_old_duration != 0) && ((core0__auction0_lane2_place == core0_records0_unpack1__slice7_field) || (core0__auction0_lane2_place == core0_records0_unpack1__slice8_field) || (core0__auction0_lane2_place == core0_records0_unpack1__slice9_field)));
        if ((((core0__auction0_lane2_old_machine == core0_records0_unpack1__slice10_field) && leaves) || ((core0__auction0_lane2_old_machine == core0_records0_unpack1__slice11_field) && (!leaves)))) begin
            core0__auction0_lane2_follow2_machine <= core0_records0_unpack1__slice11_field;
            core0__auction0_lane2_follow2_load <= core0_records0_unpack1__slice13_field;
        end
        else if (((core0__auction0_lane2_old_machine == core0_records0_unpack1__slice10_field) || (core0__auction0_lane2_old_machine == core0_records0_unpack1__slice11_field))) begin
            core0__auction0_lane2_follow2_machine <= core0_records0_unpack1__slice10_field;
            core0__auction0_lane2_follow2_load <= core0_records0_unpack1__slice12_field;
        end
    end
end


always @(posedge clk) begin: core0__auction0_lane2_bid2_delay37_delay38_shift
    core0__auction0_lane2_bid2_delay37_halfway <= core0__auction0_lane2_bid2_carried;
end


always @(posedge clk) begin: core0__auction0_lane2_bid2_delay37_delay39_shift
    core0__auction0_lane2_bid2_late_carried <= core0__auction0_lane2_bid2_delay37_halfway;
end


always @(posedge clk) begin: core0__auction0_lane2_bid2_compare
    reg [48-1:0] doubled;
    core0__auction0_lane2_bid2_busy <= core0__auction0_lane2_active;
    if (core0__auction0_lane2_active) begin
        doubled = {core0__auction0_lane2_new_noise, core0__auction0_lane2_new_noise};
        core0__auction0_lane2_bid2_bidding <= ((core0__auction0_lane2_follow2_machine != core0_offer0_delay28_target) && (core0__auction0_lane2_new_duration != core0_offer0_terms_offered));
        core0__auction0_lane2_bid2_mating <= ((core0__auction0_lane2_follow2_machine == core0_offer0_delay28_target) && (core0__auction0_lane2_new_duration != 0) && (core0__auction0_lane2_new_place != core0_offer0_delay22_target));
        core0__auction0_lane2_bid2_alive <= (core0__auction0_lane2_new_duration != 0);
        core0__auction0_lane2_bid2_in_turn <= (core0__auction0_lane2_new_place == core0_offer0_delay25_target);
        core0__auction0_lane2_bid2_fraction <= core0__auction0_lane2_new_noise[8-1:0];
        core0__auction0_lane2_bid2_credit <= (core0_offer0__room0_room + (doubled[24-1:8] & core0_offer0_terms_reach));
        core0__auction0_lane2_bid2_without <= (core0__auction0_lane2_follow2_load - core0__auction0_lane2_new_duration);
        core0__auction0_lane2_bid2_other_room <= core0_offer0__room2_room;
        if ((core0__auction0_lane2_follow2_load > core0_offer0_terms_target)) begin
            core0__auction0_lane2_bid2_over <= core0__auction0_lane2_follow2_load;
        end
        else begin
            core0__auction0_lane2_bid2_over <= core0_offer0_terms_target;
        end
        if ((core0__auction0_lane2_new_duration > core0_offer0__room1_room)) begin
            core0__auction0_lane2_bid2_taken <= core0__auction0_lane2_new_duration;
        end
        else begin
            core0__auction0_lane2_bid2_taken <= core0_offer0__room1_room;
        end
    end
end


always @(posedge clk) begin: core0__auction0_lane2_bid2_add
    core0__auction0_lane2_bid2_late_busy <= core0__auction0_lane2_bid2_busy;
    if (core0__auction0_lane2_bid2_busy) begin
        core0__auction0_lane2_bid2_late_bidding <= core0__auction0_lane2_bid2_bidding;
        core0__auction0_lane2_bid2_late_mating <= core0__auction0_lane2_bid2_mating;
        core0__auction0_lane2_bid2_late_alive <= core0__auction0_lane2_bid2_alive;
        core0__auction0_lane2_bid2_late_in_turn <= core0__auction0_lane2_bid2_in_turn;
        core0__auction0_lane2_bid2_late_fraction <= core0__auction0_lane2_bid2_fraction;
        core0__auction0_lane2_bid2_balance <= ((core0__auction0_lane2_bid2_credit + core0__auction0_lane2_bid2_over) - core0__auction0_lane2_bid2_taken);
        if ((core0__auction0_lane2_bid2_without > core0__auction0_lane2_bid2_other_room)) begin
            core0__auction0_lane2_bid2_given <= core0__auction0_lane2_bid2_without;
        end
        else begin
            core0__auction0_lane2_bid2_given <= core0__auction0_lane2_bid2_other_room;
        end
    end
end


always @(posedge clk) begin: core0__auction0_lane2_bid2_enter
    reg [18-1:0] amount;
    reg [27-1:0] bid_key;
    reg [31-1:0] fullest_key;
    reg [1-1:0] turn_key;
    bid_key = 0;
    fullest_key = 0;
    turn_key = 0;
    if (core0__auction0_lane2_bid2_late_busy) begin
        if ((core0__auction0_lane2_bid2_late_bidding && (core0__auction0_lane2_bid2_balance >= core0__auction0_lane2_bid2_given))) begin
            amount = (core0__auction0_lane2_bid2_balance - core0__auction0_lane2_bid2_given);
            bid_key = {core0__auction0_lane2_bid2_late_bidding, amount, core0__auction0_lane2_bid2_late_fraction};
        end
        else if (core0__auction0_lane2_bid2_late_mating) begin
            bid_key = {core0__auction0_lane2_bid2_late_mating, core0__auction0_lane2_bid2_late_fraction};
        end
        fullest_key = {core0__auction0_lane2_bid2_late_carried[22-1:0], core0__auction0_lane2_bid2_late_alive, core0__auction0_lane2_bid2_late_fraction};
        turn_key = core0__auction0_lane2_bid2_late_in_turn;
    end
    core0__auction0_lane2_bid2_bid_entry <= {bid_key, core0__auction0_lane2_bid2_late_carried};
    core0__auction0_lane2_bid2_fullest_entry <= {fullest_key, core0__auction0_lane2_bid2_late_carried};
    core0__auction0_lane2_bid2_turn_entry <= {turn_key, core0__auction0_lane2_bid2_late_carried};
end


always @(core0_sweep0__hand_on2_0_later_row) begin: core0__auction0_lane2_name
    reg [3-1:0] own;
    own = 3'h0;
    own = 2;
    core0__auction0_lane2_place = {core0_sweep0__hand_on2_0_later_row, own};
end


always @(posedge clk) begin: core0__auction0_lane2_update
    core0__auction0_lane2_active <= (core0_sweep0__hand_on2_0_later_valid && ((!core0_sweep0__hand_on2_0_later_last_row) || (2 <= core0_seeder0__locate0_extent_last_lane)));
    core0__auction0_lane2_new_place <= core0__auction0_lane2_place;
    core0__auction0_lane2_new_duration <= core0__auction0_lane2_old_duration;
    core0__auction0_lane2_new_noise <= core0__auction0_lane1_unpack5__slice45_field;
    if (core0_records0_unpack1__slice5_field) begin
        core0__auction0_lane2_new_best <= core0__auction0_lane2_old_machine;
    end
    else begin
        core0__auction0_lane2_new_best <= core0__auction0_lane2_old_best;
    end
end


always @(core0__auction0_lane2_active, core0__auction0_lane2_updated, core0__auction0_lane0_access_seed, core0__write_port0_access_seed_lane, core0__write_port0_access_seeding) begin: core0__auction0_lane2_write_back
    if (core0__write_port0_access_seeding) begin
        core0__auction0_lane2_write = (core0__write_port0_access_seed_lane == 2);
        core0__auction0_lane2_written = core0__auction0_lane0_access_seed;
    end
    else begin
        core0__auction0_lane2_write = core0__auction0_lane2_active;
        core0__auction0_lane2_written = core0__auction0_lane2_updated;
    end
end


always @(posedge clk) begin: core0__auction0_lane3_ram8_access
    if (core0__auction0_lane3_write) begin
        core0__auction0_lane3_ram8_words[core0__write_port0_access_write_at] <= core0__auction0_lane3_written;
    end
    core0__auction0_lane3_ram8_fetched <= core0__auction0_lane3_ram8_words[core0_read_addresses0_neuron_at];
    core0_host_reads0_pick22_pick23_pick27_pick29_only <= core0__auction0_lane3_ram8_fetched;
end



assign core0__auction0_lane3_old_duration = core0_host_reads0_pick22_pick23_pick27_pick29_only[68-1:52];



assign core0__auction0_lane3_unpack7__slice52_field = core0_host_reads0_pick22_pick23_pick27_pick29_only[52-1:30];



assign core0__auction0_lane3_old_machine = core0_host_reads0_pick22_pick23_pick27_pick29_only[30-1:27];



assign core0__auction0_lane3_old_best = core0_host_reads0_pick22_pick23_pick27_pick29_only[27-1:24];



assign core0__auction0_lane3_unpack7__slice55_field = core0_host_reads0_pick22_pick23_pick27_pick29_only[24-1:0];


always @(posedge clk) begin: core0__auction0_lane3_follow3_move
    reg leaves;
    core0__auction0_lane3_follow3_machine <= core0__auction0_lane3_old_machine;
    core0__auction0_lane3_follow3_load <= core0__auction0_lane3_unpack7__slice52_field;
    if (core0_records0_unpack1__slice6_field) begin
        leaves = 1'b0;
        leaves = ((core0__auction0_lane3_old_duration != 0) && ((core0__auction0_lane3_place == core0_records0_unpack1__slice7_field) || (core0__auction0_lane3_place == core0_records0_unpack1__slice8_field) || (core0__auction0_lane3_place == core0_records0_unpack1__slice9_field)));
        if ((((core0__auction0_lane3_old_machine == core0_records0_unpack1__slice10_field) && leaves) || ((core0__auction0_lane3_old_machine == core0_records0_unpack1__slice11_field) && (!leaves)))) begin
            core0__auction0_lane3_follow3_machine <= core0_records0_unpack1__slice11_field;
            core0__auction0_lane3_follow3_load <= core0_records0_unpack1__slice13_field;
        end
        else if (((core0__auction0_lane3_old_machine == core0_records0_unpack1__slice10_field) || (core0__auction0_lane3_old_machine == core0_records0_unpack1__slice11_field))) begin
            core0__auction0_lane3_follow3_machine <= core0_records0_unpack1__slice10_field;
            core0__auction0_lane3_follow3_load <= core0_records0_unpack1__slice12_field;
        end
    end
end


always @(posedge clk) begin: core0__auction0_lane3_bid3_delay40_delay41_shift
    core0__auction0_lane3_bid3_delay40_halfway <= core0__auction0_lane3_bid3_carried;
end


always @(posedge clk) begin: core0__auction0_lane3_bid3_delay40_delay42_shift
    core0__auction0_lane3_bid3_late_carried <= core0__auction0_lane3_bid3_delay40_halfway;
end


always @(posedge clk) begin: core0__auction0_lane3_bid3_compare
    reg [48-1:0] doubled;
    core0__auction0_lane3_bid3_busy <= core0__auction0_lane3_active;
    if (core0__auction0_lane3_active) begin
        doubled = {core0__auction0_lane3_new_noise, core0__auction0_lane3_new_noise};
        core0__auction0_lane3_bid3_bidding <= ((core0__auction0_lane3_follow3_machine != core0_offer0_delay28_target) && (core0__auction0_lane3_new_duration != core0_offer0_terms_offered));
        core0__auction0_lane3_bid3_mating <= ((core0__auction0_lane3_follow3_machine == core0_offer0_delay28_target) && (core0__auction0_lane3_new_duration != 0) && (core0__auction0_lane3_new_place != core0_offer0_delay22_target));
        core0__auction0_lane3_bid3_alive <= (core0__auction0_lane3_new_duration != 0);
        core0__auction0_lane3_bid3_in_turn <= (core0__auction0_lane3_new_place == core0_offer0_delay25_target);
        core0__auction0_lane3_bid3_fraction <= core0__auction0_lane3_new_noise[8-1:0];
        core0__auction0_lane3_bid3_credit <= (core0_offer0__room0_room + (doubled[24-1:8] & core0_offer0_terms_reach));
        core0__auction0_lane3_bid3_without <= (core0__auction0_lane3_follow3_load - core0__auction0_lane3_new_duration);
        core0__auction0_lane3_bid3_other_room <= core0_offer0__room2_room;
        if ((core0__auction0_lane3_follow3_load > core0_offer0_terms_target)) begin
            core0__auction0_lane3_bid3_over <= core0__auction0_lane3_follow3_load;
        end
        else begin
            core0__auction0_lane3_bid3_over <= core0_offer0_terms_target;
        end
        if ((core0__auction0_lane3_new_duration > core0_offer0__room1_room)) begin
            core0__auction0_lane3_bid3_taken <= core0__auction0_lane3_new_duration;
        end
        else begin
            core0__auction0_lane3_bid3_taken <= core0_offer0__room1_room;
        end
    end
end


always @(posedge clk) begin: core0__auction0_lane3_bid3_add
    core0__auction0_lane3_bid3_late_busy <= core0__auction0_lane3_bid3_busy;
    if (core0__auction0_lane3_bid3_busy) begin
        core0__auction0_lane3_bid3_late_bidding <= core0__auction0_lane3_bid3_bidding;
        core0__auction0_lane3_bid3_late_mating <= core0__auction0_lane3_bid3_mating;
        core0__auction0_lane3_bid3_late_alive <= core0__auction0_lane3_bid3_alive;
        core0__auction0_lane3_bid3_late_in_turn <= core0__auction0_lane3_bid3_in_turn;
        core0__auction0_lane3_bid3_late_fraction <= core0__auction0_lane3_bid3_fraction;
        core0__auction0_lane3_bid3_balance <= ((core0__auction0_lane3_bid3_credit + core0__auction0_lane3_bid3_over) - core0__auction0_lane3_bid3_taken);
        if ((core0__auction0_lane3_bid3_without > core0__auction0_lane3_bid3_other_room)) begin
            core0__auction0_lane3_bid3_given <= core0__auction0_lane3_bid3_without;
        end
        else begin
            core0__auction0_lane3_bid3_given <= core0__auction0_lane3_bid3_other_room;
        end
    end
end


always @(posedge clk) begin: core0__auction0_lane3_bid3_enter
    reg [18-1:0] amount;
    reg [27-1:0] bid_key;
    reg [31-1:0] fullest_key;
    reg [1-1:0] turn_key;
    bid_key = 0;
    fullest_key = 0;
    turn_key = 0;
    if (core0__auction0_lane3_bid3_late_busy) begin
        if ((core0__auction0_lane3_bid3_late_bidding && (core0__auction0_lane3_bid3_balance >= core0__auction0_lane3_bid3_given))) begin
            amount = (core0__auction0_lane3_bid3_balance - core0__auction0_lane3_bid3_given);
            bid_key = {core0__auction0_lane3_bid3_late_bidding, amount, core0__auction0_lane3_bid3_late_fraction};
        end
        else if (core0__auction0_lane3_bid3_late_mating) begin
            bid_key = {core0__auction0_lane3_bid3_late_mating, core0__auction0_lane3_bid3_late_fraction};
        end
        fullest_key = {core0__auction0_lane3_bid3_late_carried[22-1:0], core0__auction0_lane3_bid3_late_alive, core0__auction0_lane3_bid3_late_fraction};
        turn_key = core0__auction0_lane3_bid3_late_in_turn;
    end
    core0__auction0_lane3_bid3_bid_entry <= {bid_key, core0__auction0_lane3_bid3_late_carried};
    core0__auction0_lane3_bid3_fullest_entry <= {fullest_key, core0__auction0_lane3_bid3_late_carried};
    core0__auction0_lane3_bid3_turn_entry <= {turn_key, core0__auction0_lane3_bid3_late_carried};
end


always @(core0_sweep0__hand_on2_0_later_row) begin: core0__auction0_lane3_name
    reg [3-1:0] own;
    own = 3'h0;
    own = 3;
    core0__auction0_lane3_place = {core0_sweep0__hand_on2_0_later_row, own};
end


always @(posedge clk) begin: core0__auction0_lane3_update
    core0__auction0_lane3_active <= (core0_sweep0__hand_on2_0_later_valid && ((!core0_sweep0__hand_on2_0_later_last_row) || (3 <= core0_seeder0__locate0_extent_last_lane)));
    core0__auction0_lane3_new_place <= core0__auction0_lane3_place;
    core0__auction0_lane3_new_duration <= core0__auction0_lane3_old_duration;
    core0__auction0_lane3_new_noise <= core0__auction0_lane2_unpack6__slice50_field;
    if (core0_records0_unpack1__slice5_field) begin
        core0__auction0_lane3_new_best <= core0__auction0_lane3_old_machine;
    end
    else begin
        core0__auction0_lane3_new_best <= core0__auction0_lane3_old_best;
    end
end


always @(core0__auction0_lane3_active, core0__auction0_lane3_updated, core0__auction0_lane0_access_seed, core0__write_port0_access_seed_lane, core0__write_port0_access_seeding) begin: core0__auction0_lane3_write_back
    if (core0__write_port0_access_seeding) begin
        core0__auction0_lane3_write = (core0__write_port0_access_seed_lane == 3);
        core0__auction0_lane3_written = core0__auction0_lane0_access_seed;
    end
    else begin
        core0__auction0_lane3_write = core0__auction0_lane3_active;
        core0__auction0_lane3_written = core0__auction0_lane3_updated;
    end
end


always @(posedge clk) begin: core0__auction0_lane4_ram9_access
    if (core0__auction0_lane4_write) begin
        core0__auction0_lane4_ram9_words[core0__write_port0_access_write_at] <= core0__auction0_lane4_written;
    end
    core0__auction0_lane4_ram9_fetched <= core0__auction0_lane4_ram9_words[core0_read_addresses0_neuron_at];
    core0_host_reads0_pick22_pick30_pick31_pick32_only <= core0__auction0_lane4_ram9_fetched;
end



assign core0__auction0_lane4_old_duration = core0_host_reads0_pick22_pick30_pick31_pick32_only[68-1:52];



assign core0__auction0_lane4_unpack8__slice57_field = core0_host_reads0_pick22_pick30_pick31_pick32_only[52-1:30];



assign core0__auction0_lane4_old_machine = core0_host_reads0_pick22_pick30_pick31_pick32_only[30-1:27];



assign core0__auction0_lane4_old_best = core0_host_reads0_pick22_pick30_pick31_pick32_only[27-1:24];



assign core0__auction0_lane4_unpack8__slice60_field = core0_host_reads0_pick22_pick30_pick31_pick32_only[24-1:0];


always @(posedge clk) begin: core0__auction0_lane4_follow4_move
    reg leaves;
    core0__auction0_lane4_follow4_machine <= core0__auction0_lane4_old_machine;
    core0__auction0_lane4_follow4_load <= core0__auction0_lane4_unpack8__slice57_field;
    if (core0_records0_unpack1__slice6_field) begin
        leaves = 1'b0;
        leaves = ((core0__auction0_lane4_old_duration != 0) && ((core0__auction0_lane4_place == core0_records0_unpack1__slice7_field) || (core0__auction0_lane4_place == core0_records0_unpack1__slice8_field) || (core0__auction0_lane4_place == core0_records0_unpack1__slice9_field)));
        if ((((core0__auction0_lane4_old_machine == core0_records0_unpack1__slice10_field) && leaves) || ((core0__auction0_lane4_old_machine == core0_records0_unpack1__slice11_field) && (!leaves)))) begin
            core0__auction0_lane4_follow4_machine <= core0_records0_unpack1__slice11_field;
            core0__auction0_lane4_follow4_load <= core0_records0_unpack1__slice13_field;
        end
        else if (((core0__auction0_lane4_old_machine == core0_records0_unpack1__slice10_field) || (core0__auction0_lane4_old_machine == core0_records0_unpack1__slice11_field))) begin
            core0__auction0_lane4_follow4_machine <= core0_records0_unpack1__slice10_field;
            core0__auction0_lane4_follow4_load <= core0_records0_unpack1__slice12_field;
        end
    end
end


always @(posedge clk) begin: core0__auction0_lane4_bid4_delay43_delay44_shift
    core0__auction0_lane4_bid4_delay43_halfway <= core0__auction0_lane4_bid4_carried;
end


always @(posedge clk) begin: core0__auction0_lane4_bid4_delay43_delay45_shift
    core0__auction0_lane4_bid4_late_carried <= core0__auction0_lane4_bid4_delay43_halfway;
end


always @(posedge clk) begin: core0__auction0_lane4_bid4_compare
    reg [48-1:0] doubled;
    core0__auction0_lane4_bid4_busy <= core0__auction0_lane4_active;
    if (core0__auction0_lane4_active) begin
        doubled = {core0__auction0_lane4_new_noise, core0__auction0_lane4_new_noise};
        core0__auction0_lane4_bid4_bidding <= ((core0__auction0_lane4_follow4_machine != core0_offer0_delay28_target) && (core0__auction0_lane4_new_duration != core0_offer0_terms_offered));
        core0__auction0_lane4_bid4_mating <= ((core0__auction0_lane4_follow4_machine == core0_offer0_delay28_target) && (core0__auction0_lane4_new_duration != 0) && (core0__auction0_lane4_new_place != core0_offer0_delay22_target));
        core0__auction0_lane4_bid4_alive <= (core0__auction0_lane4_new_duration != 0);
        core0__auction0_lane4_bid4_in_turn <= (core0__auction0_lane4_new_place == core0_offer0_delay25_target);
        core0__auction0_lane4_bid4_fraction <= core0__auction0_lane4_new_noise[8-1:0];
        core0__auction0_lane4_bid4_credit <= (core0_offer0__room0_room + (doubled[24-1:8] & core0_offer0_terms_reach));
        core0__auction0_lane4_bid4_without <= (core0__auction0_lane4_follow4_load - core0__auction0_lane4_new_duration);
        core0__auction0_lane4_bid4_other_room <= core0_offer0__room2_room;
        if ((core0__auction0_lane4_follow4_load > core0_offer0_terms_target)) begin
            core0__auction0_lane4_bid4_over <= core0__auction0_lane4_follow4_load;
        end
        else begin
            core0__auction0_lane4_bid4_over <= core0_offer0_terms_target;
        end
        if ((core0__auction0_lane4_new_duration > core0_offer0__room1_room)) begin
            core0__auction0_lane4_bid4_taken <= core0__auction0_lane4_new_duration;
        end
        else begin
            core0__auction0_lane4_bid4_taken <= core0_offer0__room1_room;
        end
    end
end


always @(posedge clk) begin: core0__auction0_lane4_bid4_add
    core0__auction0_lane4_bid4_late_busy <= core0__auction0_lane4_bid4_busy;
    if (core0__auction0_lane4_bid4_busy) begin
        core0__auction0_lane4_bid4_late_bidding <= core0__auction0_lane4_bid4_bidding;
        core0__auction0_lane4_bid4_late_mating <= core0__auction0_lane4_bid4_mating;
        core0__auction0_lane4_bid4_late_alive <= core0__auction0_lane4_bid4_alive;
        core0__auction0_lane4_bid4_late_in_turn <= core0__auction0_lane4_bid4_in_turn;
        core0__auction0_lane4_bid4_late_fraction <= core0__auction0_lane4_bid4_fraction;
        core0__auction0_lane4_bid4_balance <= ((core0__auction0_lane4_bid4_credit + core0__auction0_lane4_bid4_over) - core0__auction0_lane4_bid4_taken);
        if ((core0__auction0_lane4_bid4_without > core0__auction0_lane4_bid4_other_room)) begin
            core0__auction0_lane4_bid4_given <= core0__auction0_lane4_bid4_without;
        end
        else begin
            core0__auction0_lane4_bid4_given <= core0__auction0_lane4_bid4_other_room;
        end
    end
end


always @(posedge clk) begin: core0__auction0_lane4_bid4_enter
    reg [18-1:0] amount;
    reg [27-1:0] bid_key;
    reg [31-1:0] fullest_key;
    reg [1-1:0] turn_key;
    bid_key = 0;
    fullest_key = 0;
    turn_key = 0;
    if (core0__auction0_lane4_bid4_late_busy) begin
        if ((core0__auction0_lane4_bid4_late_bidding && (core0__auction0_lane4_bid4_balance >= core0__auction0_lane4_bid4_given))) begin
            amount = (core0__auction0_lane4_bid4_balance - core0__auction0_lane4_bid4_given);
            bid_key = {core0__auction0_lane4_bid4_late_bidding, amount, core0__auction0_lane4_bid4_late_fraction};
        end
        else if (core0__auction0_lane4_bid4_late_mating) begin
            bid_key = {core0__auction0_lane4_bid4_late_mating, core0__auction0_lane4_bid4_late_fraction};
        end
        fullest_key = {core0__auction0_lane4_bid4_late_carried[22-1:0], core0__auction0_lane4_bid4_late_alive, core0__auction0_lane4_bid4_late_fraction};
        turn_key = core0__auction0_lane4_bid4_late_in_turn;
    end
    core0__auction0_lane4_bid4_bid_entry <= {bid_key, core0__auction0_lane4_bid4_late_carried};
    core0__auction0_lane4_bid4_fullest_entry <= {fullest_key, core0__auction0_lane4_bid4_late_carried};
    core0__auction0_lane4_bid4_turn_entry <= {turn_key, core0__auction0_lane4_bid4_late_carried};
end


always @(core0_sweep0__hand_on2_0_later_row) begin: core0__auction0_lane4_name
    reg [3-1:0] own;
    own = 3'h0;
    own = 4;
    core0__auction0_lane4_place = {core0_sweep0__hand_on2_0_later_row, own};
end


always @(posedge clk) begin: core0__auction0_lane4_update
    core0__auction0_lane4_active <= (core0_sweep0__hand_on2_0_later_valid && ((!core0_sweep0__hand_on2_0_later_last_row) || (4 <= core0_seeder0__locate0_extent_last_lane)));
    core0__auction0_lane4_new_place <= core0__auction0_lane4_place;
    core0__auction0_lane4_new_duration <= core0__auction0_lane4_old_duration;
    core0__auction0_lane4_new_noise <= core0__auction0_lane3_unpack7__slice55_field;
    if (core0_records0_unpack1__slice5_field) begin
        core0__auction0_lane4_new_best <= core0__auction0_lane4_old_machine;
    end
    else begin
        core0__auction0_lane4_new_best <= core0__auction0_lane4_old_best;
    end
end


always @(core0__auction0_lane4_active, core0__auction0_lane4_updated, core0__auction0_lane0_access_seed, core0__write_port0_access_seed_lane, core0__write_port0_access_seeding) begin: core0__auction0_lane4_write_back
    if (core0__write_port0_access_seeding) begin
        core0__auction0_lane4_write = (core0__write_port0_access_seed_lane == 4);
        core0__auction0_lane4_written = core0__auction0_lane0_access_seed;
    end
    else begin
        core0__auction0_lane4_write = core0__auction0_lane4_active;
        core0__auction0_lane4_written = core0__auction0_lane4_updated;
    end
end


always @(posedge clk) begin: core0__auction0_lane5_ram10_access
    if (core0__auction0_lane5_write) begin
        core0__auction0_lane5_ram10_words[core0__write_port0_access_write_at] <= core0__auction0_lane5_written;
    end
    core0__auction0_lane5_ram10_fetched <= core0__auction0_lane5_ram10_words[core0_read_addresses0_neuron_at];
    core0_host_reads0_pick22_pick30_pick31_pick33_only <= core0__auction0_lane5_ram10_fetched;
end



assign core0__auction0_lane5_old_duration = core0_host_reads0_pick22_pick30_pick31_pick33_only[68-1:52];



assign core0__auction0_lane5_unpack9__slice62_field = core0_host_reads0_pick22_pick30_pick31_pick33_only[52-1:30];



assign core0__auction0_lane5_old_machine = core0_host_reads0_pick22_pick30_pick31_pick33_only[30-1:27];



assign core0__auction0_lane5_old_best = core0_host_reads0_pick22_pick30_pick31_pick33_only[27-1:24];



assign core0__auction0_lane5_unpack9__slice65_field = core0_host_reads0_pick22_pick30_pick31_pick33_only[24-1:0];


always @(posedge clk) begin: core0__auction0_lane5_follow5_move
    reg leaves;
    core0__auction0_lane5_follow5_machine <= core0__auction0_lane5_old_machine;
    core0__auction0_lane5_follow5_load <= core0__auction0_lane5_unpack9__slice62_field;
    if (core0_records0_unpack1__slice6_field) begin
        leaves = 1'b0;
        leaves = ((core0__auction0_lane5_old_duration != 0) && ((core0__auction0_lane5_place == core0_records0_unpack1__slice7_field) || (core0__auction0_lane5_place == core0_records0_unpack1__slice8_field) || (core0__auction0_lane5_place == core0_records0_unpack1__slice9_field)));
        if ((((core0__auction0_lane5_old_machine == core0_records0_unpack1__slice10_field) && leaves) || ((core0__auction0_lane5_old_machine == core0_records0_unpack1__slice11_field) && (!leaves)))) begin
            core0__auction0_lane5_follow5_machine <= core0_records0_unpack1__slice11_field;
            core0__auction0_lane5_follow5_load <= core0_records0_unpack1__slice13_field;
        end
        else if (((core0__auction0_lane5_old_machine == core0_records0_unpack1__slice10_field) || (core0__auction0_lane5_old_machine == core0_records0_unpack1__slice11_field))) begin
            core0__auction0_lane5_follow5_machine <= core0_records0_unpack1__slice10_field;
            core0__auction0_lane5_follow5_load <= core0_records0_unpack1__slice12_field;
        end
    end
end


always @(posedge clk) begin: core0__auction0_lane5_bid5_delay46_delay47_shift
    core0__auction0_lane5_bid5_delay46_halfway <= core0__auction0_lane5_bid5_carried;
end


always @(posedge clk) begin: core0__auction0_lane5_bid5_delay46_delay48_shift
    core0__auction0_lane5_bid5_late_carried <= core0__auction0_lane5_bid5_delay46_halfway;
end


always @(posedge clk) begin: core0__auction0_lane5_bid5_compare
    reg [48-1:0] doubled;
    core0__auction0_lane5_bid5_busy <= core0__auction0_lane5_active;
    if (core0__auction0_lane5_active) begin
        doubled = {core0__auction0_lane5_new_noise, core0__auction0_lane5_new_noise};
        core0__auction0_lane5_bid5_bidding <= ((core0__auction0_lane5_follow5_machine != core0_offer0_delay28_target) && (core0__auction0_lane5_new_duration != core0_offer0_terms_offered));
        core0__auction0_lane5_bid5_mating <= ((core0__auction0_lane5_follow5_machine == core0_offer0_delay28_target) && (core0__auction0_lane5_new_duration != 0) && (core0__auction0_lane5_new_place != core0_offer0_delay22_target));
        core0__auction0_lane5_bid5_alive <= (core0__auction0_lane5_new_duration != 0);
        core0__auction0_lane5_bid5_in_turn <= (core0__auction0_lane5_new_place == core0_offer0_delay25_target);
        core0__auction0_lane5_bid5_fraction <= core0__auction0_lane5_new_noise[8-1:0];
        core0__auction0_lane5_bid5_credit <= (core0_offer0__room0_room + (doubled[24-1:8] & core0_offer0_terms_reach));
        core0__auction0_lane5_bid5_without <= (core0__auction0_lane5_follow5_load - core0__auction0_lane5_new_duration);
        core0__auction0_lane5_bid5_other_room <= core0_offer0__room2_room;
        if ((core0__auction0_lane5_follow5_load > core0_offer0_terms_target)) begin
            core0__auction0_lane5_bid5_over <= core0__auction0_lane5_follow5_load;
        end
        else begin
            core0__auction0_lane5_bid5_over <= core0_offer0_terms_target;
        end
        if ((core0__auction0_lane5_new_duration > core0_offer0__room1_room)) begin
            core0__auction0_lane5_bid5_taken <= core0__auction0_lane5_new_duration;
        end
        else begin
            core0__auction0_lane5_bid5_taken <= core0_offer0__room1_room;
        end
    end
end


always @(posedge clk) begin: core0__auction0_lane5_bid5_add
    core0__auction0_lane5_bid5_late_busy <= core0__auction0_lane5_bid5_busy;
    if (core0__auction0_lane5_bid5_busy) begin
        core0__auction0_lane5_bid5_late_bidding <= core0__auction0_lane5_bid5_bidding;
        core0__auction0_lane5_bid5_late_mating <= core0__auction0_lane5_bid5_mating;
        core0__auction0_lane5_bid5_late_alive <= core0__auction0_lane5_bid5_alive;
        core0__auction0_lane5_bid5_late_in_turn <= core0__auction0_lane5_bid5_in_turn;
        core0__auction0_lane5_bid5_late_fraction <= core0__auction0_lane5_bid5_fraction;
        core0__auction0_lane5_bid5_balance <= ((core0__auction0_lane5_bid5_credit + core0__auction0_lane5_bid5_over) - core0__auction0_lane5_bid5_taken);
        if ((core0__auction0_lane5_bid5_without > core0__auction0_lane5_bid5_other_room)) begin
            core0__auction0_lane5_bid5_given <= core0__auction0_lane5_bid5_without;
        end
        else begin
            core0__auction0_lane5_bid5_given <= core0__auction0_lane5_bid5_other_room;
        end
    end
end


always @(posedge clk) begin: core0__auction0_lane5_bid5_enter
    reg [18-1:0] amount;
    reg [27-1:0] bid_key;
    reg [31-1:0] fullest_key;
    reg [1-1:0] turn_key;
    bid_key = 0;
    fullest_key = 0;
    turn_key = 0;
    if (core0__auction0_lane5_bid5_late_busy) begin
        if ((core0__auction0_lane5_bid5_late_bidding && (core0__auction0_lane5_bid5_balance >= core0__auction0_lane5_bid5_given))) begin
            amount = (core0__auction0_lane5_bid5_balance - core0__auction0_lane5_bid5_given);
            bid_key = {core0__auction0_lane5_bid5_late_bidding, amount, core0__auction0_lane5_bid5_late_fraction};
        end
        else if (core0__auction0_lane5_bid5_late_mating) begin
            bid_key = {core0__auction0_lane5_bid5_late_mating, core0__auction0_lane5_bid5_late_fraction};
        end
        fullest_key = {core0__auction0_lane5_bid5_late_carried[22-1:0], core0__auction0_lane5_bid5_late_alive, core0__auction0_lane5_bid5_late_fraction};
        turn_key = core0__auction0_lane5_bid5_late_in_turn;
    end
    core0__auction0_lane5_bid5_bid_entry <= {bid_key, core0__auction0_lane5_bid5_late_carried};
    core0__auction0_lane5_bid5_fullest_entry <= {fullest_key, core0__auction0_lane5_bid5_late_carried};
    core0__auction0_lane5_bid5_turn_entry <= {turn_key, core0__auction0_lane5_bid5_late_carried};
end


always @(core0_sweep0__hand_on2_0_later_row) begin: core0__auction0_lane5_name
    reg [3-1:0] own;
    own = 3'h0;
    own = 5;
    core0__auction0_lane5_place = {core0_sweep0__hand_on2_0_later_row, own};
end


always @(posedge clk) begin: core0__auction0_lane5_update
    core0__auction0_lane5_active <= (core0_sweep0__hand_on2_0_later_valid && ((!core0_sweep0__hand_on2_0_later_last_row) || (5 <= core0_seeder0__locate0_extent_last_lane)));
    core0__auction0_lane5_new_place <= core0__auction0_lane5_place;
    core0__auction0_lane5_new_duration <= core0__auction0_lane5_old_duration;
    core0__auction0_lane5_new_noise <= core0__auction0_lane4_unpack8__slice60_field;
    if (core0_records0_unpack1__slice5_field) begin
        core0__auction0_lane5_new_best <= core0__auction0_lane5_old_machine;
    end
    else begin
        core0__auction0_lane5_new_best <= core0__auction0_lane5_old_best;
    end
end


always @(core0__auction0_lane5_active, core0__auction0_lane5_updated, core0__auction0_lane0_access_seed, core0__write_port0_access_seed_lane, core0__write_port0_access_seeding) begin: core0__auction0_lane5_write_back
    if (core0__write_port0_access_seeding) begin
        core0__auction0_lane5_write = (core0__write_port0_access_seed_lane == 5);
        core0__auction0_lane5_written = core0__auction0_lane0_access_seed;
    end
    else begin
        core0__auction0_lane5_write = core0__auction0_lane5_active;
        core0__auction0_lane5_written = core0__auction0_lane5_updated;
    end
end


always @(posedge clk) begin: core0__auction0_lane6_ram11_access
    if (core0__auction0_lane6_write) begin
        core0__auction0_lane6_ram11_words[core0__write_port0_access_write_at] <= core0__auction0_lane6_written;
    end
    core0__auction0_lane6_ram11_fetched <= core0__auction0_lane6_ram11_words[core0_read_addresses0_neuron_at];
    core0_host_reads0_pick22_pick30_pick34_pick35_only <= core0__auction0_lane6_ram11_fetched;
end



assign core0__auction0_lane6_old_duration = core0_host_reads0_pick22_pick30_pick34_pick35_only[68-1:52];



assign core0__auction0_lane6_unpack10__slice67_field = core0_host_reads0_pick22_pick30_pick34_pick35_only[52-1:30];



assign core0__auction0_lane6_old_machine = core0_host_reads0_pick22_pick30_pick34_pick35_only[30-1:27];



assign core0__auction0_lane6_old_best = core0_host_reads0_pick22_pick30_pick34_pick35_only[27-1:24];



assign core0__auction0_lane6_unpack10__slice70_field = core0_host_reads0_pick22_pick30_pick34_pick35_only[24-1:0];


always @(posedge clk) begin: core0__auction0_lane6_follow6_move
    reg leaves;
    core0__auction0_lane6_follow6_machine <= core0__auction0_lane6_old_machine;
    core0__auction0_lane6_follow6_load <= core0__auction0_lane6_unpack10__slice67_field;
    if (core0_records0_unpack1__slice6_field) begin
        leaves = 1'b0;
        leaves = ((core0__auction0_lane6_old_duration != 0) && ((core0__auction0_lane6_place == core0_records0_unpack1__slice7_field) || (core0__auction0_lane6_place == core0_records0_unpack1__slice8_field) || (core0__auction0_lane6_place == core0_records0_unpack1__slice9_field)));
        if ((((core0__auction0_lane6_old_machine == core0_records0_unpack1__slice10_field) && leaves) || ((core0__auction0_lane6_old_machine == core0_records0_unpack1__slice11_field) && (!leaves)))) begin
            core0__auction0_lane6_follow6_machine <= core0_records0_unpack1__slice11_field;
            core0__auction0_lane6_follow6_load <= core0_records0_unpack1__slice13_field;
        end
        else if (((core0__auction0_lane6_old_machine == core0_records0_unpack1__slice10_field) || (core0__auction0_lane6_old_machine == core0_records0_unpack1__slice11_field))) begin
            core0__auction0_lane6_follow6_machine <= core0_records0_unpack1__slice10_field;
            core0__auction0_lane6_follow6_load <= core0_records0_unpack1__slice12_field;
        end
    end
end


always @(posedge clk) begin: core0__auction0_lane6_bid6_delay49_delay50_shift
    core0__auction0_lane6_bid6_delay49_halfway <= core0__auction0_lane6_bid6_carried;
end


always @(posedge clk) begin: core0__auction0_lane6_bid6_delay49_delay51_shift
    core0__auction0_lane6_bid6_late_carried <= core0__auction0_lane6_bid6_delay49_halfway;
end


always @(posedge clk) begin: core0__auction0_lane6_bid6_compare
    reg [48-1:0] doubled;
    core0__auction0_lane6_bid6_busy <= core0__auction0_lane6_active;
    if (core0__auction0_lane6_active) begin
        doubled = {core0__auction0_lane6_new_noise, core0__auction0_lane6_new_noise};
        core0__auction0_lane6_bid6_bidding <= ((core0__auction0_lane6_follow6_machine != core0_offer0_delay28_target) && (core0__auction0_lane6_new_duration != core0_offer0_terms_offered));
        core0__auction0_lane6_bid6_mating <= ((core0__auction0_lane6_follow6_machine == core0_offer0_delay28_target) && (core0__auction0_lane6_new_duration != 0) && (core0__auction0_lane6_new_place != core0_offer0_delay22_target));
        core0__auction0_lane6_bid6_alive <= (core0__auction0_lane6_new_duration != 0);
        core0__auction0_lane6_bid6_in_turn <= (core0__auction0_lane6_new_place == core0_offer0_delay25_target);
        core0__auction0_lane6_bid6_fraction <= core0__auction0_lane6_new_noise[8-1:0];
        core0__auction0_lane6_bid6_credit <= (core0_offer0__room0_room + (doubled[24-1:8] & core0_offer0_terms_reach));
        core0__auction0_lane6_bid6_without <= (core0__auction0_lane6_follow6_load - core0__auction0_lane6_new_duration);
        core0__auction0_lane6_bid6_other_room <= core0_offer0__room2_room;
        if ((core0__auction0_lane6_follow6_load > core0_offer0_terms_target)) begin
            core0__auction0_lane6_bid6_over <= core0__auction0_lane6_follow6_load;
        end
        else begin
            core0__auction0_lane6_bid6_over <= core0_offer0_terms_target;
        end
        if ((core0__auction0_lane6_new_duration > core0_offer0__room1_room)) begin
            core0__auction0_lane6_bid6_taken <= core0__auction0_lane6_new_duration;
        end
        else begin
            core0__auction0_lane6_bid6_taken <= core0_offer0__room1_room;
        end
    end
end


always @(posedge clk) begin: core0__auction0_lane6_bid6_add
    core0__auction0_lane6_bid6_late_busy <= core0__auction0_lane6_bid6_busy;
    if (core0__auction0_lane6_bid6_busy) begin
        core0__auction0_lane6_bid6_late_bidding <= core0__auction0_lane6_bid6_bidding;
        core0__auction0_lane6_bid6_late_mating <= core0__auction0_lane6_bid6_mating;
        core0__auction0_lane6_bid6_late_alive <= core0__auction0_lane6_bid6_alive;
        core0__auction0_lane6_bid6_late_in_turn <= core0__auction0_lane6_bid6_in_turn;
        core0__auction0_lane6_bid6_late_fraction <= core0__auction0_lane6_bid6_fraction;
        core0__auction0_lane6_bid6_balance <= ((core0__auction0_lane6_bid6_credit + core0__auction0_lane6_bid6_over) - core0__auction0_lane6_bid6_taken);
        if ((core0__auction0_lane6_bid6_without > core0__auction0_lane6_bid6_other_room)) begin
            core0__auction0_lane6_bid6_given <= core0__auction0_lane6_bid6_without;
        end
        else begin
            core0__auction0_lane6_bid6_given <= core0__auction0_lane6_bid6_other_room;
        end
    end
end


always @(posedge clk) begin: core0__auction0_lane6_bid6_enter
    reg [18-1:0] amount;
    reg [27-1:0] bid_key;
    reg [31-1:0] fullest_key;
    reg [1-1:0] turn_key;
    bid_key = 0;
    fullest_key = 0;
    turn_key = 0;
    if (core0__auction0_lane6_bid6_late_busy) begin
        if ((core0__auction0_lane6_bid6_late_bidding && (core0__auction0_lane6_bid6_balance >= core0__auction0_lane6_bid6_given))) begin
            amount = (core0__auction0_lane6_bid6_balance - core0__auction0_lane6_bid6_given);
            bid_key = {core0__auction0_lane6_bid6_late_bidding, amount, core0__auction0_lane6_bid6_late_fraction};
        end
        else if (core0__auction0_lane6_bid6_late_mating) begin
            bid_key = {core0__auction0_lane6_bid6_late_mating, core0__auction0_lane6_bid6_late_fraction};
        end
        fullest_key = {core0__auction0_lane6_bid6_late_carried[22-1:0], core0__auction0_lane6_bid6_late_alive, core0__auction0_lane6_bid6_late_fraction};
        turn_key = core0__auction0_lane6_bid6_late_in_turn;
    end
    core0__auction0_lane6_bid6_bid_entry <= {bid_key, core0__auction0_lane6_bid6_late_carried};
    core0__auction0_lane6_bid6_fullest_entry <= {fullest_key, core0__auction0_lane6_bid6_late_carried};
    core0__auction0_lane6_bid6_turn_entry <= {turn_key, core0__auction0_lane6_bid6_late_carried};
end


always @(core0_sweep0__hand_on2_0_later_row) begin: core0__auction0_lane6_name
    reg [3-1:0] own;
    own = 3'h0;
    own = 6;
    core0__auction0_lane6_place = {core0_sweep0__hand_on2_0_later_row, own};
end


always @(posedge clk) begin: core0__auction0_lane6_update
    core0__auction0_lane6_active <= (core0_sweep0__hand_on2_0_later_valid && ((!core0_sweep0__hand_on2_0_later_last_row) || (6 <= core0_seeder0__locate0_extent_last_lane)));
    core0__auction0_lane6_new_place <= core0__auction0_lane6_place;
    core0__auction0_lane6_new_duration <= core0__auction0_lane6_old_duration;
    core0__auction0_lane6_new_noise <= core0__auction0_lane5_unpack9__slice65_field;
    if (core0_records0_unpack1__slice5_field) begin
        core0__auction0_lane6_new_best <= core0__auction0_lane6_old_machine;
    end
    else begin
        core0__auction0_lane6_new_best <= core0__auction0_lane6_old_best;
    end
end


always @(core0__auction0_lane6_active, core0__auction0_lane6_updated, core0__auction0_lane0_access_seed, core0__write_port0_access_seed_lane, core0__write_port0_access_seeding) begin: core0__auction0_lane6_write_back
    if (core0__write_port0_access_seeding) begin
        core0__auction0_lane6_write = (core0__write_port0_access_seed_lane == 6);
        core0__auction0_lane6_written = core0__auction0_lane0_access_seed;
    end
    else begin
        core0__auction0_lane6_write = core0__auction0_lane6_active;
        core0__auction0_lane6_written = core0__auction0_lane6_updated;
    end
end


always @(posedge clk) begin: core0__auction0_lane7_ram12_access
    if (core0__auction0_lane7_write) begin
        core0__auction0_lane7_ram12_words[core0__write_port0_access_write_at] <= core0__auction0_lane7_written;
    end
    core0__auction0_lane7_ram12_fetched <= core0__auction0_lane7_ram12_words[core0_read_addresses0_neuron_at];
    core0_host_reads0_pick22_pick30_pick34_pick36_only <= core0__auction0_lane7_ram12_fetched;
end



assign core0__auction0_lane7_old_duration = core0_host_reads0_pick22_pick30_pick34_pick36_only[68-1:52];



assign core0__auction0_lane7_unpack11__slice72_field = core0_host_reads0_pick22_pick30_pick34_pick36_only[52-1:30];



assign core0__auction0_lane7_old_machine = core0_host_reads0_pick22_pick30_pick34_pick36_only[30-1:27];



assign core0__auction0_lane7_old_best = core0_host_reads0_pick22_pick30_pick34_pick36_only[27-1:24];



assign core0__auction0_wrapping = core0_host_reads0_pick22_pick30_pick34_pick36_only[24-1:0];


always @(posedge clk) begin: core0__auction0_lane7_follow7_move
    reg leaves;
    core0__auction0_lane7_follow7_machine <= core0__auction0_lane7_old_machine;
    core0__auction0_lane7_follow7_load <= core0__auction0_lane7_unpack11__slice72_field;
    if (core0_records0_unpack1__slice6_field) begin
        leaves = 1'b0;
        leaves = ((core0__auction0_lane7_old_duration != 0) && ((core0__auction0_lane7_place == core0_records0_unpack1__slice7_field) || (core0__auction0_lane7_place == core0_records0_unpack1__slice8_field) || (core0__auction0_lane7_place == core0_records0_unpack1__slice9_field)));
        if ((((core0__auction0_lane7_old_machine == core0_records0_unpack1__slice10_field) && leaves) || ((core0__auction0_lane7_old_machine == core0_records0_unpack1__slice11_field) && (!leaves)))) begin
            core0__auction0_lane7_follow7_machine <= core0_records0_unpack1__slice11_field;
            core0__auction0_lane7_follow7_load <= core0_records0_unpack1__slice13_field;
        end
        else if (((core0__auction0_lane7_old_machine == core0_records0_unpack1__slice10_field) || (core0__auction0_lane7_old_machine == core0_records0_unpack1__slice11_field))) begin
            core0__auction0_lane7_follow7_machine <= core0_records0_unpack1__slice10_field;
            core0__auction0_lane7_follow7_load <= core0_records0_unpack1__slice12_field;
        end
    end
end


always @(posedge clk) begin: core0__auction0_lane7_bid7_delay52_delay53_shift
    core0__auction0_lane7_bid7_delay52_halfway <= core0__auction0_lane7_bid7_carried;
end


always @(posedge clk) begin: core0__auction0_lane7_bid7_delay52_delay54_shift
    core0__auction0_lane7_bid7_late_carried <= core0__auction0_lane7_bid7_delay52_halfway;
end


always @(posedge clk) begin: core0__auction0_lane7_bid7_compare
    reg [48-1:0] doubled;
    core0__auction0_lane7_bid7_busy <= core0__auction0_lane7_active;
    if (core0__auction0_lane7_active) begin
        doubled = {core0__auction0_lane7_new_noise, core0__auction0_lane7_new_noise};
        core0__auction0_lane7_bid7_bidding <= ((core0__auction0_lane7_follow7_machine != core0_offer0_delay28_target) && (core0__auction0_lane7_new_duration != core0_offer0_terms_offered));
        core0__auction0_lane7_bid7_mating <= ((core0__auction0_lane7_follow7_machine == core0_offer0_delay28_target) && (core0__auction0_lane7_new_duration != 0) && (core0__auction0_lane7_new_place != core0_offer0_delay22_target));
        core0__auction0_lane7_bid7_alive <= (core0__auction0_lane7_new_duration != 0);
        core0__auction0_lane7_bid7_in_turn <= (core0__auction0_lane7_new_place == core0_offer0_delay25_target);
        core0__auction0_lane7_bid7_fraction <= core0__auction0_lane7_new_noise[8-1:0];
        core0__auction0_lane7_bid7_credit <= (core0_offer0__room0_room + (doubled[24-1:8] & core0_offer0_terms_reach));
        core0__auction0_lane7_bid7_without <= (core0__auction0_lane7_follow7_load - core0__auction0_lane7_new_duration);
        core0__auction0_lane7_bid7_other_room <= core0_offer0__room2_room;
        if ((core0__auction0_lane7_follow7_load > core0_offer0_terms_target)) begin
            core0__auction0_lane7_bid7_over <= core0__auction0_lane7_follow7_load;
        end
        else begin
            core0__auction0_lane7_bid7_over <= core0_offer0_terms_target;
        end
        if ((core0__auction0_lane7_new_duration > core0_offer0__room1_room)) begin
            core0__auction0_lane7_bid7_taken <= core0__auction0_lane7_new_duration;
        end
        else begin
            core0__auction0_lane7_bid7_taken <= core0_offer0__room1_room;
        end
    end
end


always @(posedge clk) begin: core0__auction0_lane7_bid7_add
    core0__auction0_lane7_bid7_late_busy <= core0__auction0_lane7_bid7_busy;
    if (core0__auction0_lane7_bid7_busy) begin
        core0__auction0_lane7_bid7_late_bidding <= core0__auction0_lane7_bid7_bidding;
        core0__auction0_lane7_bid7_late_mating <= core0__auction0_lane7_bid7_mating;
        core0__auction0_lane7_bid7_late_alive <= core0__auction0_lane7_bid7_alive;
        core0__auction0_lane7_bid7_late_in_turn <= core0__auction0_lane7_bid7_in_turn;
        core0__auction0_lane7_bid7_late_fraction <= core0__auction0_lane7_bid7_fraction;
        core0__auction0_lane7_bid7_balance <= ((core0__auction0_lane7_bid7_credit + core0__auction0_lane7_bid7_over) - core0__auction0_lane7_bid7_taken);
        if ((core0__auction0_lane7_bid7_without > core0__auction0_lane7_bid7_other_room)) begin
            core0__auction0_lane7_bid7_given <= core0__auction0_lane7_bid7_without;
        end
        else begin
            core0__auction0_lane7_bid7_given <= core0__auction0_lane7_bid7_other_room;
        end
    end
end


always @(posedge clk) begin: core0__auction0_lane7_bid7_enter
    reg [18-1:0] amount;
    reg [27-1:0] bid_key;
    reg [31-1:0] fullest_key;
    reg [1-1:0] turn_key;
    bid_key = 0;
    fullest_key = 0;
    turn_key = 0;
    if (core0__auction0_lane7_bid7_late_busy) begin
        if ((core0__auction0_lane7_bid7_late_bidding && (core0__auction0_lane7_bid7_balance >= core0__auction0_lane7_bid7_given))) begin
            amount = (core0__auction0_lane7_bid7_balance - core0__auction0_lane7_bid7_given);
            bid_key = {core0__auction0_lane7_bid7_late_bidding, amount, core0__auction0_lane7_bid7_late_fraction};
        end
        else if (core0__auction0_lane7_bid7_late_mating) begin
            bid_key = {core0__auction0_lane7_bid7_late_mating, core0__auction0_lane7_bid7_late_fraction};
        end
        fullest_key = {core0__auction0_lane7_bid7_late_carried[22-1:0], core0__auction0_lane7_bid7_late_alive, core0__auction0_lane7_bid7_late_fraction};
        turn_key = core0__auction0_lane7_bid7_late_in_turn;
    end
    core0__auction0_lane7_bid7_bid_entry <= {bid_key, core0__auction0_lane7_bid7_late_carried};
    core0__auction0_lane7_bid7_fullest_entry <= {fullest_key, core0__auction0_lane7_bid7_late_carried};
    core0__auction0_lane7_bid7_turn_entry <= {turn_key, core0__auction0_lane7_bid7_late_carried};
end


always @(core0_sweep0__hand_on2_0_later_row) begin: core0__auction0_lane7_name
    reg [3-1:0] own;
    own = 3'h0;
    own = 7;
    core0__auction0_lane7_place = {core0_sweep0__hand_on2_0_later_row, own};
end


always @(posedge clk) begin: core0__auction0_lane7_update
    core0__auction0_lane7_active <= (core0_sweep0__hand_on2_0_later_valid && ((!core0_sweep0__hand_on2_0_later_last_row) || (7 <= core0_seeder0__locate0_extent_last_lane)));
    core0__auction0_lane7_new_place <= core0__auction0_lane7_place;
    core0__auction0_lane7_new_duration <= core0__auction0_lane7_old_duration;
    core0__auction0_lane7_new_noise <= core0__auction0_lane6_unpack10__slice70_field;
    if (core0_records0_unpack1__slice5_field) begin
        core0__auction0_lane7_new_best <= core0__auction0_lane7_old_machine;
    end
    else begin
        core0__auction0_lane7_new_best <= core0__auction0_lane7_old_best;
    end
end


always @(core0__auction0_lane7_active, core0__auction0_lane7_updated, core0__auction0_lane0_access_seed, core0__write_port0_access_seed_lane, core0__write_port0_access_seeding) begin: core0__auction0_lane7_write_back
    if (core0__write_port0_access_seeding) begin
        core0__auction0_lane7_write = (core0__write_port0_access_seed_lane == 7);
        core0__auction0_lane7_written = core0__auction0_lane0_access_seed;
    end
    else begin
        core0__auction0_lane7_write = core0__auction0_lane7_active;
        core0__auction0_lane7_written = core0__auction0_lane7_updated;
    end
end



assign core0__auction0_winner_tree0_winner_tree1_winner_tree2_earlier = core0__auction0_lane0_bid0_bid_entry;



assign core0__auction0_winner_tree0_winner_tree1_winner_tree2_later = core0__auction0_lane1_bid1_bid_entry;


always @(posedge clk) begin: core0__auction0_winner_tree0_winner_tree1_winner_tree2_match
    if ((core0__auction0_winner_tree0_winner_tree1_winner_tree2_later[75-1:48] > core0__auction0_winner_tree0_winner_tree1_winner_tree2_earlier[75-1:48])) begin
        core0__auction0_winner_tree0_winner_tree1_earlier <= core0__auction0_winner_tree0_winner_tree1_winner_tree2_later;
    end
    else begin
        core0__auction0_winner_tree0_winner_tree1_earlier <= core0__auction0_winner_tree0_winner_tree1_winner_tree2_earlier;
    end
end



assign core0__auction0_winner_tree0_winner_tree1_winner_tree5_earlier = core0__auction0_lane2_bid2_bid_entry;



assign core0__auction0_winner_tree0_winner_tree1_winner_tree5_later = core0__auction0_lane3_bid3_bid_entry;


always @(posedge clk) begin: core0__auction0_winner_tree0_winner_tree1_winner_tree5_match
    if ((core0__auction0_winner_tree0_winner_tree1_winner_tree5_later[75-1:48] > core0__auction0_winner_tree0_winner_tree1_winner_tree5_earlier[75-1:48])) begin
        core0__auction0_winner_tree0_winner_tree1_later <= core0__auction0_winner_tree0_winner_tree1_winner_tree5_later;
    end
    else begin
        core0__auction0_winner_tree0_winner_tree1_later <= core0__auction0_winner_tree0_winner_tree1_winner_tree5_earlier;
    end
end


always @(posedge clk) begin: core0__auction0_winner_tree0_winner_tree1_match
    if ((core0__auction0_winner_tree0_winner_tree1_later[75-1:48] > core0__auction0_winner_tree0_winner_tree1_earlier[75-1:48])) begin
        core0__auction0_winner_tree0_earlier <= core0__auction0_winner_tree0_winner_tree1_later;
    end
    else begin
        core0__auction0_winner_tree0_earlier <= core0__auction0_winner_tree0_winner_tree1_earlier;
    end
end



assign core0__auction0_winner_tree0_winner_tree8_winner_tree9_earlier = core0__auction0_lane4_bid4_bid_entry;



assign core0__auction0_winner_tree0_winner_tree8_winner_tree9_later = core0__auction0_lane5_bid5_bid_entry;


always @(posedge clk) begin: core0__auction0_winner_tree0_winner_tree8_winner_tree9_match
    if ((core0__auction0_winner_tree0_winner_tree8_winner_tree9_later[75-1:48] > core0__auction0_winner_tree0_winner_tree8_winner_tree9_earlier[75-1:48])) begin
        core0__auction0_winner_tree0_winner_tree8_earlier <= core0__auction0_winner_tree0_winner_tree8_winner_tree9_later;
    end
    else begin
        core0__auction0_winner_tree0_winner_tree8_earlier <= core0__auction0_winner_tree0_winner_tree8_winner_tree9_earlier;
    end
end



assign core0__auction0_winner_tree0_winner_tree8_winner_tree12_earlier = core0__auction0_lane6_bid6_bid_entry;



assign core0__auction0_winner_tree0_winner_tree8_winner_tree12_later = core0__auction0_lane7_bid7_bid_entry;


always @(posedge clk) begin: core0__auction0_winner_tree0_winner_tree8_winner_tree12_match
    if ((core0__auction0_winner_tree0_winner_tree8_winner_tree12_later[75-1:48] > core0__auction0_winner_tree0_winner_tree8_winner_tree12_earlier[75-1:48])) begin
        core0__auction0_winner_tree0_winner_tree8_later <= core0__auction0_winner_tree0_winner_tree8_winner_tree12_later;
    end
    else begin
        core0__auction0_winner_tree0_winner_tree8_later <= core0__auction0_winner_tree0_winner_tree8_winner_tree12_earlier;
    end
end


always @(posedge clk) begin: core0__auction0_winner_tree0_winner_tree8_match
    if ((core0__auction0_winner_tree0_winner_tree8_later[75-1:48] > core0__auction0_winner_tree0_winner_tree8_earlier[75-1:48])) begin
        core0__auction0_winner_tree0_later <= core0__auction0_winner_tree0_winner_tree8_later;
    end
    else begin
        core0__auction0_winner_tree0_later <= core0__auction0_winner_tree0_winner_tree8_earlier;
    end
end


always @(posedge clk) begin: core0__auction0_winner_tree0_match
    if ((core0__auction0_winner_tree0_later[75-1:48] > core0__auction0_winner_tree0_earlier[75-1:48])) begin
        core0__auction0_winner_tree0_winner <= core0__auction0_winner_tree0_later;
    end
    else begin
        core0__auction0_winner_tree0_winner <= core0__auction0_winner_tree0_earlier;
    end
end



assign core0__auction0_winner_tree15_winner_tree16_winner_tree17_earlier = core0__auction0_lane0_bid0_fullest_entry;



assign core0__auction0_winner_tree15_winner_tree16_winner_tree17_later = core0__auction0_lane1_bid1_fullest_entry;


always @(posedge clk) begin: core0__auction0_winner_tree15_winner_tree16_winner_tree17_match
    if ((core0__auction0_winner_tree15_winner_tree16_winner_tree17_later[79-1:48] > core0__auction0_winner_tree15_winner_tree16_winner_tree17_earlier[79-1:48])) begin
        core0__auction0_winner_tree15_winner_tree16_earlier <= core0__auction0_winner_tree15_winner_tree16_winner_tree17_later;
    end
    else begin
        core0__auction0_winner_tree15_winner_tree16_earlier <= core0__auction0_winner_tree15_winner_tree16_winner_tree17_earlier;
    end
end



assign core0__auction0_winner_tree15_winner_tree16_winner_tree20_earlier = core0__auction0_lane2_bid2_fullest_entry;



assign core0__auction0_winner_tree15_winner_tree16_winner_tree20_later = core0__auction0_lane3_bid3_fullest_entry;


always @(posedge clk) begin: core0__auction0_winner_tree15_winner_tree16_winner_tree20_match
    if ((core0__auction0_winner_tree15_winner_tree16_winner_tree20_later[79-1:48] > core0__auction0_winner_tree15_winner_tree16_winner_tree20_earlier[79-1:48])) begin
        core0__auction0_winner_tree15_winner_tree16_later <= core0__auction0_winner_tree15_winner_tree16_winner_tree20_later;
    end
    else begin
        core0__auction0_winner_tree15_winner_tree16_later <= core0__auction0_winner_tree15_winner_tree16_winner_tree20_earlier;
    end
end


always @(posedge clk) begin: core0__auction0_winner_tree15_winner_tree16_match
    if ((core0__auction0_winner_tree15_winner_tree16_later[79-1:48] > core0__auction0_winner_tree15_winner_tree16_earlier[79-1:48])) begin
        core0__auction0_winner_tree15_earlier <= core0__auction0_winner_tree15_winner_tree16_later;
    end
    else begin
        core0__auction0_winner_tree15_earlier <= core0__auction0_winner_tree15_winner_tree16_earlier;
    end
end



assign core0__auction0_winner_tree15_winner_tree23_winner_tree24_earlier = core0__auction0_lane4_bid4_fullest_entry;



assign core0__auction0_winner_tree15_winner_tree23_winner_tree24_later = core0__auction0_lane5_bid5_fullest_entry;


always @(posedge clk) begin: core0__auction0_winner_tree15_winner_tree23_winner_tree24_match
    if ((core0__auction0_winner_tree15_winner_tree23_winner_tree24_later[79-1:48] > core0__auction0_winner_tree15_winner_tree23_winner_tree24_earlier[79-1:48])) begin
        core0__auction0_winner_tree15_winner_tree23_earlier <= core0__auction0_winner_tree15_winner_tree23_winner_tree24_later;
    end
    else begin
        core0__auction0_winner_tree15_winner_tree23_earlier <= core0__auction0_winner_tree15_winner_tree23_winner_tree24_earlier;
    end
end



assign core0__auction0_winner_tree15_winner_tree23_winner_tree27_earlier = core0__auction0_lane6_bid6_fullest_entry;



assign core0__auction0_winner_tree15_winner_tree23_winner_tree27_later = core0__auction0_lane7_bid7_fullest_entry;


always @(posedge clk) begin: core0__auction0_winner_tree15_winner_tree23_winner_tree27_match
    if ((core0__auction0_winner_tree15_winner_tree23_winner_tree27_later[79-1:48] > core0__auction0_winner_tree15_winner_tree23_winner_tree27_earlier[79-1:48])) begin
        core0__auction0_winner_tree15_winner_tree23_later <= core0__auction0_winner_tree15_winner_tree23_winner_tree27_later;
    end
    else begin
        core0__auction0_winner_tree15_winner_tree23_later <= core0__auction0_winner_tree15_winner_tree23_winner_tree27_earlier;
    end
end


always @(posedge clk) begin: core0__auction0_winner_tree15_winner_tree23_match
    if ((core0__auction0_winner_tree15_winner_tree23_later[79-1:48] > core0__auction0_winner_tree15_winner_tree23_earlier[79-1:48])) begin
        core0__auction0_winner_tree15_later <= core0__auction0_winner_tree15_winner_tree23_later;
    end
    else begin
        core0__auction0_winner_tree15_later <= core0__auction0_winner_tree15_winner_tree23_earlier;
    end
end


always @(posedge clk) begin: core0__auction0_winner_tree15_match
    if ((core0__auction0_winner_tree15_later[79-1:48] > core0__auction0_winner_tree15_earlier[79-1:48])) begin
        core0__auction0_winner_tree15_winner <= core0__auction0_winner_tree15_later;
    end
    else begin
        core0__auction0_winner_tree15_winner <= core0__auction0_winner_tree15_earlier;
    end
end



assign core0__auction0_winner_tree30_winner_tree31_winner_tree32_earlier = core0__auction0_lane0_bid0_turn_entry;



assign core0__auction0_winner_tree30_winner_tree31_winner_tree32_later = core0__auction0_lane1_bid1_turn_entry;


always @(posedge clk) begin: core0__auction0_winner_tree30_winner_tree31_winner_tree32_match
    if ((core0__auction0_winner_tree30_winner_tree31_winner_tree32_later[49-1:48] > core0__auction0_winner_tree30_winner_tree31_winner_tree32_earlier[49-1:48])) begin
        core0__auction0_winner_tree30_winner_tree31_earlier <= core0__auction0_winner_tree30_winner_tree31_winner_tree32_later;
    end
    else begin
        core0__auction0_winner_tree30_winner_tree31_earlier <= core0__auction0_winner_tree30_winner_tree31_winner_tree32_earlier;
    end
end



assign core0__auction0_winner_tree30_winner_tree31_winner_tree35_earlier = core0__auction0_lane2_bid2_turn_entry;



assign core0__auction0_winner_tree30_winner_tree31_winner_tree35_later = core0__auction0_lane3_bid3_turn_entry;


always @(posedge clk) begin: core0__auction0_winner_tree30_winner_tree31_winner_tree35_match
    if ((core0__auction0_winner_tree30_winner_tree31_winner_tree35_later[49-1:48] > core0__auction0_winner_tree30_winner_tree31_winner_tree35_earlier[49-1:48])) begin
        core0__auction0_winner_tree30_winner_tree31_later <= core0__auction0_winner_tree30_winner_tree31_winner_tree35_later;
    end
    else begin
        core0__auction0_winner_tree30_winner_tree31_later <= core0__auction0_winner_tree30_winner_tree31_winner_tree35_earlier;
    end
end


always @(posedge clk) begin: core0__auction0_winner_tree30_winner_tree31_match
    if ((core0__auction0_winner_tree30_winner_tree31_later[49-1:48] > core0__auction0_winner_tree30_winner_tree31_earlier[49-1:48])) begin
        core0__auction0_winner_tree30_earlier <= core0__auction0_winner_tree30_winner_tree31_later;
    end
    else begin
        core0__auction0_winner_tree30_earlier <= core0__auction0_winner_tree30_winner_tree31_earlier;
    end
end



assign core0__auction0_winner_tree30_winner_tree38_winner_tree39_earlier = core0__auction0_lane4_bid4_turn_entry;



assign core0__auction0_winner_tree30_winner_tree38_winner_tree39_later = core0__auction0_lane5_bid5_turn_entry;


always @(posedge clk) begin: core0__auction0_winner_tree30_winner_tree38_winner_tree39_match
    if ((core0__auction0_winner_tree30_winner_tree38_winner_tree39_later[49-1:48] > core0__auction0_winner_tree30_winner_tree38_winner_tree39_earlier[49-1:48])) begin
        core0__auction0_winner_tree30_winner_tree38_earlier <= core0__auction0_winner_tree30_winner_tree38_winner_tree39_later;
    end
    else begin
        core0__auction0_winner_tree30_winner_tree38_earlier <= core0__auction0_winner_tree30_winner_tree38_winner_tree39_earlier;
    end
end



assign core0__auction0_winner_tree30_winner_tree38_winner_tree42_earlier = core0__auction0_lane6_bid6_turn_entry;



assign core0__auction0_winner_tree30_winner_tree38_winner_tree42_later = core0__auction0_lane7_bid7_turn_entry;


always @(posedge clk) begin: core0__auction0_winner_tree30_winner_tree38_winner_tree42_match
    if ((core0__auction0_winner_tree30_winner_tree38_winner_tree42_later[49-1:48] > core0__auction0_winner_tree30_winner_tree38_winner_tree42_earlier[49-1:48])) begin
        core0__auction0_winner_tree30_winner_tree38_later <= core0__auction0_winner_tree30_winner_tree38_winner_tree42_later;
    end
    else begin
        core0__auction0_winner_tree30_winner_tree38_later <= core0__auction0_winner_tree30_winner_tree38_winner_tree42_earlier;
    end
end


always @(posedge clk) begin: core0__auction0_winner_tree30_winner_tree38_match
    if ((core0__auction0_winner_tree30_winner_tree38_later[49-1:48] > core0__auction0_winner_tree30_winner_tree38_earlier[49-1:48])) begin
        core0__auction0_winner_tree30_later <= core0__auction0_winner_tree30_winner_tree38_later;
    end
    else begin
        core0__auction0_winner_tree30_later <= core0__auction0_winner_tree30_winner_tree38_earlier;
    end
end


always @(posedge clk) begin: core0__auction0_winner_tree30_match
    if ((core0__auction0_winner_tree30_later[49-1:48] > core0__auction0_winner_tree30_earlier[49-1:48])) begin
        core0__auction0_winner_tree30_winner <= core0__auction0_winner_tree30_later;
    end
    else begin
        core0__auction0_winner_tree30_winner <= core0__auction0_winner_tree30_earlier;
    end
end


always @(posedge clk) begin: core0__auction0_keep_winner0_match
    if (core0_sweep0__hand_on9_later_valid) begin
        if ((core0_sweep0__hand_on9_later_first_row || (core0__auction0_winner_tree0_winner[75-1:48] > core0__auction0_keep_winner0_winner[75-1:48]))) begin
            core0__auction0_keep_winner0_winner <= core0__auction0_winner_tree0_winner;
        end
    end
end


always @(posedge clk) begin: core0__auction0_keep_winner1_match
    if (core0_sweep0__hand_on9_later_valid) begin
        if ((core0_sweep0__hand_on9_later_first_row || (core0__auction0_winner_tree15_winner[79-1:48] > core0__auction0_keep_winner1_winner[79-1:48]))) begin
            core0__auction0_keep_winner1_winner <= core0__auction0_winner_tree15_winner;
        end
    end
end


always @(posedge clk) begin: core0__auction0_keep_winner2_match
    if (core0_sweep0__hand_on9_later_valid) begin
        if ((core0_sweep0__hand_on9_later_first_row || (core0__auction0_winner_tree30_winner[49-1:48] > core0__auction0_keep_winner2_winner[49-1:48]))) begin
            core0__auction0_keep_winner2_winner <= core0__auction0_winner_tree30_winner;
        end
    end
end


always @(posedge clk) begin: core0__auction0_wrap_noise
    if (core0_sweep0__hand_on1_0_later_first_row) begin
        core0__auction0_wrapped <= core0_host_reads0_pick9_pick17_pick21_only[24-1:0];
    end
    else begin
        core0__auction0_wrapped <= core0__auction0_wrapping;
    end
end



assign core0_commit0_winner_place = core0__auction0_keep_winner0_winner[48-1:41];



assign core0_commit0_winner_machine = core0__auction0_keep_winner0_winner[41-1:38];



assign core0_commit0_winner_duration = core0__auction0_keep_winner0_winner[38-1:22];



assign core0_commit0_winner_load = core0__auction0_keep_winner0_winner[22-1:0];



assign core0_commit0_unpack13__slice80_field = core0__auction0_keep_winner1_winner[48-1:41];



assign core0_commit0_unpack13__slice81_field = core0__auction0_keep_winner1_winner[41-1:38];



assign core0_commit0_unpack13__slice82_field = core0__auction0_keep_winner1_winner[38-1:22];



assign core0_commit0_fullest_load = core0__auction0_keep_winner1_winner[22-1:0];



assign core0_commit0_chosen_place = core0_commit0_candidate[48-1:41];



assign core0_commit0_unpack14__slice85_field = core0_commit0_candidate[41-1:38];



assign core0_commit0_chosen_duration = core0_commit0_candidate[38-1:22];



assign core0_commit0_unpack14__slice87_field = core0_commit0_candidate[22-1:0];


always @(core0_seeder0__locate0_extent_last_job, core0_records0_unpack3__slice30_field) begin: core0_commit0__next_job0_count
    if ((core0_records0_unpack3__slice30_field == core0_seeder0__locate0_extent_last_job)) begin
        core0_commit0_after_turn = 0;
    end
    else if ((core0_records0_unpack3__slice30_field[3-1:0] == 7)) begin
        core0_commit0_after_turn = (core0_records0_unpack3__slice30_field + 1);
    end
    else begin
        core0_commit0_after_turn = (core0_records0_unpack3__slice30_field + 1);
    end
end


always @(posedge clk) begin: core0_commit0_xorshift1_shuffle
    reg [32-1:0] bits;
    bits = 32'h0;
    if (core0_sweep0__hand_on10_later_valid) begin
        bits = core0_records0_unpack3__slice35_field;
    end
    else begin
        bits = core0_commit0_generator;
    end
    bits = (bits ^ (bits << 13));
    bits = (bits ^ (bits >>> 17));
    bits = (bits ^ (bits << 5));
    core0_commit0_generator <= bits;
end


always @(posedge clk) begin: core0_commit0_follow8_move
    reg leaves;
    core0_commit0_follow8_machine <= core0_commit0_unpack14__slice85_field;
    core0_commit0_follow8_load <= core0_commit0_unpack14__slice87_field;
    if (core0_commit0_outcome_moved) begin
        leaves = 1'b0;
        leaves = ((core0_commit0_chosen_duration != 0) && ((core0_commit0_chosen_place == core0_commit0_outcome_job) || (core0_commit0_chosen_place == core0_commit0_outcome_mate) || (core0_commit0_chosen_place == core0_commit0_outcome_winner)));
        if ((((core0_commit0_unpack14__slice85_field == core0_commit0_outcome_here) && leaves) || ((core0_commit0_unpack14__slice85_field == core0_commit0_outcome_there) && (!leaves)))) begin
            core0_commit0_follow8_machine <= core0_commit0_outcome_there;
            core0_commit0_follow8_load <= core0_commit0_outcome_there_load;
        end
        else if (((core0_commit0_unpack14__slice85_field == core0_commit0_outcome_here) || (core0_commit0_unpack14__slice85_field == core0_commit0_outcome_there))) begin
            core0_commit0_follow8_machine <= core0_commit0_outcome_here;
            core0_commit0_follow8_load <= core0_commit0_outcome_here_load;
        end
    end
end


always @(posedge clk) begin: core0_commit0_delay79_delay80_shift
    core0_commit0_delay79_halfway <= core0_sweep0__hand_on10_later_valid;
end


always @(posedge clk) begin: core0_commit0_delay79_delay81_shift
    core0_commit0_delay79_target <= core0_commit0_delay79_halfway;
end


always @(posedge clk) begin: core0_commit0_exchange
    core0_commit0_outcome_moved <= 1'b0;
    if ((core0_sweep0__hand_on10_later_valid && core0_sweep0__hand_on10_later_last_row && core0_records0_unpack3__slice25_field && core0__auction0_keep_winner0_winner[74])) begin
        core0_commit0_outcome_moved <= 1'b1;
        core0_commit0_outcome_here_load <= (($signed({1'b0, core0_records0_unpack3__slice32_field}) - $signed({1'b0, core0_records0_unpack3__slice33_field})) + core0_commit0_winner_duration);
        core0_commit0_outcome_there_load <= (($signed({1'b0, core0_commit0_winner_load}) - $signed({1'b0, core0_commit0_winner_duration})) + core0_records0_unpack3__slice33_field);
    end
    core0_commit0_outcome_job <= core0_records0_unpack3__slice28_field;
    core0_commit0_outcome_mate <= core0_records0_unpack3__slice29_field;
    core0_commit0_outcome_winner <= core0_commit0_winner_place;
    core0_commit0_outcome_here <= core0_records0_unpack3__slice31_field;
    core0_commit0_outcome_there <= core0_commit0_winner_machine;
end


always @(posedge clk) begin: core0_commit0_measure
    if (((!core0_records0_unpack3__slice25_field) || (core0_commit0_fullest_load < core0_records0_unpack3__slice34_field))) begin
        core0_commit0_outcome_latch <= 1'b1;
        core0_commit0_best <= core0_commit0_fullest_load;
    end
    else begin
        core0_commit0_outcome_latch <= 1'b0;
        core0_commit0_best <= core0_records0_unpack3__slice34_field;
    end
end


always @(posedge clk) begin: core0_commit0_choose
    core0_commit0_retry <= 1'b0;
    core0_commit0_fullest_next <= (!core0_records0_unpack3__slice27_field);
    core0_commit0_turn <= core0_records0_unpack3__slice30_field;
    if ((core0_sweep0__hand_on10_later_valid && core0_sweep0__hand_on10_later_last_row)) begin
        if ((core0_records0_unpack3__slice25_field && (!core0_records0_unpack3__slice26_field) && (!core0__auction0_keep_winner0_winner[74]) && core0__auction0_keep_winner0_winner[56])) begin
            core0_commit0_retry <= 1'b1;
            core0_commit0_fullest_next <= core0_records0_unpack3__slice27_field;
            core0_commit0_pair <= (core0_records0_unpack3__slice33_field + core0_commit0_winner_duration);
            core0_commit0_candidate <= core0__auction0_keep_winner0_winner[48-1:0];
        end
        else if (core0_records0_unpack3__slice27_field) begin
            core0_commit0_candidate <= core0__auction0_keep_winner1_winner[48-1:0];
        end
        else begin
            core0_commit0_candidate <= core0__auction0_keep_winner2_winner[48-1:0];
            core0_commit0_turn <= core0_commit0_after_turn;
        end
    end
end


always @(posedge clk) begin: core0_commit0_assemble
    core0_commit0_following_paired <= core0_commit0_retry;
    core0_commit0_following_fullest <= core0_commit0_fullest_next;
    core0_commit0_following_mate <= core0_commit0_chosen_place;
    core0_commit0_following_turn <= core0_commit0_turn;
    core0_commit0_following_best <= core0_commit0_best;
    core0_commit0_following_generator <= core0_commit0_generator;
    if (core0_commit0_retry) begin
        core0_commit0_following_job <= core0_commit0_outcome_job;
        core0_commit0_following_offered <= core0_commit0_pair;
    end
    else begin
        core0_commit0_following_job <= core0_commit0_chosen_place;
        core0_commit0_following_offered <= core0_commit0_chosen_duration;
    end
end


always @(posedge clk) begin: core0_referee0_watch
    if (core0_sequencer0_control_restart) begin
        core0_sequencer0_control_stopping <= 1'b0;
        core0_referee0_at_bound <= 1'b0;
        core0_host_reads0_pick0_pick1_pick2_pick4_only <= 0;
        core0_referee0_left <= core0_host_writes0_steps_value;
    end
    else if (core0_write) begin
        if ((core0_sequencer0_leaving_first_start || (core0_commit0_following_best < core0_host_reads0__halves0_value))) begin
            core0_host_reads0__halves0_value <= core0_commit0_following_best;
            core0_host_reads0_pick0_pick1_pick5_pick6_only <= core0_sweep0__hand_on12_later_start;
        end
        if ((core0_commit0_following_best <= core0_host_writes0_bound_value)) begin
            core0_referee0_at_bound <= 1'b1;
        end
        if (core0_sequencer0_leaving_last_start) begin
            core0_sequencer0_control_stopping <= (core0_referee0_at_bound || (core0_commit0_following_best <= core0_host_writes0_bound_value) || (core0_referee0_left == 1));
            core0_host_reads0_pick0_pick1_pick2_pick4_only <= (core0_host_reads0_pick0_pick1_pick2_pick4_only + 1);
            core0_referee0_left <= (core0_referee0_left - 1);
        end
    end
end


always @(posedge clk) begin: core0_cycle_counter0_follow
    core0_cycle_counter0_was_busy <= busy;
    core0_cycle_counter0_amount <= core0_cycle_counter0_was_busy;
end


always @(posedge clk) begin: core0_cycle_counter0_counter0_add
    if (core0_sequencer0_control_restart) begin
        core0_host_reads0_pick0_pick1_pick2_pick3_only <= 0;
    end
    else begin
        core0_host_reads0_pick0_pick1_pick2_pick3_only <= (($signed({1'b0, core0_host_reads0_pick0_pick1_pick2_pick3_only}) + core0_cycle_counter0_amount) & 33'h7fffffff);
    end
end

endmodule
