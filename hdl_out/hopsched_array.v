// Generated; do not edit.
// hopsched export --max-jobs 64 --max-machines 8 --lanes 8 --widths fraction=16,state_integer=7,gain_integer=12,line_integer=10,output=12,duration=16


`timescale 1ns/10ps

module hopsched_array (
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
input [11:0] address;
input [31:0] write_data;
output [31:0] read_data;
reg [31:0] read_data;

reg core0_seeding;
reg signed [6:0] core0_seed_job;
reg signed [3:0] core0_seed_machine;
reg core0_seed_write;
reg signed [23:0] core0_seed_state;
reg signed [28:0] core0_feedback;
reg signed [28:0] core0_makespan_state;
reg signed [28:0] core0_makespan;
reg signed [39:0] core0_bias;
reg signed [26:0] core0_overload;
reg [5:0] core0_broken;
reg signed [2:0] core0_stage;
reg signed [1:0] core0_sum_cut;
reg signed [1:0] core0_count_cut;
reg signed [2:0] core0_makespan_cut;
reg signed [1:0] core0_gain_cut;
reg signed [31:0] core0_steps;
reg signed [31:0] core0_cycles;
reg signed [31:0] core0_saturations;
reg core0_host_writes0_duration;
reg signed [16:0] core0_host_writes0_share;
reg core0_host_writes0_weight;
reg core0_host_writes0_host_settings;
reg core0_host_writes0_host_stages;
reg [8:0] core0_host_writes0_host_index;
reg [31:0] core0_host_writes0_host_data;
reg core0_host_writes0_delay0_target;
reg core0_host_writes0_delay0_halfway;
reg core0_host_writes0_delay0_delay2_halfway;
reg core0_host_writes0_delay5_target;
reg core0_host_writes0_delay5_halfway;
reg core0_host_writes0_delay5_delay7_halfway;
reg signed [16:0] core0_host_writes0_delay10_target;
reg signed [16:0] core0_host_writes0_delay10_halfway;
reg signed [16:0] core0_host_writes0_delay10_delay12_halfway;
reg signed [7:0] core0_host_writes0_jobs_value;
reg signed [4:0] core0_host_writes0_machines_value;
reg signed [31:0] core0_host_writes0_steps_value;
reg signed [31:0] core0_host_writes0_interval_value;
reg signed [4:0] core0_host_writes0_favoured_value;
reg signed [23:0] core0_host_writes0_offset_value;
reg signed [23:0] core0_host_writes0_spread_value;
reg signed [23:0] core0_host_writes0_tilt_value;
reg signed [16:0] core0_host_writes0_leak_value;
reg signed [10:0] core0_host_writes0_tie_break_value;
reg signed [23:0] core0_host_writes0_state_limit_value;
reg signed [23:0] core0_host_writes0_margin_value;
reg signed [28:0] core0_host_writes0_overload_tolerance_value;
reg signed [28:0] core0_host_writes0_feedback_value;
reg signed [16:0] core0_host_writes0_feedback_decay_value;
reg signed [17:0] core0_host_writes0_feedback_bias_value;
reg signed [28:0] core0_host_writes0_makespan_start_value;
reg signed [16:0] core0_host_writes0_makespan_rate_value;
reg signed [16:0] core0_host_writes0_makespan_leak_value;
reg signed [16:0] core0_host_writes0_makespan_feedback_share_value;
reg signed [28:0] core0_host_writes0_makespan_feedback_bias_value;
reg signed [3:0] core0_host_writes0_stages_value;
reg signed [31:0] core0_host_writes0_seed_value;
reg signed [1:0] core0_host_writes0_stepping_value;
reg [1:0] core0_host_reads0_late_region;
reg [3:0] core0_host_reads0_late_index;
reg signed [31:0] core0_host_reads0_status_word;
wire signed [5:0] core0_host_reads0_assignment;
reg signed [1:0] core0_host_reads0_assignment_lane;
reg signed [1:0] core0_host_reads0_job_lane;
reg signed [3:0] core0_host_reads0_machine_lane;
reg signed [31:0] core0_host_reads0_chosen;
reg [3:0] core0_host_reads0_index;
reg [1:0] core0_host_reads0_region;
reg [1:0] core0_host_reads0_delay15_halfway;
reg [1:0] core0_host_reads0_delay15_delay16_halfway;
reg [1:0] core0_host_reads0_delay15_delay16_delay18_halfway;
reg [1:0] core0_host_reads0_delay15_delay21_halfway;
reg [1:0] core0_host_reads0_delay15_delay21_delay23_halfway;
reg [3:0] core0_host_reads0_delay26_halfway;
reg [3:0] core0_host_reads0_delay26_delay27_halfway;
reg [3:0] core0_host_reads0_delay26_delay30_halfway;
reg [3:0] core0_host_reads0_delay26_delay30_delay32_halfway;
reg signed [1:0] core0_host_reads0_delay35_source;
reg signed [1:0] core0_host_reads0_delay35_halfway;
reg signed [3:0] core0_host_reads0_delay39_source;
reg signed [3:0] core0_host_reads0_delay39_halfway;
reg signed [3:0] core0_host_reads0_delay39_delay41_halfway;
reg signed [31:0] core0_host_reads0_pick0_lower;
reg signed [31:0] core0_host_reads0_pick0_upper;
reg signed [31:0] core0_host_reads0_pick0_pick1_lower;
reg signed [31:0] core0_host_reads0_pick0_pick1_upper;
reg signed [31:0] core0_host_reads0_pick0_pick1_pick2_lower;
reg signed [31:0] core0_host_reads0_pick0_pick1_pick2_upper;
wire signed [31:0] core0_host_reads0_pick0_pick1_pick2_pick3_lower;
wire signed [31:0] core0_host_reads0_pick0_pick1_pick2_pick3_upper;
wire signed [31:0] core0_host_reads0_pick0_pick1_pick2_pick6_lower;
wire signed [31:0] core0_host_reads0_pick0_pick1_pick2_pick6_upper;
reg signed [31:0] core0_host_reads0_pick0_pick1_pick9_lower;
reg signed [31:0] core0_host_reads0_pick0_pick1_pick9_upper;
wire signed [31:0] core0_host_reads0_pick0_pick1_pick9_pick10_lower;
wire signed [31:0] core0_host_reads0_pick0_pick1_pick9_pick10_upper;
wire signed [31:0] core0_host_reads0_pick0_pick1_pick9_pick13_lower;
wire signed [31:0] core0_host_reads0_pick0_pick1_pick9_pick13_upper;
reg signed [28:0] core0_host_reads0_pick0_pick1_pick9_pick13_pick14_only;
reg signed [28:0] core0_host_reads0_pick0_pick1_pick9_pick13_pick15_only;
reg signed [31:0] core0_host_reads0_pick0_pick16_lower;
reg signed [31:0] core0_host_reads0_pick0_pick16_upper;
wire signed [31:0] core0_host_reads0_pick0_pick16_pick17_lower;
wire signed [31:0] core0_host_reads0_pick0_pick16_pick17_upper;
reg signed [28:0] core0_host_reads0_pick0_pick16_pick17_pick18_only;
reg signed [28:0] core0_host_reads0_pick0_pick16_pick17_pick19_only;
wire signed [31:0] core0_host_reads0_pick0_pick16_pick20_lower;
wire signed [31:0] core0_host_reads0_pick0_pick16_pick20_upper;
reg signed [28:0] core0_host_reads0_pick0_pick16_pick20_pick21_only;
reg signed [28:0] core0_host_reads0_pick0_pick16_pick20_pick22_only;
reg signed [31:0] core0_host_reads0_delay44_target;
reg signed [5:0] core0_host_reads0_pick23_only;
reg signed [31:0] core0_host_reads0_delay45_target;
reg signed [31:0] core0_host_reads0__pick_neuron0_chosen;
wire signed [23:0] core0_host_reads0__pick_neuron0_pick24_chosen;
reg signed [23:0] core0_host_reads0__pick_neuron0_pick24_only;
wire signed [23:0] core0_host_reads0__pick_neuron0_pick25_chosen;
reg signed [23:0] core0_host_reads0__pick_neuron0_pick25_only;
wire signed [23:0] core0_host_reads0__pick_neuron0_pick26_chosen;
reg signed [23:0] core0_host_reads0__pick_neuron0_pick26_only;
wire signed [23:0] core0_host_reads0__pick_neuron0_pick27_chosen;
reg signed [23:0] core0_host_reads0__pick_neuron0_pick27_only;
wire signed [23:0] core0_host_reads0__pick_neuron0_pick28_chosen;
reg signed [23:0] core0_host_reads0__pick_neuron0_pick28_only;
wire signed [23:0] core0_host_reads0__pick_neuron0_pick29_chosen;
reg signed [23:0] core0_host_reads0__pick_neuron0_pick29_only;
wire signed [23:0] core0_host_reads0__pick_neuron0_pick30_chosen;
reg signed [23:0] core0_host_reads0__pick_neuron0_pick30_only;
wire signed [23:0] core0_host_reads0__pick_neuron0_pick31_chosen;
reg signed [23:0] core0_host_reads0__pick_neuron0_pick31_only;
reg signed [31:0] core0_host_reads0__pick_neuron0_pick32_lower;
reg signed [31:0] core0_host_reads0__pick_neuron0_pick32_upper;
reg signed [31:0] core0_host_reads0__pick_neuron0_pick32_pick33_lower;
reg signed [31:0] core0_host_reads0__pick_neuron0_pick32_pick33_upper;
wire signed [31:0] core0_host_reads0__pick_neuron0_pick32_pick33_pick34_lower;
wire signed [31:0] core0_host_reads0__pick_neuron0_pick32_pick33_pick34_upper;
wire signed [31:0] core0_host_reads0__pick_neuron0_pick32_pick33_pick37_lower;
wire signed [31:0] core0_host_reads0__pick_neuron0_pick32_pick33_pick37_upper;
reg signed [31:0] core0_host_reads0__pick_neuron0_pick32_pick40_lower;
reg signed [31:0] core0_host_reads0__pick_neuron0_pick32_pick40_upper;
wire signed [31:0] core0_host_reads0__pick_neuron0_pick32_pick40_pick41_lower;
wire signed [31:0] core0_host_reads0__pick_neuron0_pick32_pick40_pick41_upper;
wire signed [31:0] core0_host_reads0__pick_neuron0_pick32_pick40_pick44_lower;
wire signed [31:0] core0_host_reads0__pick_neuron0_pick32_pick40_pick44_upper;
reg signed [31:0] core0_host_reads0__pick_neuron1_chosen;
wire signed [13:0] core0_host_reads0__pick_neuron1_pick47_chosen;
reg signed [13:0] core0_host_reads0__pick_neuron1_pick47_only;
wire signed [13:0] core0_host_reads0__pick_neuron1_pick48_chosen;
reg signed [13:0] core0_host_reads0__pick_neuron1_pick48_only;
wire signed [13:0] core0_host_reads0__pick_neuron1_pick49_chosen;
reg signed [13:0] core0_host_reads0__pick_neuron1_pick49_only;
wire signed [13:0] core0_host_reads0__pick_neuron1_pick50_chosen;
reg signed [13:0] core0_host_reads0__pick_neuron1_pick50_only;
wire signed [13:0] core0_host_reads0__pick_neuron1_pick51_chosen;
reg signed [13:0] core0_host_reads0__pick_neuron1_pick51_only;
wire signed [13:0] core0_host_reads0__pick_neuron1_pick52_chosen;
reg signed [13:0] core0_host_reads0__pick_neuron1_pick52_only;
wire signed [13:0] core0_host_reads0__pick_neuron1_pick53_chosen;
reg signed [13:0] core0_host_reads0__pick_neuron1_pick53_only;
wire signed [13:0] core0_host_reads0__pick_neuron1_pick54_chosen;
reg signed [13:0] core0_host_reads0__pick_neuron1_pick54_only;
reg signed [31:0] core0_host_reads0__pick_neuron1_pick55_lower;
reg signed [31:0] core0_host_reads0__pick_neuron1_pick55_upper;
reg signed [31:0] core0_host_reads0__pick_neuron1_pick55_pick56_lower;
reg signed [31:0] core0_host_reads0__pick_neuron1_pick55_pick56_upper;
wire signed [31:0] core0_host_reads0__pick_neuron1_pick55_pick56_pick57_lower;
wire signed [31:0] core0_host_reads0__pick_neuron1_pick55_pick56_pick57_upper;
wire signed [31:0] core0_host_reads0__pick_neuron1_pick55_pick56_pick60_lower;
wire signed [31:0] core0_host_reads0__pick_neuron1_pick55_pick56_pick60_upper;
reg signed [31:0] core0_host_reads0__pick_neuron1_pick55_pick63_lower;
reg signed [31:0] core0_host_reads0__pick_neuron1_pick55_pick63_upper;
wire signed [31:0] core0_host_reads0__pick_neuron1_pick55_pick63_pick64_lower;
wire signed [31:0] core0_host_reads0__pick_neuron1_pick55_pick63_pick64_upper;
wire signed [31:0] core0_host_reads0__pick_neuron1_pick55_pick63_pick67_lower;
wire signed [31:0] core0_host_reads0__pick_neuron1_pick55_pick63_pick67_upper;
reg signed [31:0] core0_host_reads0_pick70_lower;
reg signed [31:0] core0_host_reads0_pick70_upper;
wire signed [31:0] core0_host_reads0_pick70_pick71_lower;
wire signed [31:0] core0_host_reads0_pick70_pick71_upper;
wire signed [31:0] core0_host_reads0_pick70_pick74_lower;
wire signed [31:0] core0_host_reads0_pick70_pick74_upper;
reg signed [1:0] core0_find_place0_fold;
reg signed [6:0] core0_find_place0_group;
reg signed [6:0] core0_find_place0_job;
reg signed [1:0] core0_find_place0_job_lane;
reg signed [3:0] core0_find_place0_machine;
reg signed [3:0] core0_find_place0_machine_lane;
reg signed [6:0] core0_find_place0_place_group;
reg signed [6:0] core0_find_place0_place_word;
reg signed [6:0] core0_find_place0_locate0_held;
reg signed [6:0] core0_find_place0_locate0_quotient;
reg signed [3:0] core0_find_place0_locate1_held;
reg signed [1:0] core0_find_place0_locate1_quotient;
reg core0_sequencer0_check_due;
reg [2:0] core0_sequencer0_phase;
reg core0_sequencer0_control_restart;
reg core0_sequencer0_control_check;
reg core0_sequencer0_control_launch;
reg core0_sequencer0_control_commit;
reg core0_sequencer0_control_seeded;
wire core0_sequencer0_control_checked;
reg core0_sequencer0_control_priming;
reg core0_sequencer0_control_swept;
reg signed [32:0] core0_sequencer0__step_counter0_in_interval;
wire core0_seeder0_last;
reg [31:0] core0_seeder0__draw0_bits;
reg signed [24:0] core0_seeder0__draw0_centre;
reg signed [25:0] core0_seeder0__draw0_exact;
reg signed [3:0] core0_seeder0__draw0_late_machine;
wire signed [15:0] core0_seeder0__draw0_noise;
reg signed [23:0] core0_seeder0__draw0_scattered;
wire [31:0] core0_seeder0__draw0_seed;
wire signed [16:0] core0_seeder0__draw0_top;
reg signed [22:0] core0_seeder0__draw0_multiply0_high_high;
reg signed [1:0] core0_seeder0__draw0_multiply0_high_low;
reg signed [33:0] core0_seeder0__draw0_multiply0_low_high;
reg signed [1:0] core0_seeder0__draw0_multiply0_low_low;
reg signed [1:0] core0_seeder0__draw0_saturate0_saturated;
reg core0_seeder0_delay47_halfway;
reg core0_seeder0_delay47_delay48_halfway;
reg core0_seeder0_delay47_delay51_halfway;
reg core0_seeder0_delay54_halfway;
reg core0_seeder0_delay54_delay55_halfway;
reg core0_seeder0_delay54_delay58_halfway;
reg core0__tag_line0_leaving_valid;
reg core0__tag_line0_leaving_last_fold;
reg core0__tag_line0_leaving_last_group;
reg signed [6:0] core0__tag_line0_sweep0_group_word;
reg core0__tag_line0_sweep0_tag_valid;
reg core0__tag_line0_sweep0_tag_last_fold;
reg signed [1:0] core0__tag_line0_sweep0_tag_fold;
reg signed [3:0] core0__tag_line0_sweep0_tag_first_machine;
reg signed [4:0] core0__tag_line0_sweep0_tag_machines_left;
reg core0__tag_line0_sweep0_tag_first_fold;
reg signed [6:0] core0__tag_line0_sweep0_tag_group;
reg signed [6:0] core0__tag_line0_sweep0_tag_word;
reg signed [7:0] core0__tag_line0_sweep0_tag_jobs_left;
reg core0__tag_line0_sweep0_tag_first_group;
reg core0__tag_line0_sweep0_tag_last_group;
reg core0__tag_line0_follow0_later_first_fold;
reg core0__tag_line0_follow0_later_last_fold;
reg core0__tag_line0_follow0_later_first_group;
reg core0__tag_line0_follow0_later_last_group;
reg signed [1:0] core0__tag_line0_follow0_later_fold;
reg signed [6:0] core0__tag_line0_follow0_later_group;
reg signed [6:0] core0__tag_line0_follow0_later_word;
reg signed [3:0] core0__tag_line0_follow0_later_first_machine;
reg signed [4:0] core0__tag_line0_follow0_later_machines_left;
reg signed [7:0] core0__tag_line0_follow0_later_jobs_left;
reg core0__tag_line0_follow0_delay61_target;
reg core0__tag_line0_follow1_later_first_fold;
reg core0__tag_line0_follow1_later_last_fold;
reg core0__tag_line0_follow1_later_first_group;
reg core0__tag_line0_follow1_later_last_group;
reg signed [1:0] core0__tag_line0_follow1_later_fold;
reg signed [6:0] core0__tag_line0_follow1_later_group;
reg signed [6:0] core0__tag_line0_follow1_later_word;
reg signed [3:0] core0__tag_line0_follow1_later_first_machine;
reg signed [4:0] core0__tag_line0_follow1_later_machines_left;
reg signed [7:0] core0__tag_line0_follow1_later_jobs_left;
reg core0__tag_line0_follow1_delay62_target;
reg core0__tag_line0_follow2_later_first_fold;
reg core0__tag_line0_follow2_later_last_fold;
reg core0__tag_line0_follow2_later_first_group;
reg core0__tag_line0_follow2_later_last_group;
reg signed [1:0] core0__tag_line0_follow2_later_fold;
reg signed [6:0] core0__tag_line0_follow2_later_group;
reg signed [6:0] core0__tag_line0_follow2_later_word;
reg signed [3:0] core0__tag_line0_follow2_later_first_machine;
reg signed [4:0] core0__tag_line0_follow2_later_machines_left;
reg signed [7:0] core0__tag_line0_follow2_later_jobs_left;
reg core0__tag_line0_follow2_delay63_target;
reg core0__tag_line0_follow3_later_first_fold;
reg core0__tag_line0_follow3_later_last_fold;
reg core0__tag_line0_follow3_later_first_group;
reg core0__tag_line0_follow3_later_last_group;
reg signed [1:0] core0__tag_line0_follow3_later_fold;
reg signed [6:0] core0__tag_line0_follow3_later_group;
reg signed [6:0] core0__tag_line0_follow3_later_word;
reg signed [3:0] core0__tag_line0_follow3_later_first_machine;
reg signed [4:0] core0__tag_line0_follow3_later_machines_left;
reg signed [7:0] core0__tag_line0_follow3_later_jobs_left;
reg core0__tag_line0_follow3_delay64_target;
reg core0__tag_line0_follow4_later_first_fold;
reg core0__tag_line0_follow4_later_last_fold;
reg core0__tag_line0_follow4_later_first_group;
reg core0__tag_line0_follow4_later_last_group;
reg signed [1:0] core0__tag_line0_follow4_later_fold;
reg signed [6:0] core0__tag_line0_follow4_later_group;
reg signed [6:0] core0__tag_line0_follow4_later_word;
reg signed [3:0] core0__tag_line0_follow4_later_first_machine;
reg signed [4:0] core0__tag_line0_follow4_later_machines_left;
reg signed [7:0] core0__tag_line0_follow4_later_jobs_left;
reg core0__tag_line0_follow4_delay65_target;
reg core0__tag_line0_follow5_later_first_fold;
reg core0__tag_line0_follow5_later_last_fold;
reg core0__tag_line0_follow5_later_first_group;
reg core0__tag_line0_follow5_later_last_group;
reg signed [1:0] core0__tag_line0_follow5_later_fold;
reg signed [6:0] core0__tag_line0_follow5_later_group;
reg signed [6:0] core0__tag_line0_follow5_later_word;
reg signed [3:0] core0__tag_line0_follow5_later_first_machine;
reg signed [4:0] core0__tag_line0_follow5_later_machines_left;
reg signed [7:0] core0__tag_line0_follow5_later_jobs_left;
reg core0__tag_line0_follow5_delay66_target;
reg core0__tag_line0_follow6_later_first_fold;
reg core0__tag_line0_follow6_later_last_fold;
reg core0__tag_line0_follow6_later_first_group;
reg core0__tag_line0_follow6_later_last_group;
reg signed [1:0] core0__tag_line0_follow6_later_fold;
reg signed [6:0] core0__tag_line0_follow6_later_group;
reg signed [6:0] core0__tag_line0_follow6_later_word;
reg signed [3:0] core0__tag_line0_follow6_later_first_machine;
reg signed [4:0] core0__tag_line0_follow6_later_machines_left;
reg signed [7:0] core0__tag_line0_follow6_later_jobs_left;
reg core0__tag_line0_follow6_delay67_target;
reg core0__tag_line0_follow7_later_first_fold;
reg core0__tag_line0_follow7_later_last_fold;
reg core0__tag_line0_follow7_later_first_group;
reg core0__tag_line0_follow7_later_last_group;
reg signed [1:0] core0__tag_line0_follow7_later_fold;
reg signed [6:0] core0__tag_line0_follow7_later_group;
reg signed [6:0] core0__tag_line0_follow7_later_word;
reg signed [3:0] core0__tag_line0_follow7_later_first_machine;
reg signed [4:0] core0__tag_line0_follow7_later_machines_left;
reg signed [7:0] core0__tag_line0_follow7_later_jobs_left;
reg core0__tag_line0_follow7_delay68_target;
reg core0__tag_line0_follow8_later_first_fold;
reg core0__tag_line0_follow8_later_last_fold;
reg core0__tag_line0_follow8_later_first_group;
reg core0__tag_line0_follow8_later_last_group;
reg signed [1:0] core0__tag_line0_follow8_later_fold;
reg signed [6:0] core0__tag_line0_follow8_later_group;
reg signed [6:0] core0__tag_line0_follow8_later_word;
reg signed [3:0] core0__tag_line0_follow8_later_first_machine;
reg signed [4:0] core0__tag_line0_follow8_later_machines_left;
reg signed [7:0] core0__tag_line0_follow8_later_jobs_left;
reg core0__tag_line0_follow8_delay69_target;
reg core0__tag_line0_follow9_later_first_fold;
reg core0__tag_line0_follow9_later_last_fold;
reg core0__tag_line0_follow9_later_first_group;
reg core0__tag_line0_follow9_later_last_group;
reg signed [1:0] core0__tag_line0_follow9_later_fold;
reg signed [6:0] core0__tag_line0_follow9_later_group;
reg signed [6:0] core0__tag_line0_follow9_later_word;
reg signed [3:0] core0__tag_line0_follow9_later_first_machine;
reg signed [4:0] core0__tag_line0_follow9_later_machines_left;
reg signed [7:0] core0__tag_line0_follow9_later_jobs_left;
reg core0__tag_line0_follow9_delay70_target;
reg core0__tag_line0_follow10_later_first_fold;
reg core0__tag_line0_follow10_later_last_fold;
reg core0__tag_line0_follow10_later_first_group;
reg core0__tag_line0_follow10_later_last_group;
reg signed [1:0] core0__tag_line0_follow10_later_fold;
reg signed [6:0] core0__tag_line0_follow10_later_group;
reg signed [6:0] core0__tag_line0_follow10_later_word;
reg signed [3:0] core0__tag_line0_follow10_later_first_machine;
reg signed [4:0] core0__tag_line0_follow10_later_machines_left;
reg signed [7:0] core0__tag_line0_follow10_later_jobs_left;
reg core0__tag_line0_follow10_delay71_target;
reg core0__tag_line0_follow11_later_first_fold;
reg core0__tag_line0_follow11_later_last_fold;
reg core0__tag_line0_follow11_later_first_group;
reg core0__tag_line0_follow11_later_last_group;
reg signed [1:0] core0__tag_line0_follow11_later_fold;
reg signed [6:0] core0__tag_line0_follow11_later_group;
reg signed [6:0] core0__tag_line0_follow11_later_word;
reg signed [3:0] core0__tag_line0_follow11_later_first_machine;
reg signed [4:0] core0__tag_line0_follow11_later_machines_left;
reg signed [7:0] core0__tag_line0_follow11_later_jobs_left;
reg core0__tag_line0_follow11_delay72_target;
reg core0__tag_line0_follow12_later_first_fold;
reg core0__tag_line0_follow12_later_last_fold;
reg core0__tag_line0_follow12_later_first_group;
reg core0__tag_line0_follow12_later_last_group;
reg signed [1:0] core0__tag_line0_follow12_later_fold;
reg signed [6:0] core0__tag_line0_follow12_later_group;
reg signed [6:0] core0__tag_line0_follow12_later_word;
reg signed [3:0] core0__tag_line0_follow12_later_first_machine;
reg signed [4:0] core0__tag_line0_follow12_later_machines_left;
reg signed [7:0] core0__tag_line0_follow12_later_jobs_left;
reg core0__tag_line0_follow12_delay73_target;
reg core0__tag_line0_follow13_later_first_fold;
reg core0__tag_line0_follow13_later_last_fold;
reg core0__tag_line0_follow13_later_first_group;
reg core0__tag_line0_follow13_later_last_group;
reg signed [1:0] core0__tag_line0_follow13_later_fold;
reg signed [6:0] core0__tag_line0_follow13_later_group;
reg signed [6:0] core0__tag_line0_follow13_later_word;
reg signed [3:0] core0__tag_line0_follow13_later_first_machine;
reg signed [4:0] core0__tag_line0_follow13_later_machines_left;
reg signed [7:0] core0__tag_line0_follow13_later_jobs_left;
reg core0__tag_line0_follow13_delay74_target;
reg core0__tag_line0_follow14_later_first_fold;
reg core0__tag_line0_follow14_later_last_fold;
reg core0__tag_line0_follow14_later_first_group;
reg core0__tag_line0_follow14_later_last_group;
reg signed [1:0] core0__tag_line0_follow14_later_fold;
reg signed [6:0] core0__tag_line0_follow14_later_group;
reg signed [6:0] core0__tag_line0_follow14_later_word;
reg signed [3:0] core0__tag_line0_follow14_later_first_machine;
reg signed [4:0] core0__tag_line0_follow14_later_machines_left;
reg signed [7:0] core0__tag_line0_follow14_later_jobs_left;
reg core0__tag_line0_follow14_delay75_target;
reg core0__tag_line0_follow15_later_first_fold;
reg core0__tag_line0_follow15_later_last_fold;
reg core0__tag_line0_follow15_later_first_group;
reg core0__tag_line0_follow15_later_last_group;
reg signed [1:0] core0__tag_line0_follow15_later_fold;
reg signed [6:0] core0__tag_line0_follow15_later_group;
reg signed [6:0] core0__tag_line0_follow15_later_word;
reg signed [3:0] core0__tag_line0_follow15_later_first_machine;
reg signed [4:0] core0__tag_line0_follow15_later_machines_left;
reg signed [7:0] core0__tag_line0_follow15_later_jobs_left;
reg core0__tag_line0_follow15_delay76_target;
reg core0__tag_line0_follow16_later_first_fold;
reg core0__tag_line0_follow16_later_last_fold;
reg core0__tag_line0_follow16_later_first_group;
reg core0__tag_line0_follow16_later_last_group;
reg signed [1:0] core0__tag_line0_follow16_later_fold;
reg signed [6:0] core0__tag_line0_follow16_later_group;
reg signed [6:0] core0__tag_line0_follow16_later_word;
reg signed [3:0] core0__tag_line0_follow16_later_first_machine;
reg signed [4:0] core0__tag_line0_follow16_later_machines_left;
reg signed [7:0] core0__tag_line0_follow16_later_jobs_left;
reg core0__tag_line0_follow16_delay77_target;
reg core0__tag_line0_follow17_later_first_fold;
reg core0__tag_line0_follow17_later_last_fold;
reg core0__tag_line0_follow17_later_first_group;
reg core0__tag_line0_follow17_later_last_group;
reg signed [1:0] core0__tag_line0_follow17_later_fold;
reg signed [6:0] core0__tag_line0_follow17_later_group;
reg signed [6:0] core0__tag_line0_follow17_later_word;
reg signed [3:0] core0__tag_line0_follow17_later_first_machine;
reg signed [4:0] core0__tag_line0_follow17_later_machines_left;
reg signed [7:0] core0__tag_line0_follow17_later_jobs_left;
reg core0__tag_line0_follow17_delay78_target;
reg core0__tag_line0_follow18_later_first_fold;
reg core0__tag_line0_follow18_later_last_fold;
reg core0__tag_line0_follow18_later_first_group;
reg core0__tag_line0_follow18_later_last_group;
reg signed [1:0] core0__tag_line0_follow18_later_fold;
reg signed [6:0] core0__tag_line0_follow18_later_group;
reg signed [6:0] core0__tag_line0_follow18_later_word;
reg signed [3:0] core0__tag_line0_follow18_later_first_machine;
reg signed [4:0] core0__tag_line0_follow18_later_machines_left;
reg signed [7:0] core0__tag_line0_follow18_later_jobs_left;
reg core0__tag_line0_follow18_delay79_target;
reg core0__tag_line0_follow19_later_first_fold;
reg core0__tag_line0_follow19_later_last_fold;
reg core0__tag_line0_follow19_later_first_group;
reg core0__tag_line0_follow19_later_last_group;
reg signed [1:0] core0__tag_line0_follow19_later_fold;
reg signed [6:0] core0__tag_line0_follow19_later_group;
reg signed [6:0] core0__tag_line0_follow19_later_word;
reg signed [3:0] core0__tag_line0_follow19_later_first_machine;
reg signed [4:0] core0__tag_line0_follow19_later_machines_left;
reg signed [7:0] core0__tag_line0_follow19_later_jobs_left;
reg core0__tag_line0_follow19_delay80_target;
reg core0__tag_line0_follow20_later_first_fold;
reg core0__tag_line0_follow20_later_first_group;
reg signed [1:0] core0__tag_line0_follow20_later_fold;
reg signed [6:0] core0__tag_line0_follow20_later_group;
reg signed [6:0] core0__tag_line0_follow20_later_word;
reg signed [3:0] core0__tag_line0_follow20_later_first_machine;
reg signed [4:0] core0__tag_line0_follow20_later_machines_left;
reg signed [7:0] core0__tag_line0_follow20_later_jobs_left;
reg core0__tag_line0_follow21_later_first_fold;
reg core0__tag_line0_follow21_later_last_fold;
reg core0__tag_line0_follow21_later_first_group;
reg core0__tag_line0_follow21_later_last_group;
reg signed [1:0] core0__tag_line0_follow21_later_fold;
reg signed [6:0] core0__tag_line0_follow21_later_group;
reg signed [6:0] core0__tag_line0_follow21_later_word;
reg signed [3:0] core0__tag_line0_follow21_later_first_machine;
reg signed [4:0] core0__tag_line0_follow21_later_machines_left;
reg signed [7:0] core0__tag_line0_follow21_later_jobs_left;
reg core0__tag_line0_follow21_delay82_target;
reg signed [6:0] core0_grid0_read_at;
reg signed [1:0] core0_grid0_machine_lane0_saturated;
reg signed [1:0] core0_grid0_machine_lane0_cut;
reg signed [29:0] core0_grid0_machine_lane0_excess;
reg signed [23:0] core0_grid0_machine_lane0_load;
reg signed [4:0] core0_grid0_machine_lane0_machine;
reg signed [23:0] core0_grid0_machine_lane0_positive;
wire signed [17:0] core0_grid0_machine_lane0_load_sums0_group_sum;
reg signed [23:0] core0_grid0_machine_lane0_load_sums0_latest;
reg core0_grid0_machine_lane0_load_sums0_write;
reg signed [17:0] core0_grid0_machine_lane0_load_sums0_adder_tree0_delay83_source;
reg signed [23:0] core0_grid0_machine_lane0_load_sums0_ram0_fetched;
reg signed [26:0] core0_grid0_machine_lane0_saturate1_result;
reg signed [14:0] core0_grid0_machine_lane0_multiply1_product;
reg signed [15:0] core0_grid0_machine_lane0_multiply1_high_high;
reg signed [1:0] core0_grid0_machine_lane0_multiply1_high_low;
reg signed [1:0] core0_grid0_machine_lane0_multiply1_low_high;
reg signed [1:0] core0_grid0_machine_lane0_multiply1_low_low;
reg core0_grid0_neuron_lane0_active;
reg core0_grid0_neuron_lane0_clamped;
reg signed [23:0] core0_grid0_neuron_lane0_low_margin;
reg signed [23:0] core0_grid0_neuron_lane0_new_state;
reg signed [1:0] core0_grid0_neuron_lane0_on;
reg signed [1:0] core0_grid0_neuron_lane0_saturated;
reg signed [1:0] core0_grid0_neuron_lane0_soft;
reg core0_grid0_neuron_lane0_write;
reg signed [6:0] core0_grid0_neuron_lane0_write_at;
reg signed [23:0] core0_grid0_neuron_lane0_written;
reg signed [23:0] core0_grid0_neuron_lane0_ram1_fetched;
reg signed [13:0] core0_grid0_neuron_lane0_ram2_written;
reg signed [13:0] core0_grid0_neuron_lane0_ram2_fetched;
reg signed [31:0] core0_grid0_neuron_lane0_neuron_update0_fed_back;
reg signed [23:0] core0_grid0_neuron_lane0_neuron_update0_floor;
reg signed [39:0] core0_grid0_neuron_lane0_neuron_update0_gathered;
reg signed [23:0] core0_grid0_neuron_lane0_neuron_update0_held;
reg signed [23:0] core0_grid0_neuron_lane0_neuron_update0_kept;
reg signed [23:0] core0_grid0_neuron_lane0_neuron_update0_leaked;
reg signed [40:0] core0_grid0_neuron_lane0_neuron_update0_moved;
reg signed [39:0] core0_grid0_neuron_lane0_neuron_update0_pushed;
reg signed [39:0] core0_grid0_neuron_lane0_neuron_update0_job_bias;
reg signed [23:0] core0_grid0_neuron_lane0_neuron_update0_multiply2_high_high;
reg signed [33:0] core0_grid0_neuron_lane0_neuron_update0_multiply2_high_low;
reg signed [1:0] core0_grid0_neuron_lane0_neuron_update0_multiply2_low_high;
reg signed [1:0] core0_grid0_neuron_lane0_neuron_update0_multiply2_low_low;
reg signed [31:0] core0_grid0_neuron_lane0_neuron_update0_multiply3_a;
reg signed [26:0] core0_grid0_neuron_lane0_neuron_update0_multiply3_high_high;
reg signed [1:0] core0_grid0_neuron_lane0_neuron_update0_multiply3_high_low;
reg signed [30:0] core0_grid0_neuron_lane0_neuron_update0_multiply3_low_high;
reg signed [1:0] core0_grid0_neuron_lane0_neuron_update0_multiply3_low_low;
reg signed [29:0] core0_grid0_neuron_lane0_neuron_update0_multiply4_a;
reg signed [21:0] core0_grid0_neuron_lane0_neuron_update0_multiply4_high_high;
reg signed [29:0] core0_grid0_neuron_lane0_neuron_update0_multiply4_high_low;
reg signed [27:0] core0_grid0_neuron_lane0_neuron_update0_multiply4_low_high;
reg signed [34:0] core0_grid0_neuron_lane0_neuron_update0_multiply4_low_low;
reg signed [23:0] core0_grid0_neuron_lane0_neuron_update0_delay84_halfway;
reg signed [13:0] core0_grid0_neuron_lane0_sigmoid0_base;
reg [20:0] core0_grid0_neuron_lane0_sigmoid0_chord;
reg signed [9:0] core0_grid0_neuron_lane0_sigmoid0_early_offset;
reg [20:0] core0_grid0_neuron_lane0_sigmoid0_fetched;
reg core0_grid0_neuron_lane0_sigmoid0_negative;
reg signed [9:0] core0_grid0_neuron_lane0_sigmoid0_offset;
reg [15:0] core0_grid0_neuron_lane0_sigmoid0_place;
reg signed [17:0] core0_grid0_neuron_lane0_sigmoid0_rise;
reg signed [13:0] core0_grid0_neuron_lane0_sigmoid0_upper_half;
reg core0_grid0_neuron_lane0_sigmoid0_was_active;
reg core0_grid0_neuron_lane0_sigmoid0_was_negative;
reg core0_grid0_neuron_lane0_sigmoid0_delay87_halfway;
reg core0_grid0_neuron_lane0_sigmoid0_delay87_delay88_halfway;
reg core0_grid0_neuron_lane0_sigmoid0_delay87_delay91_halfway;
reg core0_grid0_neuron_lane0_sigmoid0_delay94_halfway;
reg core0_grid0_neuron_lane0_sigmoid0_delay94_delay95_halfway;
reg core0_grid0_neuron_lane0_sigmoid0_delay94_delay98_halfway;
reg core0_grid0_neuron_lane0_sigmoid0_delay94_delay98_delay100_halfway;
reg signed [16:0] core0_grid0_neuron_lane0_multiply5_a;
reg signed [29:0] core0_grid0_neuron_lane0_multiply5_high_high;
reg signed [1:0] core0_grid0_neuron_lane0_multiply5_high_low;
reg signed [1:0] core0_grid0_neuron_lane0_multiply5_low_high;
reg signed [1:0] core0_grid0_neuron_lane0_multiply5_low_low;
reg signed [1:0] core0_grid0_neuron_lane0_delay103_target;
reg signed [1:0] core0_grid0_neuron_lane0_delay103_halfway;
reg signed [1:0] core0_grid0_neuron_lane0_delay103_delay104_halfway;
reg signed [1:0] core0_grid0_neuron_lane0_delay103_delay107_halfway;
reg signed [1:0] core0_grid0_neuron_lane0_delay103_delay107_delay109_halfway;
reg signed [1:0] core0_grid0_neuron_lane0_delay112_target;
reg signed [1:0] core0_grid0_neuron_lane0_delay112_halfway;
reg signed [1:0] core0_grid0_neuron_lane0_delay112_delay113_halfway;
reg signed [1:0] core0_grid0_neuron_lane0_delay112_delay116_halfway;
reg signed [1:0] core0_grid0_neuron_lane0_delay112_delay116_delay118_halfway;
reg signed [1:0] core0_grid0_neuron_lane0_delay121_target;
reg signed [1:0] core0_grid0_neuron_lane0_delay121_halfway;
reg signed [1:0] core0_grid0_neuron_lane0_delay121_delay122_halfway;
reg signed [1:0] core0_grid0_neuron_lane0_delay121_delay125_halfway;
reg signed [1:0] core0_grid0_neuron_lane0_delay121_delay125_delay127_halfway;
reg signed [1:0] core0_grid0_machine_lane1_saturated;
reg signed [1:0] core0_grid0_machine_lane1_cut;
reg signed [29:0] core0_grid0_machine_lane1_excess;
reg signed [23:0] core0_grid0_machine_lane1_load;
reg signed [4:0] core0_grid0_machine_lane1_machine;
reg signed [23:0] core0_grid0_machine_lane1_positive;
wire signed [17:0] core0_grid0_machine_lane1_load_sums1_group_sum;
reg signed [23:0] core0_grid0_machine_lane1_load_sums1_latest;
reg core0_grid0_machine_lane1_load_sums1_write;
reg signed [17:0] core0_grid0_machine_lane1_load_sums1_adder_tree1_delay130_source;
reg signed [23:0] core0_grid0_machine_lane1_load_sums1_ram3_fetched;
reg signed [26:0] core0_grid0_machine_lane1_saturate2_result;
reg signed [14:0] core0_grid0_machine_lane1_multiply6_product;
reg signed [15:0] core0_grid0_machine_lane1_multiply6_high_high;
reg signed [1:0] core0_grid0_machine_lane1_multiply6_high_low;
reg signed [1:0] core0_grid0_machine_lane1_multiply6_low_high;
reg signed [1:0] core0_grid0_machine_lane1_multiply6_low_low;
reg core0_grid0_neuron_lane1_active;
reg core0_grid0_neuron_lane1_clamped;
reg signed [23:0] core0_grid0_neuron_lane1_low_margin;
reg signed [23:0] core0_grid0_neuron_lane1_new_state;
reg signed [1:0] core0_grid0_neuron_lane1_on;
reg signed [1:0] core0_grid0_neuron_lane1_saturated;
reg signed [1:0] core0_grid0_neuron_lane1_soft;
reg core0_grid0_neuron_lane1_write;
reg signed [6:0] core0_grid0_neuron_lane1_write_at;
reg signed [23:0] core0_grid0_neuron_lane1_written;
reg signed [23:0] core0_grid0_neuron_lane1_ram4_fetched;
reg signed [13:0] core0_grid0_neuron_lane1_ram5_written;
reg signed [13:0] core0_grid0_neuron_lane1_ram5_fetched;
reg signed [31:0] core0_grid0_neuron_lane1_neuron_update1_fed_back;
reg signed [23:0] core0_grid0_neuron_lane1_neuron_update1_floor;
reg signed [39:0] core0_grid0_neuron_lane1_neuron_update1_gathered;
reg signed [23:0] core0_grid0_neuron_lane1_neuron_update1_held;
reg signed [23:0] core0_grid0_neuron_lane1_neuron_update1_kept;
reg signed [23:0] core0_grid0_neuron_lane1_neuron_update1_leaked;
reg signed [40:0] core0_grid0_neuron_lane1_neuron_update1_moved;
reg signed [39:0] core0_grid0_neuron_lane1_neuron_update1_pushed;
reg signed [23:0] core0_grid0_neuron_lane1_neuron_update1_multiply7_high_high;
reg signed [33:0] core0_grid0_neuron_lane1_neuron_update1_multiply7_high_low;
reg signed [1:0] core0_grid0_neuron_lane1_neuron_update1_multiply7_low_high;
reg signed [1:0] core0_grid0_neuron_lane1_neuron_update1_multiply7_low_low;
reg signed [26:0] core0_grid0_neuron_lane1_neuron_update1_multiply8_high_high;
reg signed [1:0] core0_grid0_neuron_lane1_neuron_update1_multiply8_high_low;
reg signed [30:0] core0_grid0_neuron_lane1_neuron_update1_multiply8_low_high;
reg signed [1:0] core0_grid0_neuron_lane1_neuron_update1_multiply8_low_low;
reg signed [21:0] core0_grid0_neuron_lane1_neuron_update1_multiply9_high_high;
reg signed [29:0] core0_grid0_neuron_lane1_neuron_update1_multiply9_high_low;
reg signed [27:0] core0_grid0_neuron_lane1_neuron_update1_multiply9_low_high;
reg signed [34:0] core0_grid0_neuron_lane1_neuron_update1_multiply9_low_low;
reg signed [23:0] core0_grid0_neuron_lane1_neuron_update1_delay131_halfway;
reg signed [13:0] core0_grid0_neuron_lane1_sigmoid1_base;
reg [20:0] core0_grid0_neuron_lane1_sigmoid1_chord;
reg signed [9:0] core0_grid0_neuron_lane1_sigmoid1_early_offset;
reg [20:0] core0_grid0_neuron_lane1_sigmoid1_fetched;
reg core0_grid0_neuron_lane1_sigmoid1_negative;
reg signed [9:0] core0_grid0_neuron_lane1_sigmoid1_offset;
reg [15:0] core0_grid0_neuron_lane1_sigmoid1_place;
reg signed [17:0] core0_grid0_neuron_lane1_sigmoid1_rise;
reg signed [13:0] core0_grid0_neuron_lane1_sigmoid1_upper_half;
reg core0_grid0_neuron_lane1_sigmoid1_was_active;
reg core0_grid0_neuron_lane1_sigmoid1_was_negative;
reg core0_grid0_neuron_lane1_sigmoid1_delay134_halfway;
reg core0_grid0_neuron_lane1_sigmoid1_delay134_delay135_halfway;
reg core0_grid0_neuron_lane1_sigmoid1_delay134_delay138_halfway;
reg core0_grid0_neuron_lane1_sigmoid1_delay141_halfway;
reg core0_grid0_neuron_lane1_sigmoid1_delay141_delay142_halfway;
reg core0_grid0_neuron_lane1_sigmoid1_delay141_delay145_halfway;
reg core0_grid0_neuron_lane1_sigmoid1_delay141_delay145_delay147_halfway;
reg signed [29:0] core0_grid0_neuron_lane1_multiply10_high_high;
reg signed [1:0] core0_grid0_neuron_lane1_multiply10_high_low;
reg signed [1:0] core0_grid0_neuron_lane1_multiply10_low_high;
reg signed [1:0] core0_grid0_neuron_lane1_multiply10_low_low;
reg signed [1:0] core0_grid0_neuron_lane1_delay150_target;
reg signed [1:0] core0_grid0_neuron_lane1_delay150_halfway;
reg signed [1:0] core0_grid0_neuron_lane1_delay150_delay151_halfway;
reg signed [1:0] core0_grid0_neuron_lane1_delay150_delay154_halfway;
reg signed [1:0] core0_grid0_neuron_lane1_delay150_delay154_delay156_halfway;
reg signed [1:0] core0_grid0_neuron_lane1_delay159_target;
reg signed [1:0] core0_grid0_neuron_lane1_delay159_halfway;
reg signed [1:0] core0_grid0_neuron_lane1_delay159_delay160_halfway;
reg signed [1:0] core0_grid0_neuron_lane1_delay159_delay163_halfway;
reg signed [1:0] core0_grid0_neuron_lane1_delay159_delay163_delay165_halfway;
reg signed [1:0] core0_grid0_neuron_lane1_delay168_target;
reg signed [1:0] core0_grid0_neuron_lane1_delay168_halfway;
reg signed [1:0] core0_grid0_neuron_lane1_delay168_delay169_halfway;
reg signed [1:0] core0_grid0_neuron_lane1_delay168_delay172_halfway;
reg signed [1:0] core0_grid0_neuron_lane1_delay168_delay172_delay174_halfway;
reg signed [1:0] core0_grid0_machine_lane2_saturated;
reg signed [1:0] core0_grid0_machine_lane2_cut;
reg signed [29:0] core0_grid0_machine_lane2_excess;
reg signed [23:0] core0_grid0_machine_lane2_load;
reg signed [4:0] core0_grid0_machine_lane2_machine;
reg signed [23:0] core0_grid0_machine_lane2_positive;
wire signed [17:0] core0_grid0_machine_lane2_load_sums2_group_sum;
reg signed [23:0] core0_grid0_machine_lane2_load_sums2_latest;
reg core0_grid0_machine_lane2_load_sums2_write;
reg signed [17:0] core0_grid0_machine_lane2_load_sums2_adder_tree2_delay177_source;
reg signed [23:0] core0_grid0_machine_lane2_load_sums2_ram6_fetched;
reg signed [26:0] core0_grid0_machine_lane2_saturate3_result;
reg signed [14:0] core0_grid0_machine_lane2_multiply11_product;
reg signed [15:0] core0_grid0_machine_lane2_multiply11_high_high;
reg signed [1:0] core0_grid0_machine_lane2_multiply11_high_low;
reg signed [1:0] core0_grid0_machine_lane2_multiply11_low_high;
reg signed [1:0] core0_grid0_machine_lane2_multiply11_low_low;
reg core0_grid0_neuron_lane2_active;
reg core0_grid0_neuron_lane2_clamped;
reg signed [23:0] core0_grid0_neuron_lane2_low_margin;
reg signed [23:0] core0_grid0_neuron_lane2_new_state;
reg signed [1:0] core0_grid0_neuron_lane2_on;
reg signed [1:0] core0_grid0_neuron_lane2_saturated;
reg signed [1:0] core0_grid0_neuron_lane2_soft;
reg core0_grid0_neuron_lane2_write;
reg signed [6:0] core0_grid0_neuron_lane2_write_at;
reg signed [23:0] core0_grid0_neuron_lane2_written;
reg signed [23:0] core0_grid0_neuron_lane2_ram7_fetched;
reg signed [13:0] core0_grid0_neuron_lane2_ram8_written;
reg signed [13:0] core0_grid0_neuron_lane2_ram8_fetched;
reg signed [31:0] core0_grid0_neuron_lane2_neuron_update2_fed_back;
reg signed [23:0] core0_grid0_neuron_lane2_neuron_update2_floor;
reg signed [39:0] core0_grid0_neuron_lane2_neuron_update2_gathered;
reg signed [23:0] core0_grid0_neuron_lane2_neuron_update2_held;
reg signed [23:0] core0_grid0_neuron_lane2_neuron_update2_kept;
reg signed [23:0] core0_grid0_neuron_lane2_neuron_update2_leaked;
reg signed [40:0] core0_grid0_neuron_lane2_neuron_update2_moved;
reg signed [39:0] core0_grid0_neuron_lane2_neuron_update2_pushed;
reg signed [23:0] core0_grid0_neuron_lane2_neuron_update2_multiply12_high_high;
reg signed [33:0] core0_grid0_neuron_lane2_neuron_update2_multiply12_high_low;
reg signed [1:0] core0_grid0_neuron_lane2_neuron_update2_multiply12_low_high;
reg signed [1:0] core0_grid0_neuron_lane2_neuron_update2_multiply12_low_low;
reg signed [26:0] core0_grid0_neuron_lane2_neuron_update2_multiply13_high_high;
reg signed [1:0] core0_grid0_neuron_lane2_neuron_update2_multiply13_high_low;
reg signed [30:0] core0_grid0_neuron_lane2_neuron_update2_multiply13_low_high;
reg signed [1:0] core0_grid0_neuron_lane2_neuron_update2_multiply13_low_low;
reg signed [21:0] core0_grid0_neuron_lane2_neuron_update2_multiply14_high_high;
reg signed [29:0] core0_grid0_neuron_lane2_neuron_update2_multiply14_high_low;
reg signed [27:0] core0_grid0_neuron_lane2_neuron_update2_multiply14_low_high;
reg signed [34:0] core0_grid0_neuron_lane2_neuron_update2_multiply14_low_low;
reg signed [23:0] core0_grid0_neuron_lane2_neuron_update2_delay178_halfway;
reg signed [13:0] core0_grid0_neuron_lane2_sigmoid2_base;
reg [20:0] core0_grid0_neuron_lane2_sigmoid2_chord;
reg signed [9:0] core0_grid0_neuron_lane2_sigmoid2_early_offset;
reg [20:0] core0_grid0_neuron_lane2_sigmoid2_fetched;
reg core0_grid0_neuron_lane2_sigmoid2_negative;
reg signed [9:0] core0_grid0_neuron_lane2_sigmoid2_offset;
reg [15:0] core0_grid0_neuron_lane2_sigmoid2_place;
reg signed [17:0] core0_grid0_neuron_lane2_sigmoid2_rise;
reg signed [13:0] core0_grid0_neuron_lane2_sigmoid2_upper_half;
reg core0_grid0_neuron_lane2_sigmoid2_was_active;
reg core0_grid0_neuron_lane2_sigmoid2_was_negative;
reg core0_grid0_neuron_lane2_sigmoid2_delay181_halfway;
reg core0_grid0_neuron_lane2_sigmoid2_delay181_delay182_halfway;
reg core0_grid0_neuron_lane2_sigmoid2_delay181_delay185_halfway;
reg core0_grid0_neuron_lane2_sigmoid2_delay188_halfway;
reg core0_grid0_neuron_lane2_sigmoid2_delay188_delay189_halfway;
reg core0_grid0_neuron_lane2_sigmoid2_delay188_delay192_halfway;
reg core0_grid0_neuron_lane2_sigmoid2_delay188_delay192_delay194_halfway;
reg signed [29:0] core0_grid0_neuron_lane2_multiply15_high_high;
reg signed [1:0] core0_grid0_neuron_lane2_multiply15_high_low;
reg signed [1:0] core0_grid0_neuron_lane2_multiply15_low_high;
reg signed [1:0] core0_grid0_neuron_lane2_multiply15_low_low;
reg signed [1:0] core0_grid0_neuron_lane2_delay197_target;
reg signed [1:0] core0_grid0_neuron_lane2_delay197_halfway;
reg signed [1:0] core0_grid0_neuron_lane2_delay197_delay198_halfway;
reg signed [1:0] core0_grid0_neuron_lane2_delay197_delay201_halfway;
reg signed [1:0] core0_grid0_neuron_lane2_delay197_delay201_delay203_halfway;
reg signed [1:0] core0_grid0_neuron_lane2_delay206_target;
reg signed [1:0] core0_grid0_neuron_lane2_delay206_halfway;
reg signed [1:0] core0_grid0_neuron_lane2_delay206_delay207_halfway;
reg signed [1:0] core0_grid0_neuron_lane2_delay206_delay210_halfway;
reg signed [1:0] core0_grid0_neuron_lane2_delay206_delay210_delay212_halfway;
reg signed [1:0] core0_grid0_neuron_lane2_delay215_target;
reg signed [1:0] core0_grid0_neuron_lane2_delay215_halfway;
reg signed [1:0] core0_grid0_neuron_lane2_delay215_delay216_halfway;
reg signed [1:0] core0_grid0_neuron_lane2_delay215_delay219_halfway;
reg signed [1:0] core0_grid0_neuron_lane2_delay215_delay219_delay221_halfway;
reg signed [1:0] core0_grid0_machine_lane3_saturated;
reg signed [1:0] core0_grid0_machine_lane3_cut;
reg signed [29:0] core0_grid0_machine_lane3_excess;
reg signed [23:0] core0_grid0_machine_lane3_load;
reg signed [4:0] core0_grid0_machine_lane3_machine;
reg signed [23:0] core0_grid0_machine_lane3_positive;
wire signed [17:0] core0_grid0_machine_lane3_load_sums3_group_sum;
reg signed [23:0] core0_grid0_machine_lane3_load_sums3_latest;
reg core0_grid0_machine_lane3_load_sums3_write;
reg signed [17:0] core0_grid0_machine_lane3_load_sums3_adder_tree3_delay224_source;
reg signed [23:0] core0_grid0_machine_lane3_load_sums3_ram9_fetched;
reg signed [26:0] core0_grid0_machine_lane3_saturate4_result;
reg signed [14:0] core0_grid0_machine_lane3_multiply16_product;
reg signed [15:0] core0_grid0_machine_lane3_multiply16_high_high;
reg signed [1:0] core0_grid0_machine_lane3_multiply16_high_low;
reg signed [1:0] core0_grid0_machine_lane3_multiply16_low_high;
reg signed [1:0] core0_grid0_machine_lane3_multiply16_low_low;
reg core0_grid0_neuron_lane3_active;
reg core0_grid0_neuron_lane3_clamped;
reg signed [23:0] core0_grid0_neuron_lane3_low_margin;
reg signed [23:0] core0_grid0_neuron_lane3_new_state;
reg signed [1:0] core0_grid0_neuron_lane3_on;
reg signed [1:0] core0_grid0_neuron_lane3_saturated;
reg signed [1:0] core0_grid0_neuron_lane3_soft;
reg core0_grid0_neuron_lane3_write;
reg signed [6:0] core0_grid0_neuron_lane3_write_at;
reg signed [23:0] core0_grid0_neuron_lane3_written;
reg signed [23:0] core0_grid0_neuron_lane3_ram10_fetched;
reg signed [13:0] core0_grid0_neuron_lane3_ram11_written;
reg signed [13:0] core0_grid0_neuron_lane3_ram11_fetched;
reg signed [31:0] core0_grid0_neuron_lane3_neuron_update3_fed_back;
reg signed [23:0] core0_grid0_neuron_lane3_neuron_update3_floor;
reg signed [39:0] core0_grid0_neuron_lane3_neuron_update3_gathered;
reg signed [23:0] core0_grid0_neuron_lane3_neuron_update3_held;
reg signed [23:0] core0_grid0_neuron_lane3_neuron_update3_kept;
reg signed [23:0] core0_grid0_neuron_lane3_neuron_update3_leaked;
reg signed [40:0] core0_grid0_neuron_lane3_neuron_update3_moved;
reg signed [39:0] core0_grid0_neuron_lane3_neuron_update3_pushed;
reg signed [23:0] core0_grid0_neuron_lane3_neuron_update3_multiply17_high_high;
reg signed [33:0] core0_grid0_neuron_lane3_neuron_update3_multiply17_high_low;
reg signed [1:0] core0_grid0_neuron_lane3_neuron_update3_multiply17_low_high;
reg signed [1:0] core0_grid0_neuron_lane3_neuron_update3_multiply17_low_low;
reg signed [26:0] core0_grid0_neuron_lane3_neuron_update3_multiply18_high_high;
reg signed [1:0] core0_grid0_neuron_lane3_neuron_update3_multiply18_high_low;
reg signed [30:0] core0_grid0_neuron_lane3_neuron_update3_multiply18_low_high;
reg signed [1:0] core0_grid0_neuron_lane3_neuron_update3_multiply18_low_low;
reg signed [21:0] core0_grid0_neuron_lane3_neuron_update3_multiply19_high_high;
reg signed [29:0] core0_grid0_neuron_lane3_neuron_update3_multiply19_high_low;
reg signed [27:0] core0_grid0_neuron_lane3_neuron_update3_multiply19_low_high;
reg signed [34:0] core0_grid0_neuron_lane3_neuron_update3_multiply19_low_low;
reg signed [23:0] core0_grid0_neuron_lane3_neuron_update3_delay225_halfway;
reg signed [13:0] core0_grid0_neuron_lane3_sigmoid3_base;
reg [20:0] core0_grid0_neuron_lane3_sigmoid3_chord;
reg signed [9:0] core0_grid0_neuron_lane3_sigmoid3_early_offset;
reg [20:0] core0_grid0_neuron_lane3_sigmoid3_fetched;
reg core0_grid0_neuron_lane3_sigmoid3_negative;
reg signed [9:0] core0_grid0_neuron_lane3_sigmoid3_offset;
reg [15:0] core0_grid0_neuron_lane3_sigmoid3_place;
reg signed [17:0] core0_grid0_neuron_lane3_sigmoid3_rise;
reg signed [13:0] core0_grid0_neuron_lane3_sigmoid3_upper_half;
reg core0_grid0_neuron_lane3_sigmoid3_was_active;
reg core0_grid0_neuron_lane3_sigmoid3_was_negative;
reg core0_grid0_neuron_lane3_sigmoid3_delay228_halfway;
reg core0_grid0_neuron_lane3_sigmoid3_delay228_delay229_halfway;
reg core0_grid0_neuron_lane3_sigmoid3_delay228_delay232_halfway;
reg core0_grid0_neuron_lane3_sigmoid3_delay235_halfway;
reg core0_grid0_neuron_lane3_sigmoid3_delay235_delay236_halfway;
reg core0_grid0_neuron_lane3_sigmoid3_delay235_delay239_halfway;
reg core0_grid0_neuron_lane3_sigmoid3_delay235_delay239_delay241_halfway;
reg signed [29:0] core0_grid0_neuron_lane3_multiply20_high_high;
reg signed [1:0] core0_grid0_neuron_lane3_multiply20_high_low;
reg signed [1:0] core0_grid0_neuron_lane3_multiply20_low_high;
reg signed [1:0] core0_grid0_neuron_lane3_multiply20_low_low;
reg signed [1:0] core0_grid0_neuron_lane3_delay244_target;
reg signed [1:0] core0_grid0_neuron_lane3_delay244_halfway;
reg signed [1:0] core0_grid0_neuron_lane3_delay244_delay245_halfway;
reg signed [1:0] core0_grid0_neuron_lane3_delay244_delay248_halfway;
reg signed [1:0] core0_grid0_neuron_lane3_delay244_delay248_delay250_halfway;
reg signed [1:0] core0_grid0_neuron_lane3_delay253_target;
reg signed [1:0] core0_grid0_neuron_lane3_delay253_halfway;
reg signed [1:0] core0_grid0_neuron_lane3_delay253_delay254_halfway;
reg signed [1:0] core0_grid0_neuron_lane3_delay253_delay257_halfway;
reg signed [1:0] core0_grid0_neuron_lane3_delay253_delay257_delay259_halfway;
reg signed [1:0] core0_grid0_neuron_lane3_delay262_target;
reg signed [1:0] core0_grid0_neuron_lane3_delay262_halfway;
reg signed [1:0] core0_grid0_neuron_lane3_delay262_delay263_halfway;
reg signed [1:0] core0_grid0_neuron_lane3_delay262_delay266_halfway;
reg signed [1:0] core0_grid0_neuron_lane3_delay262_delay266_delay268_halfway;
reg signed [1:0] core0_grid0_machine_lane4_saturated;
reg signed [1:0] core0_grid0_machine_lane4_cut;
reg signed [29:0] core0_grid0_machine_lane4_excess;
reg signed [23:0] core0_grid0_machine_lane4_load;
reg signed [4:0] core0_grid0_machine_lane4_machine;
reg signed [23:0] core0_grid0_machine_lane4_positive;
wire signed [17:0] core0_grid0_machine_lane4_load_sums4_group_sum;
reg signed [23:0] core0_grid0_machine_lane4_load_sums4_latest;
reg core0_grid0_machine_lane4_load_sums4_write;
reg signed [17:0] core0_grid0_machine_lane4_load_sums4_adder_tree4_delay271_source;
reg signed [23:0] core0_grid0_machine_lane4_load_sums4_ram12_fetched;
reg signed [26:0] core0_grid0_machine_lane4_saturate5_result;
reg signed [14:0] core0_grid0_machine_lane4_multiply21_product;
reg signed [15:0] core0_grid0_machine_lane4_multiply21_high_high;
reg signed [1:0] core0_grid0_machine_lane4_multiply21_high_low;
reg signed [1:0] core0_grid0_machine_lane4_multiply21_low_high;
reg signed [1:0] core0_grid0_machine_lane4_multiply21_low_low;
reg core0_grid0_neuron_lane4_active;
reg core0_grid0_neuron_lane4_clamped;
reg signed [23:0] core0_grid0_neuron_lane4_low_margin;
reg signed [23:0] core0_grid0_neuron_lane4_new_state;
reg signed [1:0] core0_grid0_neuron_lane4_on;
reg signed [1:0] core0_grid0_neuron_lane4_saturated;
reg signed [1:0] core0_grid0_neuron_lane4_soft;
reg core0_grid0_neuron_lane4_write;
reg signed [6:0] core0_grid0_neuron_lane4_write_at;
reg signed [23:0] core0_grid0_neuron_lane4_written;
reg signed [23:0] core0_grid0_neuron_lane4_ram13_fetched;
reg signed [13:0] core0_grid0_neuron_lane4_ram14_written;
reg signed [13:0] core0_grid0_neuron_lane4_ram14_fetched;
reg signed [31:0] core0_grid0_neuron_lane4_neuron_update4_fed_back;
reg signed [23:0] core0_grid0_neuron_lane4_neuron_update4_floor;
reg signed [39:0] core0_grid0_neuron_lane4_neuron_update4_gathered;
reg signed [23:0] core0_grid0_neuron_lane4_neuron_update4_held;
reg signed [23:0] core0_grid0_neuron_lane4_neuron_update4_kept;
reg signed [23:0] core0_grid0_neuron_lane4_neuron_update4_leaked;
reg signed [40:0] core0_grid0_neuron_lane4_neuron_update4_moved;
reg signed [39:0] core0_grid0_neuron_lane4_neuron_update4_pushed;
reg signed [23:0] core0_grid0_neuron_lane4_neuron_update4_multiply22_high_high;
reg signed [33:0] core0_grid0_neuron_lane4_neuron_update4_multiply22_high_low;
reg signed [1:0] core0_grid0_neuron_lane4_neuron_update4_multiply22_low_high;
reg signed [1:0] core0_grid0_neuron_lane4_neuron_update4_multiply22_low_low;
reg signed [26:0] core0_grid0_neuron_lane4_neuron_update4_multiply23_high_high;
reg signed [1:0] core0_grid0_neuron_lane4_neuron_update4_multiply23_high_low;
reg signed [30:0] core0_grid0_neuron_lane4_neuron_update4_multiply23_low_high;
reg signed [1:0] core0_grid0_neuron_lane4_neuron_update4_multiply23_low_low;
reg signed [21:0] core0_grid0_neuron_lane4_neuron_update4_multiply24_high_high;
reg signed [29:0] core0_grid0_neuron_lane4_neuron_update4_multiply24_high_low;
reg signed [27:0] core0_grid0_neuron_lane4_neuron_update4_multiply24_low_high;
reg signed [34:0] core0_grid0_neuron_lane4_neuron_update4_multiply24_low_low;
reg signed [23:0] core0_grid0_neuron_lane4_neuron_update4_delay272_halfway;
reg signed [13:0] core0_grid0_neuron_lane4_sigmoid4_base;
reg [20:0] core0_grid0_neuron_lane4_sigmoid4_chord;
reg signed [9:0] core0_grid0_neuron_lane4_sigmoid4_early_offset;
reg [20:0] core0_grid0_neuron_lane4_sigmoid4_fetched;
reg core0_grid0_neuron_lane4_sigmoid4_negative;
reg signed [9:0] core0_grid0_neuron_lane4_sigmoid4_offset;
reg [15:0] core0_grid0_neuron_lane4_sigmoid4_place;
reg signed [17:0] core0_grid0_neuron_lane4_sigmoid4_rise;
reg signed [13:0] core0_grid0_neuron_lane4_sigmoid4_upper_half;
reg core0_grid0_neuron_lane4_sigmoid4_was_active;
reg core0_grid0_neuron_lane4_sigmoid4_was_negative;
reg core0_grid0_neuron_lane4_sigmoid4_delay275_halfway;
reg core0_grid0_neuron_lane4_sigmoid4_delay275_delay276_halfway;
reg core0_grid0_neuron_lane4_sigmoid4_delay275_delay279_halfway;
reg core0_grid0_neuron_lane4_sigmoid4_delay282_halfway;
reg core0_grid0_neuron_lane4_sigmoid4_delay282_delay283_halfway;
reg core0_grid0_neuron_lane4_sigmoid4_delay282_delay286_halfway;
reg core0_grid0_neuron_lane4_sigmoid4_delay282_delay286_delay288_halfway;
reg signed [29:0] core0_grid0_neuron_lane4_multiply25_high_high;
reg signed [1:0] core0_grid0_neuron_lane4_multiply25_high_low;
reg signed [1:0] core0_grid0_neuron_lane4_multiply25_low_high;
reg signed [1:0] core0_grid0_neuron_lane4_multiply25_low_low;
reg signed [1:0] core0_grid0_neuron_lane4_delay291_target;
reg signed [1:0] core0_grid0_neuron_lane4_delay291_halfway;
reg signed [1:0] core0_grid0_neuron_lane4_delay291_delay292_halfway;
reg signed [1:0] core0_grid0_neuron_lane4_delay291_delay295_halfway;
reg signed [1:0] core0_grid0_neuron_lane4_delay291_delay295_delay297_halfway;
reg signed [1:0] core0_grid0_neuron_lane4_delay300_target;
reg signed [1:0] core0_grid0_neuron_lane4_delay300_halfway;
reg signed [1:0] core0_grid0_neuron_lane4_delay300_delay301_halfway;
reg signed [1:0] core0_grid0_neuron_lane4_delay300_delay304_halfway;
reg signed [1:0] core0_grid0_neuron_lane4_delay300_delay304_delay306_halfway;
reg signed [1:0] core0_grid0_neuron_lane4_delay309_target;
reg signed [1:0] core0_grid0_neuron_lane4_delay309_halfway;
reg signed [1:0] core0_grid0_neuron_lane4_delay309_delay310_halfway;
reg signed [1:0] core0_grid0_neuron_lane4_delay309_delay313_halfway;
reg signed [1:0] core0_grid0_neuron_lane4_delay309_delay313_delay315_halfway;
reg signed [1:0] core0_grid0_machine_lane5_saturated;
reg signed [1:0] core0_grid0_machine_lane5_cut;
reg signed [29:0] core0_grid0_machine_lane5_excess;
reg signed [23:0] core0_grid0_machine_lane5_load;
reg signed [4:0] core0_grid0_machine_lane5_machine;
reg signed [23:0] core0_grid0_machine_lane5_positive;
wire signed [17:0] core0_grid0_machine_lane5_load_sums5_group_sum;
reg signed [23:0] core0_grid0_machine_lane5_load_sums5_latest;
reg core0_grid0_machine_lane5_load_sums5_write;
reg signed [17:0] core0_grid0_machine_lane5_load_sums5_adder_tree5_delay318_source;
reg signed [23:0] core0_grid0_machine_lane5_load_sums5_ram15_fetched;
reg signed [26:0] core0_grid0_machine_lane5_saturate6_result;
reg signed [14:0] core0_grid0_machine_lane5_multiply26_product;
reg signed [15:0] core0_grid0_machine_lane5_multiply26_high_high;
reg signed [1:0] core0_grid0_machine_lane5_multiply26_high_low;
reg signed [1:0] core0_grid0_machine_lane5_multiply26_low_high;
reg signed [1:0] core0_grid0_machine_lane5_multiply26_low_low;
reg core0_grid0_neuron_lane5_active;
reg core0_grid0_neuron_lane5_clamped;
reg signed [23:0] core0_grid0_neuron_lane5_low_margin;
reg signed [23:0] core0_grid0_neuron_lane5_new_state;
reg signed [1:0] core0_grid0_neuron_lane5_on;
reg signed [1:0] core0_grid0_neuron_lane5_saturated;
reg signed [1:0] core0_grid0_neuron_lane5_soft;
reg core0_grid0_neuron_lane5_write;
reg signed [6:0] core0_grid0_neuron_lane5_write_at;
reg signed [23:0] core0_grid0_neuron_lane5_written;
reg signed [23:0] core0_grid0_neuron_lane5_ram16_fetched;
reg signed [13:0] core0_grid0_neuron_lane5_ram17_written;
reg signed [13:0] core0_grid0_neuron_lane5_ram17_fetched;
reg signed [31:0] core0_grid0_neuron_lane5_neuron_update5_fed_back;
reg signed [23:0] core0_grid0_neuron_lane5_neuron_update5_floor;
reg signed [39:0] core0_grid0_neuron_lane5_neuron_update5_gathered;
reg signed [23:0] core0_grid0_neuron_lane5_neuron_update5_held;
reg signed [23:0] core0_grid0_neuron_lane5_neuron_update5_kept;
reg signed [23:0] core0_grid0_neuron_lane5_neuron_update5_leaked;
reg signed [40:0] core0_grid0_neuron_lane5_neuron_update5_moved;
reg signed [39:0] core0_grid0_neuron_lane5_neuron_update5_pushed;
reg signed [23:0] core0_grid0_neuron_lane5_neuron_update5_multiply27_high_high;
reg signed [33:0] core0_grid0_neuron_lane5_neuron_update5_multiply27_high_low;
reg signed [1:0] core0_grid0_neuron_lane5_neuron_update5_multiply27_low_high;
reg signed [1:0] core0_grid0_neuron_lane5_neuron_update5_multiply27_low_low;
reg signed [26:0] core0_grid0_neuron_lane5_neuron_update5_multiply28_high_high;
reg signed [1:0] core0_grid0_neuron_lane5_neuron_update5_multiply28_high_low;
reg signed [30:0] core0_grid0_neuron_lane5_neuron_update5_multiply28_low_high;
reg signed [1:0] core0_grid0_neuron_lane5_neuron_update5_multiply28_low_low;
reg signed [21:0] core0_grid0_neuron_lane5_neuron_update5_multiply29_high_high;
reg signed [29:0] core0_grid0_neuron_lane5_neuron_update5_multiply29_high_low;
reg signed [27:0] core0_grid0_neuron_lane5_neuron_update5_multiply29_low_high;
reg signed [34:0] core0_grid0_neuron_lane5_neuron_update5_multiply29_low_low;
reg signed [23:0] core0_grid0_neuron_lane5_neuron_update5_delay319_halfway;
reg signed [13:0] core0_grid0_neuron_lane5_sigmoid5_base;
reg [20:0] core0_grid0_neuron_lane5_sigmoid5_chord;
reg signed [9:0] core0_grid0_neuron_lane5_sigmoid5_early_offset;
reg [20:0] core0_grid0_neuron_lane5_sigmoid5_fetched;
reg core0_grid0_neuron_lane5_sigmoid5_negative;
reg signed [9:0] core0_grid0_neuron_lane5_sigmoid5_offset;
reg [15:0] core0_grid0_neuron_lane5_sigmoid5_place;
reg signed [17:0] core0_grid0_neuron_lane5_sigmoid5_rise;
reg signed [13:0] core0_grid0_neuron_lane5_sigmoid5_upper_half;
reg core0_grid0_neuron_lane5_sigmoid5_was_active;
reg core0_grid0_neuron_lane5_sigmoid5_was_negative;
reg core0_grid0_neuron_lane5_sigmoid5_delay322_halfway;
reg core0_grid0_neuron_lane5_sigmoid5_delay322_delay323_halfway;
reg core0_grid0_neuron_lane5_sigmoid5_delay322_delay326_halfway;
reg core0_grid0_neuron_lane5_sigmoid5_delay329_halfway;
reg core0_grid0_neuron_lane5_sigmoid5_delay329_delay330_halfway;
reg core0_grid0_neuron_lane5_sigmoid5_delay329_delay333_halfway;
reg core0_grid0_neuron_lane5_sigmoid5_delay329_delay333_delay335_halfway;
reg signed [29:0] core0_grid0_neuron_lane5_multiply30_high_high;
reg signed [1:0] core0_grid0_neuron_lane5_multiply30_high_low;
reg signed [1:0] core0_grid0_neuron_lane5_multiply30_low_high;
reg signed [1:0] core0_grid0_neuron_lane5_multiply30_low_low;
reg signed [1:0] core0_grid0_neuron_lane5_delay338_target;
reg signed [1:0] core0_grid0_neuron_lane5_delay338_halfway;
reg signed [1:0] core0_grid0_neuron_lane5_delay338_delay339_halfway;
reg signed [1:0] core0_grid0_neuron_lane5_delay338_delay342_halfway;
reg signed [1:0] core0_grid0_neuron_lane5_delay338_delay342_delay344_halfway;
reg signed [1:0] core0_grid0_neuron_lane5_delay347_target;
reg signed [1:0] core0_grid0_neuron_lane5_delay347_halfway;
reg signed [1:0] core0_grid0_neuron_lane5_delay347_delay348_halfway;
reg signed [1:0] core0_grid0_neuron_lane5_delay347_delay351_halfway;
reg signed [1:0] core0_grid0_neuron_lane5_delay347_delay351_delay353_halfway;
reg signed [1:0] core0_grid0_neuron_lane5_delay356_target;
reg signed [1:0] core0_grid0_neuron_lane5_delay356_halfway;
reg signed [1:0] core0_grid0_neuron_lane5_delay356_delay357_halfway;
reg signed [1:0] core0_grid0_neuron_lane5_delay356_delay360_halfway;
reg signed [1:0] core0_grid0_neuron_lane5_delay356_delay360_delay362_halfway;
reg signed [1:0] core0_grid0_machine_lane6_saturated;
reg signed [1:0] core0_grid0_machine_lane6_cut;
reg signed [29:0] core0_grid0_machine_lane6_excess;
reg signed [23:0] core0_grid0_machine_lane6_load;
reg signed [4:0] core0_grid0_machine_lane6_machine;
reg signed [23:0] core0_grid0_machine_lane6_positive;
wire signed [17:0] core0_grid0_machine_lane6_load_sums6_group_sum;
reg signed [23:0] core0_grid0_machine_lane6_load_sums6_latest;
reg core0_grid0_machine_lane6_load_sums6_write;
reg signed [17:0] core0_grid0_machine_lane6_load_sums6_adder_tree6_delay365_source;
reg signed [23:0] core0_grid0_machine_lane6_load_sums6_ram18_fetched;
reg signed [26:0] core0_grid0_machine_lane6_saturate7_result;
reg signed [14:0] core0_grid0_machine_lane6_multiply31_product;
reg signed [15:0] core0_grid0_machine_lane6_multiply31_high_high;
reg signed [1:0] core0_grid0_machine_lane6_multiply31_high_low;
reg signed [1:0] core0_grid0_machine_lane6_multiply31_low_high;
reg signed [1:0] core0_grid0_machine_lane6_multiply31_low_low;
reg core0_grid0_neuron_lane6_active;
reg core0_grid0_neuron_lane6_clamped;
reg signed [23:0] core0_grid0_neuron_lane6_low_margin;
reg signed [23:0] core0_grid0_neuron_lane6_new_state;
reg signed [1:0] core0_grid0_neuron_lane6_on;
reg signed [1:0] core0_grid0_neuron_lane6_saturated;
reg signed [1:0] core0_grid0_neuron_lane6_soft;
reg core0_grid0_neuron_lane6_write;
reg signed [6:0] core0_grid0_neuron_lane6_write_at;
reg signed [23:0] core0_grid0_neuron_lane6_written;
reg signed [23:0] core0_grid0_neuron_lane6_ram19_fetched;
reg signed [13:0] core0_grid0_neuron_lane6_ram20_written;
reg signed [13:0] core0_grid0_neuron_lane6_ram20_fetched;
reg signed [31:0] core0_grid0_neuron_lane6_neuron_update6_fed_back;
reg signed [23:0] core0_grid0_neuron_lane6_neuron_update6_floor;
reg signed [39:0] core0_grid0_neuron_lane6_neuron_update6_gathered;
reg signed [23:0] core0_grid0_neuron_lane6_neuron_update6_held;
reg signed [23:0] core0_grid0_neuron_lane6_neuron_update6_kept;
reg signed [23:0] core0_grid0_neuron_lane6_neuron_update6_leaked;
reg signed [40:0] core0_grid0_neuron_lane6_neuron_update6_moved;
reg signed [39:0] core0_grid0_neuron_lane6_neuron_update6_pushed;
reg signed [23:0] core0_grid0_neuron_lane6_neuron_update6_multiply32_high_high;
reg signed [33:0] core0_grid0_neuron_lane6_neuron_update6_multiply32_high_low;
reg signed [1:0] core0_grid0_neuron_lane6_neuron_update6_multiply32_low_high;
reg signed [1:0] core0_grid0_neuron_lane6_neuron_update6_multiply32_low_low;
reg signed [26:0] core0_grid0_neuron_lane6_neuron_update6_multiply33_high_high;
reg signed [1:0] core0_grid0_neuron_lane6_neuron_update6_multiply33_high_low;
reg signed [30:0] core0_grid0_neuron_lane6_neuron_update6_multiply33_low_high;
reg signed [1:0] core0_grid0_neuron_lane6_neuron_update6_multiply33_low_low;
reg signed [21:0] core0_grid0_neuron_lane6_neuron_update6_multiply34_high_high;
reg signed [29:0] core0_grid0_neuron_lane6_neuron_update6_multiply34_high_low;
reg signed [27:0] core0_grid0_neuron_lane6_neuron_update6_multiply34_low_high;
reg signed [34:0] core0_grid0_neuron_lane6_neuron_update6_multiply34_low_low;
reg signed [23:0] core0_grid0_neuron_lane6_neuron_update6_delay366_halfway;
reg signed [13:0] core0_grid0_neuron_lane6_sigmoid6_base;
reg [20:0] core0_grid0_neuron_lane6_sigmoid6_chord;
reg signed [9:0] core0_grid0_neuron_lane6_sigmoid6_early_offset;
reg [20:0] core0_grid0_neuron_lane6_sigmoid6_fetched;
reg core0_grid0_neuron_lane6_sigmoid6_negative;
reg signed [9:0] core0_grid0_neuron_lane6_sigmoid6_offset;
reg [15:0] core0_grid0_neuron_lane6_sigmoid6_place;
reg signed [17:0] core0_grid0_neuron_lane6_sigmoid6_rise;
reg signed [13:0] core0_grid0_neuron_lane6_sigmoid6_upper_half;
reg core0_grid0_neuron_lane6_sigmoid6_was_active;
reg core0_grid0_neuron_lane6_sigmoid6_was_negative;
reg core0_grid0_neuron_lane6_sigmoid6_delay369_halfway;
reg core0_grid0_neuron_lane6_sigmoid6_delay369_delay370_halfway;
reg core0_grid0_neuron_lane6_sigmoid6_delay369_delay373_halfway;
reg core0_grid0_neuron_lane6_sigmoid6_delay376_halfway;
reg core0_grid0_neuron_lane6_sigmoid6_delay376_delay377_halfway;
reg core0_grid0_neuron_lane6_sigmoid6_delay376_delay380_halfway;
reg core0_grid0_neuron_lane6_sigmoid6_delay376_delay380_delay382_halfway;
reg signed [29:0] core0_grid0_neuron_lane6_multiply35_high_high;
reg signed [1:0] core0_grid0_neuron_lane6_multiply35_high_low;
reg signed [1:0] core0_grid0_neuron_lane6_multiply35_low_high;
reg signed [1:0] core0_grid0_neuron_lane6_multiply35_low_low;
reg signed [1:0] core0_grid0_neuron_lane6_delay385_target;
reg signed [1:0] core0_grid0_neuron_lane6_delay385_halfway;
reg signed [1:0] core0_grid0_neuron_lane6_delay385_delay386_halfway;
reg signed [1:0] core0_grid0_neuron_lane6_delay385_delay389_halfway;
reg signed [1:0] core0_grid0_neuron_lane6_delay385_delay389_delay391_halfway;
reg signed [1:0] core0_grid0_neuron_lane6_delay394_target;
reg signed [1:0] core0_grid0_neuron_lane6_delay394_halfway;
reg signed [1:0] core0_grid0_neuron_lane6_delay394_delay395_halfway;
reg signed [1:0] core0_grid0_neuron_lane6_delay394_delay398_halfway;
reg signed [1:0] core0_grid0_neuron_lane6_delay394_delay398_delay400_halfway;
reg signed [1:0] core0_grid0_neuron_lane6_delay403_target;
reg signed [1:0] core0_grid0_neuron_lane6_delay403_halfway;
reg signed [1:0] core0_grid0_neuron_lane6_delay403_delay404_halfway;
reg signed [1:0] core0_grid0_neuron_lane6_delay403_delay407_halfway;
reg signed [1:0] core0_grid0_neuron_lane6_delay403_delay407_delay409_halfway;
reg signed [1:0] core0_grid0_machine_lane7_saturated;
reg signed [1:0] core0_grid0_machine_lane7_cut;
reg signed [29:0] core0_grid0_machine_lane7_excess;
reg signed [23:0] core0_grid0_machine_lane7_load;
reg signed [4:0] core0_grid0_machine_lane7_machine;
reg signed [23:0] core0_grid0_machine_lane7_positive;
wire signed [17:0] core0_grid0_machine_lane7_load_sums7_group_sum;
reg signed [23:0] core0_grid0_machine_lane7_load_sums7_latest;
reg core0_grid0_machine_lane7_load_sums7_write;
reg signed [17:0] core0_grid0_machine_lane7_load_sums7_adder_tree7_delay412_source;
reg signed [23:0] core0_grid0_machine_lane7_load_sums7_ram21_fetched;
reg signed [26:0] core0_grid0_machine_lane7_saturate8_result;
reg signed [14:0] core0_grid0_machine_lane7_multiply36_product;
reg signed [15:0] core0_grid0_machine_lane7_multiply36_high_high;
reg signed [1:0] core0_grid0_machine_lane7_multiply36_high_low;
reg signed [1:0] core0_grid0_machine_lane7_multiply36_low_high;
reg signed [1:0] core0_grid0_machine_lane7_multiply36_low_low;
reg core0_grid0_neuron_lane7_active;
reg core0_grid0_neuron_lane7_clamped;
reg signed [23:0] core0_grid0_neuron_lane7_low_margin;
reg signed [23:0] core0_grid0_neuron_lane7_new_state;
reg signed [1:0] core0_grid0_neuron_lane7_on;
reg signed [1:0] core0_grid0_neuron_lane7_saturated;
reg signed [1:0] core0_grid0_neuron_lane7_soft;
reg core0_grid0_neuron_lane7_write;
reg signed [6:0] core0_grid0_neuron_lane7_write_at;
reg signed [23:0] core0_grid0_neuron_lane7_written;
reg signed [23:0] core0_grid0_neuron_lane7_ram22_fetched;
reg signed [13:0] core0_grid0_neuron_lane7_ram23_written;
reg signed [13:0] core0_grid0_neuron_lane7_ram23_fetched;
reg signed [31:0] core0_grid0_neuron_lane7_neuron_update7_fed_back;
reg signed [23:0] core0_grid0_neuron_lane7_neuron_update7_floor;
reg signed [39:0] core0_grid0_neuron_lane7_neuron_update7_gathered;
reg signed [23:0] core0_grid0_neuron_lane7_neuron_update7_held;
reg signed [23:0] core0_grid0_neuron_lane7_neuron_update7_kept;
reg signed [23:0] core0_grid0_neuron_lane7_neuron_update7_leaked;
reg signed [40:0] core0_grid0_neuron_lane7_neuron_update7_moved;
reg signed [39:0] core0_grid0_neuron_lane7_neuron_update7_pushed;
reg signed [23:0] core0_grid0_neuron_lane7_neuron_update7_multiply37_high_high;
reg signed [33:0] core0_grid0_neuron_lane7_neuron_update7_multiply37_high_low;
reg signed [1:0] core0_grid0_neuron_lane7_neuron_update7_multiply37_low_high;
reg signed [1:0] core0_grid0_neuron_lane7_neuron_update7_multiply37_low_low;
reg signed [26:0] core0_grid0_neuron_lane7_neuron_update7_multiply38_high_high;
reg signed [1:0] core0_grid0_neuron_lane7_neuron_update7_multiply38_high_low;
reg signed [30:0] core0_grid0_neuron_lane7_neuron_update7_multiply38_low_high;
reg signed [1:0] core0_grid0_neuron_lane7_neuron_update7_multiply38_low_low;
reg signed [21:0] core0_grid0_neuron_lane7_neuron_update7_multiply39_high_high;
reg signed [29:0] core0_grid0_neuron_lane7_neuron_update7_multiply39_high_low;
reg signed [27:0] core0_grid0_neuron_lane7_neuron_update7_multiply39_low_high;
reg signed [34:0] core0_grid0_neuron_lane7_neuron_update7_multiply39_low_low;
reg signed [23:0] core0_grid0_neuron_lane7_neuron_update7_delay413_halfway;
reg signed [13:0] core0_grid0_neuron_lane7_sigmoid7_base;
reg [20:0] core0_grid0_neuron_lane7_sigmoid7_chord;
reg signed [9:0] core0_grid0_neuron_lane7_sigmoid7_early_offset;
reg [20:0] core0_grid0_neuron_lane7_sigmoid7_fetched;
reg core0_grid0_neuron_lane7_sigmoid7_negative;
reg signed [9:0] core0_grid0_neuron_lane7_sigmoid7_offset;
reg [15:0] core0_grid0_neuron_lane7_sigmoid7_place;
reg signed [17:0] core0_grid0_neuron_lane7_sigmoid7_rise;
reg signed [13:0] core0_grid0_neuron_lane7_sigmoid7_upper_half;
reg core0_grid0_neuron_lane7_sigmoid7_was_active;
reg core0_grid0_neuron_lane7_sigmoid7_was_negative;
reg core0_grid0_neuron_lane7_sigmoid7_delay416_halfway;
reg core0_grid0_neuron_lane7_sigmoid7_delay416_delay417_halfway;
reg core0_grid0_neuron_lane7_sigmoid7_delay416_delay420_halfway;
reg core0_grid0_neuron_lane7_sigmoid7_delay423_halfway;
reg core0_grid0_neuron_lane7_sigmoid7_delay423_delay424_halfway;
reg core0_grid0_neuron_lane7_sigmoid7_delay423_delay427_halfway;
reg core0_grid0_neuron_lane7_sigmoid7_delay423_delay427_delay429_halfway;
reg signed [29:0] core0_grid0_neuron_lane7_multiply40_high_high;
reg signed [1:0] core0_grid0_neuron_lane7_multiply40_high_low;
reg signed [1:0] core0_grid0_neuron_lane7_multiply40_low_high;
reg signed [1:0] core0_grid0_neuron_lane7_multiply40_low_low;
reg signed [1:0] core0_grid0_neuron_lane7_delay432_target;
reg signed [1:0] core0_grid0_neuron_lane7_delay432_halfway;
reg signed [1:0] core0_grid0_neuron_lane7_delay432_delay433_halfway;
reg signed [1:0] core0_grid0_neuron_lane7_delay432_delay436_halfway;
reg signed [1:0] core0_grid0_neuron_lane7_delay432_delay436_delay438_halfway;
reg signed [1:0] core0_grid0_neuron_lane7_delay441_target;
reg signed [1:0] core0_grid0_neuron_lane7_delay441_halfway;
reg signed [1:0] core0_grid0_neuron_lane7_delay441_delay442_halfway;
reg signed [1:0] core0_grid0_neuron_lane7_delay441_delay445_halfway;
reg signed [1:0] core0_grid0_neuron_lane7_delay441_delay445_delay447_halfway;
reg signed [1:0] core0_grid0_neuron_lane7_delay450_target;
reg signed [1:0] core0_grid0_neuron_lane7_delay450_halfway;
reg signed [1:0] core0_grid0_neuron_lane7_delay450_delay451_halfway;
reg signed [1:0] core0_grid0_neuron_lane7_delay450_delay454_halfway;
reg signed [1:0] core0_grid0_neuron_lane7_delay450_delay454_delay456_halfway;
reg signed [16:0] core0_grid0_job_lane0_fold_sum;
reg signed [16:0] core0_grid0_job_lane0_weight;
reg signed [16:0] core0_grid0_job_lane0_column;
reg signed [16:0] core0_grid0_job_lane0_late_column;
reg signed [28:0] core0_grid0_job_lane0_binary;
reg signed [29:0] core0_grid0_job_lane0_column_gain;
reg signed [29:0] core0_grid0_job_lane0_constant;
reg signed [16:0] core0_grid0_job_lane0_duration;
reg signed [28:0] core0_grid0_job_lane0_exclusion;
reg signed [32:0] core0_grid0_job_lane0_from_column;
reg signed [29:0] core0_grid0_job_lane0_late_constant;
reg signed [29:0] core0_grid0_job_lane0_pull;
reg signed [16:0] core0_grid0_job_lane0_real_duration;
wire core0_grid0_job_lane0_job_data0_write_duration;
wire core0_grid0_job_lane0_job_data0_write_weight;
reg signed [16:0] core0_grid0_job_lane0_job_data0_ram24_fetched;
reg signed [16:0] core0_grid0_job_lane0_job_data0_ram25_fetched;
reg signed [16:0] core0_grid0_job_lane0_column_sums0_running;
reg core0_grid0_job_lane0_column_sums0_write;
reg signed [15:0] core0_grid0_job_lane0_column_sums0_adder_tree8_left;
reg signed [15:0] core0_grid0_job_lane0_column_sums0_adder_tree8_right;
reg signed [14:0] core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_left;
reg signed [14:0] core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_right;
wire signed [13:0] core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_adder_tree10_left;
wire signed [13:0] core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_adder_tree10_right;
wire signed [13:0] core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_adder_tree13_left;
wire signed [13:0] core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_adder_tree13_right;
reg signed [14:0] core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_left;
reg signed [14:0] core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_right;
wire signed [13:0] core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_adder_tree17_left;
wire signed [13:0] core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_adder_tree17_right;
wire signed [13:0] core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_adder_tree20_left;
wire signed [13:0] core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_adder_tree20_right;
reg signed [16:0] core0_grid0_job_lane0_column_sums0_ram26_fetched;
reg signed [28:0] core0_grid0_job_lane0_multiply41_high_high;
reg signed [1:0] core0_grid0_job_lane0_multiply41_high_low;
reg signed [33:0] core0_grid0_job_lane0_multiply41_low_high;
reg signed [1:0] core0_grid0_job_lane0_multiply41_low_low;
reg signed [28:0] core0_grid0_job_lane0_multiply42_high_high;
reg signed [1:0] core0_grid0_job_lane0_multiply42_high_low;
reg signed [33:0] core0_grid0_job_lane0_multiply42_low_high;
reg signed [1:0] core0_grid0_job_lane0_multiply42_low_low;
reg signed [28:0] core0_grid0_job_lane0_multiply43_high_high;
reg signed [1:0] core0_grid0_job_lane0_multiply43_high_low;
reg signed [33:0] core0_grid0_job_lane0_multiply43_low_high;
reg signed [1:0] core0_grid0_job_lane0_multiply43_low_low;
reg signed [28:0] core0_grid0_job_lane0_multiply44_high_high;
reg signed [1:0] core0_grid0_job_lane0_multiply44_high_low;
reg signed [33:0] core0_grid0_job_lane0_multiply44_low_high;
reg signed [1:0] core0_grid0_job_lane0_multiply44_low_low;
reg signed [16:0] core0_grid0_job_lane0_delay467_halfway;
reg signed [16:0] core0_grid0_job_lane0_delay467_delay469_halfway;
reg signed [29:0] core0_grid0_job_lane0_delay472_halfway;
reg signed [16:0] core0_grid0_job_lane0_delay475_halfway;
reg signed [16:0] core0_grid0_job_lane0_delay475_delay476_halfway;
reg signed [16:0] core0_grid0_job_lane0_delay475_delay476_delay477_halfway;
reg signed [16:0] core0_grid0_job_lane0_delay475_delay476_delay477_delay479_halfway;
reg signed [16:0] core0_grid0_job_lane0_delay475_delay476_delay482_halfway;
reg signed [16:0] core0_grid0_job_lane0_delay475_delay476_delay482_delay484_halfway;
reg signed [16:0] core0_grid0_job_lane0_delay475_delay487_halfway;
reg signed [16:0] core0_grid0_job_lane0_delay475_delay487_delay488_halfway;
reg signed [16:0] core0_grid0_job_lane0_delay475_delay487_delay488_delay490_halfway;
reg signed [16:0] core0_grid0_job_lane0_delay475_delay487_delay493_halfway;
reg signed [16:0] core0_grid0_job_lane0_delay475_delay487_delay493_delay494_halfway;
reg signed [16:0] core0_grid0_job_lane0_delay475_delay487_delay493_delay497_halfway;
reg signed [1:0] core0_grid0_job_decoder0_none;
reg signed [1:0] core0_grid0_job_decoder0_several;
reg signed [4:0] core0_grid0_job_decoder0_count;
reg signed [5:0] core0_grid0_job_decoder0_decided;
reg signed [4:0] core0_grid0_job_decoder0_in_fold;
reg signed [5:0] core0_grid0_job_decoder0_voted;
reg signed [4:0] core0_grid0_job_decoder0_was_in_fold;
reg signed [5:0] core0_grid0_job_decoder0_winner;
reg core0_grid0_job_decoder0_write;
reg signed [1:0] core0_grid0_job_decoder0__vote0_vote;
reg signed [1:0] core0_grid0_job_decoder0__vote1_vote;
reg signed [2:0] core0_grid0_job_decoder0__vote2_vote;
reg signed [2:0] core0_grid0_job_decoder0__vote3_vote;
reg signed [3:0] core0_grid0_job_decoder0__vote4_vote;
reg signed [3:0] core0_grid0_job_decoder0__vote5_vote;
reg signed [3:0] core0_grid0_job_decoder0__vote6_vote;
reg signed [3:0] core0_grid0_job_decoder0__vote7_vote;
reg signed [3:0] core0_grid0_job_decoder0_adder_tree23_left;
reg signed [3:0] core0_grid0_job_decoder0_adder_tree23_right;
reg signed [2:0] core0_grid0_job_decoder0_adder_tree23_adder_tree24_left;
reg signed [2:0] core0_grid0_job_decoder0_adder_tree23_adder_tree24_right;
wire signed [1:0] core0_grid0_job_decoder0_adder_tree23_adder_tree24_adder_tree25_left;
wire signed [1:0] core0_grid0_job_decoder0_adder_tree23_adder_tree24_adder_tree25_right;
wire signed [1:0] core0_grid0_job_decoder0_adder_tree23_adder_tree24_adder_tree28_left;
wire signed [1:0] core0_grid0_job_decoder0_adder_tree23_adder_tree24_adder_tree28_right;
reg signed [2:0] core0_grid0_job_decoder0_adder_tree23_adder_tree31_left;
reg signed [2:0] core0_grid0_job_decoder0_adder_tree23_adder_tree31_right;
wire signed [1:0] core0_grid0_job_decoder0_adder_tree23_adder_tree31_adder_tree32_left;
wire signed [1:0] core0_grid0_job_decoder0_adder_tree23_adder_tree31_adder_tree32_right;
wire signed [1:0] core0_grid0_job_decoder0_adder_tree23_adder_tree31_adder_tree35_left;
wire signed [1:0] core0_grid0_job_decoder0_adder_tree23_adder_tree31_adder_tree35_right;
reg signed [3:0] core0_grid0_job_decoder0_adder_tree38_left;
reg signed [5:0] core0_grid0_job_decoder0_adder_tree38_right;
reg signed [2:0] core0_grid0_job_decoder0_adder_tree38_adder_tree39_left;
reg signed [3:0] core0_grid0_job_decoder0_adder_tree38_adder_tree39_right;
wire signed [1:0] core0_grid0_job_decoder0_adder_tree38_adder_tree39_adder_tree40_left;
wire signed [1:0] core0_grid0_job_decoder0_adder_tree38_adder_tree39_adder_tree40_right;
wire signed [2:0] core0_grid0_job_decoder0_adder_tree38_adder_tree39_adder_tree43_left;
wire signed [2:0] core0_grid0_job_decoder0_adder_tree38_adder_tree39_adder_tree43_right;
reg signed [4:0] core0_grid0_job_decoder0_adder_tree38_adder_tree46_left;
reg signed [4:0] core0_grid0_job_decoder0_adder_tree38_adder_tree46_right;
wire signed [3:0] core0_grid0_job_decoder0_adder_tree38_adder_tree46_adder_tree47_left;
wire signed [3:0] core0_grid0_job_decoder0_adder_tree38_adder_tree46_adder_tree47_right;
wire signed [3:0] core0_grid0_job_decoder0_adder_tree38_adder_tree46_adder_tree50_left;
wire signed [3:0] core0_grid0_job_decoder0_adder_tree38_adder_tree46_adder_tree50_right;
reg signed [5:0] core0_grid0_job_decoder0_ram27_fetched;
reg signed [30:0] core0_overload_total0_in_fold;
reg signed [30:0] core0_overload_total0_exact;
reg core0_overload_total0_enable;
reg signed [29:0] core0_overload_total0_adder_tree53_left;
reg signed [29:0] core0_overload_total0_adder_tree53_right;
reg signed [28:0] core0_overload_total0_adder_tree53_adder_tree54_left;
reg signed [28:0] core0_overload_total0_adder_tree53_adder_tree54_right;
wire signed [27:0] core0_overload_total0_adder_tree53_adder_tree54_adder_tree55_left;
wire signed [27:0] core0_overload_total0_adder_tree53_adder_tree54_adder_tree55_right;
wire signed [27:0] core0_overload_total0_adder_tree53_adder_tree54_adder_tree58_left;
wire signed [27:0] core0_overload_total0_adder_tree53_adder_tree54_adder_tree58_right;
reg signed [28:0] core0_overload_total0_adder_tree53_adder_tree61_left;
reg signed [28:0] core0_overload_total0_adder_tree53_adder_tree61_right;
wire signed [27:0] core0_overload_total0_adder_tree53_adder_tree61_adder_tree62_left;
wire signed [27:0] core0_overload_total0_adder_tree53_adder_tree61_adder_tree62_right;
wire signed [27:0] core0_overload_total0_adder_tree53_adder_tree61_adder_tree65_left;
wire signed [27:0] core0_overload_total0_adder_tree53_adder_tree61_adder_tree65_right;
reg signed [28:0] core0_makespan_neuron0_force;
reg signed [28:0] core0_makespan_neuron0_share;
reg signed [29:0] core0_makespan_neuron0_above_bias;
reg signed [28:0] core0_makespan_neuron0_driven;
reg signed [39:0] core0_makespan_neuron0_exact_force;
reg signed [41:0] core0_makespan_neuron0_fed_back;
reg signed [28:0] core0_makespan_neuron0_following;
reg signed [1:0] core0_makespan_neuron0_force_cut;
reg signed [28:0] core0_makespan_neuron0_leaked;
reg signed [38:0] core0_makespan_neuron0_lift;
reg signed [42:0] core0_makespan_neuron0_moved;
reg signed [1:0] core0_makespan_neuron0_state_cut;
reg signed [21:0] core0_makespan_neuron0_multiply45_high_high;
reg signed [28:0] core0_makespan_neuron0_multiply45_high_low;
reg signed [27:0] core0_makespan_neuron0_multiply45_low_high;
reg signed [34:0] core0_makespan_neuron0_multiply45_low_low;
reg signed [28:0] core0_makespan_neuron0_multiply46_high_high;
reg signed [33:0] core0_makespan_neuron0_multiply46_high_low;
reg signed [1:0] core0_makespan_neuron0_multiply46_low_high;
reg signed [1:0] core0_makespan_neuron0_multiply46_low_low;
reg signed [28:0] core0_makespan_neuron0_multiply47_high_high;
reg signed [33:0] core0_makespan_neuron0_multiply47_high_low;
reg signed [1:0] core0_makespan_neuron0_multiply47_low_high;
reg signed [1:0] core0_makespan_neuron0_multiply47_low_low;
reg signed [28:0] core0_makespan_neuron0_multiply48_high_high;
reg signed [33:0] core0_makespan_neuron0_multiply48_high_low;
reg signed [1:0] core0_makespan_neuron0_multiply48_low_high;
reg signed [1:0] core0_makespan_neuron0_multiply48_low_low;
reg signed [24:0] core0_makespan_neuron0_multiply49_high_high;
reg signed [28:0] core0_makespan_neuron0_multiply49_high_low;
reg signed [29:0] core0_makespan_neuron0_multiply49_low_high;
reg signed [34:0] core0_makespan_neuron0_multiply49_low_low;
reg signed [28:0] core0_feedback0_loss;
reg signed [28:0] core0_feedback0_multiply50_high_high;
reg signed [33:0] core0_feedback0_multiply50_high_low;
reg signed [1:0] core0_feedback0_multiply50_low_high;
reg signed [1:0] core0_feedback0_multiply50_low_low;
wire signed [16:0] core0_shared_bias0_in_word;
reg signed [22:0] core0_shared_bias0_error;
reg signed [23:0] core0_shared_bias0_exact_error;
reg core0_shared_bias0_first;
reg signed [38:0] core0_shared_bias0_from_count;
reg signed [29:0] core0_shared_bias0_from_feedback;
reg signed [22:0] core0_shared_bias0_total;
reg signed [17:0] core0_shared_bias0_multiply51_high_high;
reg signed [28:0] core0_shared_bias0_multiply51_high_low;
reg signed [23:0] core0_shared_bias0_multiply51_low_high;
reg signed [34:0] core0_shared_bias0_multiply51_low_low;
reg signed [29:0] core0_shared_bias0_multiply52_high_high;
reg signed [1:0] core0_shared_bias0_multiply52_high_low;
reg signed [34:0] core0_shared_bias0_multiply52_low_high;
reg signed [1:0] core0_shared_bias0_multiply52_low_low;
reg core0_constraints0_none;
reg core0_constraints0_several;
reg core0_constraints0_soft;
wire signed [1:0] core0_constraints0_any_in_sweep0_total;
wire signed [1:0] core0_constraints0_any_in_sweep1_total;
reg signed [4:0] core0_constraints0_any_in_sweep2_total;
reg signed [3:0] core0_constraints0_any_in_sweep2_adder_tree71_left;
reg signed [3:0] core0_constraints0_any_in_sweep2_adder_tree71_right;
reg signed [2:0] core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_left;
reg signed [2:0] core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_right;
wire signed [1:0] core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_adder_tree73_left;
wire signed [1:0] core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_adder_tree73_right;
wire signed [1:0] core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_adder_tree76_left;
wire signed [1:0] core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_adder_tree76_right;
reg signed [2:0] core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_left;
reg signed [2:0] core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_right;
wire signed [1:0] core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_adder_tree80_left;
wire signed [1:0] core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_adder_tree80_right;
wire signed [1:0] core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_adder_tree83_left;
wire signed [1:0] core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_adder_tree83_right;
reg signed [28:0] core0_controller0_entry;
reg core0_controller0_turn_running;
reg signed [3:0] core0_controller0_turn_term;
reg signed [3:0] core0_controller0_turn_phase;
reg signed [7:0] core0_controller0__plan0_read_at;
wire signed [7:0] core0_controller0__plan0_write_at;
wire signed [28:0] core0_controller0__plan0_written;
reg signed [2:0] core0_controller0__plan0_turn_next_stage;
reg signed [28:0] core0_controller0__plan0_ram28_fetched;
reg signed [29:0] core0_controller0__stage_keeper0_checks;
reg core0_controller0__stage_keeper0_over;
reg [5:0] core0_controller0__stage_keeper0_until;
reg core0_controller0__stage_keeper0_turn_leaving;
reg signed [28:0] core0_controller0__scaler0_chosen;
reg signed [28:0] core0_controller0__scaler0_gain;
reg signed [28:0] core0_controller0__scaler0_result;
reg signed [40:0] core0_controller0__scaler0_scaled;
reg core0_controller0__scaler0_write;
reg signed [28:0] core0_controller0__scaler0_pick77_lower;
reg signed [28:0] core0_controller0__scaler0_pick77_upper;
reg signed [28:0] core0_controller0__scaler0_pick77_pick78_lower;
reg signed [28:0] core0_controller0__scaler0_pick77_pick78_upper;
wire signed [28:0] core0_controller0__scaler0_pick77_pick78_pick79_lower;
wire signed [28:0] core0_controller0__scaler0_pick77_pick78_pick79_upper;
wire signed [28:0] core0_controller0__scaler0_pick77_pick78_pick82_lower;
wire signed [28:0] core0_controller0__scaler0_pick77_pick78_pick82_upper;
wire signed [28:0] core0_controller0__scaler0_pick77_pick85_lower;
wire signed [28:0] core0_controller0__scaler0_pick77_pick85_upper;
reg signed [23:0] core0_controller0__scaler0_multiply53_high_high;
reg signed [28:0] core0_controller0__scaler0_multiply53_high_low;
reg signed [29:0] core0_controller0__scaler0_multiply53_low_high;
reg signed [34:0] core0_controller0__scaler0_multiply53_low_low;
reg signed [5:0] core0_saturation_counter0_amount;
reg signed [3:0] core0_saturation_counter0_committed;
reg signed [3:0] core0_saturation_counter0_in_step;
reg signed [1:0] core0_saturation_counter0_adder_tree86_left;
reg signed [2:0] core0_saturation_counter0_adder_tree86_right;
wire signed [1:0] core0_saturation_counter0_adder_tree86_adder_tree88_left;
wire signed [2:0] core0_saturation_counter0_adder_tree86_adder_tree88_right;
reg signed [4:0] core0_saturation_counter0_adder_tree91_left;
reg signed [4:0] core0_saturation_counter0_adder_tree91_right;
reg signed [3:0] core0_saturation_counter0_adder_tree91_adder_tree92_left;
reg signed [3:0] core0_saturation_counter0_adder_tree91_adder_tree92_right;
reg signed [2:0] core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree93_left;
reg signed [2:0] core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree93_right;
reg signed [1:0] core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree93_adder_tree94_left;
reg signed [1:0] core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree93_adder_tree94_right;
reg signed [1:0] core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree93_adder_tree97_left;
reg signed [1:0] core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree93_adder_tree97_right;
reg signed [2:0] core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree100_left;
reg signed [2:0] core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree100_right;
reg signed [1:0] core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree100_adder_tree101_left;
reg signed [1:0] core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree100_adder_tree101_right;
reg signed [1:0] core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree100_adder_tree104_left;
reg signed [2:0] core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree100_adder_tree104_right;
wire signed [1:0] core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree100_adder_tree104_adder_tree106_left;
wire signed [1:0] core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree100_adder_tree104_adder_tree106_right;
reg signed [3:0] core0_saturation_counter0_adder_tree91_adder_tree109_left;
reg signed [4:0] core0_saturation_counter0_adder_tree91_adder_tree109_right;
reg signed [2:0] core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree110_left;
reg signed [2:0] core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree110_right;
reg signed [1:0] core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree110_adder_tree111_left;
reg signed [1:0] core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree110_adder_tree111_right;
reg signed [1:0] core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree110_adder_tree114_left;
reg signed [1:0] core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree110_adder_tree114_right;
reg signed [2:0] core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree117_left;
reg signed [3:0] core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree117_right;
reg signed [1:0] core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree117_adder_tree118_left;
reg signed [1:0] core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree117_adder_tree118_right;
reg signed [1:0] core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree117_adder_tree121_left;
reg signed [3:0] core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree117_adder_tree121_right;
wire signed [1:0] core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree117_adder_tree121_adder_tree123_left;
wire signed [3:0] core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree117_adder_tree121_adder_tree123_right;
reg signed [1:0] core0_cycle_counter0_amount;
reg core0_cycle_counter0_was_busy;
reg signed [23:0] core0_grid0_machine_lane0_load_sums0_running [0:1-1];
reg signed [23:0] core0_grid0_machine_lane0_load_sums0_ram0_words [0:1-1];
reg signed [23:0] core0_grid0_neuron_lane0_ram1_words [0:64-1];
reg signed [13:0] core0_grid0_neuron_lane0_ram2_words [0:64-1];
reg signed [23:0] core0_grid0_machine_lane1_load_sums1_running [0:1-1];
reg signed [23:0] core0_grid0_machine_lane1_load_sums1_ram3_words [0:1-1];
reg signed [23:0] core0_grid0_neuron_lane1_ram4_words [0:64-1];
reg signed [13:0] core0_grid0_neuron_lane1_ram5_words [0:64-1];
reg signed [23:0] core0_grid0_machine_lane2_load_sums2_running [0:1-1];
reg signed [23:0] core0_grid0_machine_lane2_load_sums2_ram6_words [0:1-1];
reg signed [23:0] core0_grid0_neuron_lane2_ram7_words [0:64-1];
reg signed [13:0] core0_grid0_neuron_lane2_ram8_words [0:64-1];
reg signed [23:0] core0_grid0_machine_lane3_load_sums3_running [0:1-1];
reg signed [23:0] core0_grid0_machine_lane3_load_sums3_ram9_words [0:1-1];
reg signed [23:0] core0_grid0_neuron_lane3_ram10_words [0:64-1];
reg signed [13:0] core0_grid0_neuron_lane3_ram11_words [0:64-1];
reg signed [23:0] core0_grid0_machine_lane4_load_sums4_running [0:1-1];
reg signed [23:0] core0_grid0_machine_lane4_load_sums4_ram12_words [0:1-1];
reg signed [23:0] core0_grid0_neuron_lane4_ram13_words [0:64-1];
reg signed [13:0] core0_grid0_neuron_lane4_ram14_words [0:64-1];
reg signed [23:0] core0_grid0_machine_lane5_load_sums5_running [0:1-1];
reg signed [23:0] core0_grid0_machine_lane5_load_sums5_ram15_words [0:1-1];
reg signed [23:0] core0_grid0_neuron_lane5_ram16_words [0:64-1];
reg signed [13:0] core0_grid0_neuron_lane5_ram17_words [0:64-1];
reg signed [23:0] core0_grid0_machine_lane6_load_sums6_running [0:1-1];
reg signed [23:0] core0_grid0_machine_lane6_load_sums6_ram18_words [0:1-1];
reg signed [23:0] core0_grid0_neuron_lane6_ram19_words [0:64-1];
reg signed [13:0] core0_grid0_neuron_lane6_ram20_words [0:64-1];
reg signed [23:0] core0_grid0_machine_lane7_load_sums7_running [0:1-1];
reg signed [23:0] core0_grid0_machine_lane7_load_sums7_ram21_words [0:1-1];
reg signed [23:0] core0_grid0_neuron_lane7_ram22_words [0:64-1];
reg signed [13:0] core0_grid0_neuron_lane7_ram23_words [0:64-1];
reg signed [16:0] core0_grid0_job_lane0_job_data0_ram24_words [0:64-1];
reg signed [16:0] core0_grid0_job_lane0_job_data0_ram25_words [0:64-1];
reg signed [16:0] core0_grid0_job_lane0_column_sums0_ram26_words [0:64-1];
reg signed [5:0] core0_grid0_job_decoder0_ram27_words [0:64-1];
reg signed [28:0] core0_controller0__plan0_ram28_words [0:128-1];



always @(posedge clk) begin: core0_host_writes0_delay0_delay1_shift
    core0_host_writes0_delay0_halfway <= core0_host_writes0_duration;
end


always @(posedge clk) begin: core0_host_writes0_delay0_delay2_delay3_shift
    core0_host_writes0_delay0_delay2_halfway <= core0_host_writes0_delay0_halfway;
end


always @(posedge clk) begin: core0_host_writes0_delay0_delay2_delay4_shift
    core0_host_writes0_delay0_target <= core0_host_writes0_delay0_delay2_halfway;
end


always @(posedge clk) begin: core0_host_writes0_delay5_delay6_shift
    core0_host_writes0_delay5_halfway <= core0_host_writes0_weight;
end


always @(posedge clk) begin: core0_host_writes0_delay5_delay7_delay8_shift
    core0_host_writes0_delay5_delay7_halfway <= core0_host_writes0_delay5_halfway;
end


always @(posedge clk) begin: core0_host_writes0_delay5_delay7_delay9_shift
    core0_host_writes0_delay5_target <= core0_host_writes0_delay5_delay7_halfway;
end


always @(posedge clk) begin: core0_host_writes0_delay10_delay11_shift
    core0_host_writes0_delay10_halfway <= core0_host_writes0_share;
end


always @(posedge clk) begin: core0_host_writes0_delay10_delay12_delay13_shift
    core0_host_writes0_delay10_delay12_halfway <= core0_host_writes0_delay10_halfway;
end


always @(posedge clk) begin: core0_host_writes0_delay10_delay12_delay14_shift
    core0_host_writes0_delay10_target <= core0_host_writes0_delay10_delay12_halfway;
end


always @(posedge clk) begin: core0_host_writes0_jobs_store
    if (rst) begin
        core0_host_writes0_jobs_value <= 0;
    end
    else if ((core0_host_writes0_host_settings && (core0_host_writes0_host_index == 0))) begin
        if ((core0_host_writes0_host_data <= 64)) begin
            core0_host_writes0_jobs_value <= core0_host_writes0_host_data;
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
    else if ((core0_host_writes0_host_settings && (core0_host_writes0_host_index == 1))) begin
        if ((core0_host_writes0_host_data <= 8)) begin
            core0_host_writes0_machines_value <= core0_host_writes0_host_data;
        end
        else begin
            core0_host_writes0_machines_value <= 0;
        end
    end
end


always @(posedge clk) begin: core0_host_writes0_steps_store
    if ((core0_host_writes0_host_settings && (core0_host_writes0_host_index == 2))) begin
        core0_host_writes0_steps_value <= core0_host_writes0_host_data[31-1:0];
    end
end


always @(posedge clk) begin: core0_host_writes0_interval_store
    if ((core0_host_writes0_host_settings && (core0_host_writes0_host_index == 3))) begin
        core0_host_writes0_interval_value <= core0_host_writes0_host_data[31-1:0];
    end
end


always @(posedge clk) begin: core0_host_writes0_favoured_store
    if ((core0_host_writes0_host_settings && (core0_host_writes0_host_index == 4))) begin
        core0_host_writes0_favoured_value <= core0_host_writes0_host_data[4-1:0];
    end
end


always @(posedge clk) begin: core0_host_writes0_offset_store_signed
    if ((core0_host_writes0_host_settings && (core0_host_writes0_host_index == 5))) begin
        core0_host_writes0_offset_value <= $signed(core0_host_writes0_host_data[24-1:0]);
    end
end


always @(posedge clk) begin: core0_host_writes0_spread_store
    if ((core0_host_writes0_host_settings && (core0_host_writes0_host_index == 6))) begin
        core0_host_writes0_spread_value <= core0_host_writes0_host_data[23-1:0];
    end
end


always @(posedge clk) begin: core0_host_writes0_tilt_store
    if ((core0_host_writes0_host_settings && (core0_host_writes0_host_index == 7))) begin
        core0_host_writes0_tilt_value <= core0_host_writes0_host_data[23-1:0];
    end
end


always @(posedge clk) begin: core0_host_writes0_leak_store
    if ((core0_host_writes0_host_settings && (core0_host_writes0_host_index == 8))) begin
        core0_host_writes0_leak_value <= core0_host_writes0_host_data[16-1:0];
    end
end


always @(posedge clk) begin: core0_host_writes0_tie_break_store
    if ((core0_host_writes0_host_settings && (core0_host_writes0_host_index == 9))) begin
        core0_host_writes0_tie_break_value <= core0_host_writes0_host_data[10-1:0];
    end
end


always @(posedge clk) begin: core0_host_writes0_state_limit_store
    if ((core0_host_writes0_host_settings && (core0_host_writes0_host_index == 10))) begin
        core0_host_writes0_state_limit_value <= core0_host_writes0_host_data[23-1:0];
    end
end


always @(posedge clk) begin: core0_host_writes0_margin_store
    if ((core0_host_writes0_host_settings && (core0_host_writes0_host_index == 11))) begin
        core0_host_writes0_margin_value <= core0_host_writes0_host_data[23-1:0];
    end
end


always @(posedge clk) begin: core0_host_writes0_overload_tolerance_store
    if ((core0_host_writes0_host_settings && (core0_host_writes0_host_index == 12))) begin
        core0_host_writes0_overload_tolerance_value <= core0_host_writes0_host_data[28-1:0];
    end
end


always @(posedge clk) begin: core0_host_writes0_feedback_store
    if ((core0_host_writes0_host_settings && (core0_host_writes0_host_index == 13))) begin
        core0_host_writes0_feedback_value <= core0_host_writes0_host_data[28-1:0];
    end
end


always @(posedge clk) begin: core0_host_writes0_feedback_decay_store
    if ((core0_host_writes0_host_settings && (core0_host_writes0_host_index == 14))) begin
        core0_host_writes0_feedback_decay_value <= core0_host_writes0_host_data[16-1:0];
    end
end


always @(posedge clk) begin: core0_host_writes0_feedback_bias_store
    if ((core0_host_writes0_host_settings && (core0_host_writes0_host_index == 15))) begin
        core0_host_writes0_feedback_bias_value <= core0_host_writes0_host_data[17-1:0];
    end
end


always @(posedge clk) begin: core0_host_writes0_makespan_start_store
    if ((core0_host_writes0_host_settings && (core0_host_writes0_host_index == 16))) begin
        core0_host_writes0_makespan_start_value <= core0_host_writes0_host_data[28-1:0];
    end
end


always @(posedge clk) begin: core0_host_writes0_makespan_rate_store
    if ((core0_host_writes0_host_settings && (core0_host_writes0_host_index == 17))) begin
        core0_host_writes0_makespan_rate_value <= core0_host_writes0_host_data[16-1:0];
    end
end


always @(posedge clk) begin: core0_host_writes0_makespan_leak_store
    if ((core0_host_writes0_host_settings && (core0_host_writes0_host_index == 18))) begin
        core0_host_writes0_makespan_leak_value <= core0_host_writes0_host_data[16-1:0];
    end
end


always @(posedge clk) begin: core0_host_writes0_makespan_feedback_share_store
    if ((core0_host_writes0_host_settings && (core0_host_writes0_host_index == 19))) begin
        core0_host_writes0_makespan_feedback_share_value <= core0_host_writes0_host_data[16-1:0];
    end
end


always @(posedge clk) begin: core0_host_writes0_makespan_feedback_bias_store
    if ((core0_host_writes0_host_settings && (core0_host_writes0_host_index == 20))) begin
        core0_host_writes0_makespan_feedback_bias_value <= core0_host_writes0_host_data[28-1:0];
    end
end


always @(posedge clk) begin: core0_host_writes0_stages_store
    if (rst) begin
        core0_host_writes0_stages_value <= 0;
    end
    else if ((core0_host_writes0_host_settings && (core0_host_writes0_host_index == 21))) begin
        if ((core0_host_writes0_host_data <= 4)) begin
            core0_host_writes0_stages_value <= core0_host_writes0_host_data;
        end
        else begin
            core0_host_writes0_stages_value <= 0;
        end
    end
end


always @(posedge clk) begin: core0_host_writes0_seed_store_signed
    if ((core0_host_writes0_host_settings && (core0_host_writes0_host_index == 22))) begin
        core0_host_writes0_seed_value <= $signed(core0_host_writes0_host_data[32-1:0]);
    end
end


always @(posedge clk) begin: core0_host_writes0_stepping_store
    if ((core0_host_writes0_host_settings && (core0_host_writes0_host_index == 23))) begin
        core0_host_writes0_stepping_value <= core0_host_writes0_host_data[1-1:0];
    end
end


always @(posedge clk) begin: core0_host_writes0_decode
    reg accepted;
    accepted = 1'b0;
    accepted = (write && (!busy));
    core0_host_writes0_host_settings <= (accepted && (address[12-1:9] == 0));
    core0_host_writes0_host_stages <= (accepted && (address[12-1:9] == 1) && (address[9-1:0] < 128));
    core0_host_writes0_duration <= (accepted && (address[12-1:9] == 2) && (address[9-1:0] < 64));
    core0_host_writes0_weight <= (accepted && (address[12-1:9] == 3) && (address[9-1:0] < 64));
    core0_host_writes0_host_index <= address[9-1:0];
    core0_host_writes0_host_data <= write_data;
    core0_host_writes0_share <= write_data[16-1:0];
end


always @(posedge clk) begin: core0_host_reads0_delay15_delay16_delay17_shift
    core0_host_reads0_delay15_delay16_halfway <= core0_host_reads0_region;
end


always @(posedge clk) begin: core0_host_reads0_delay15_delay16_delay18_delay19_shift
    core0_host_reads0_delay15_delay16_delay18_halfway <= core0_host_reads0_delay15_delay16_halfway;
end


always @(posedge clk) begin: core0_host_reads0_delay15_delay16_delay18_delay20_shift
    core0_host_reads0_delay15_halfway <= core0_host_reads0_delay15_delay16_delay18_halfway;
end


always @(posedge clk) begin: core0_host_reads0_delay15_delay21_delay22_shift
    core0_host_reads0_delay15_delay21_halfway <= core0_host_reads0_delay15_halfway;
end


always @(posedge clk) begin: core0_host_reads0_delay15_delay21_delay23_delay24_shift
    core0_host_reads0_delay15_delay21_delay23_halfway <= core0_host_reads0_delay15_delay21_halfway;
end


always @(posedge clk) begin: core0_host_reads0_delay15_delay21_delay23_delay25_shift
    core0_host_reads0_late_region <= core0_host_reads0_delay15_delay21_delay23_halfway;
end


always @(posedge clk) begin: core0_host_reads0_delay26_delay27_delay28_shift
    core0_host_reads0_delay26_delay27_halfway <= core0_host_reads0_index;
end


always @(posedge clk) begin: core0_host_reads0_delay26_delay27_delay29_shift
    core0_host_reads0_delay26_halfway <= core0_host_reads0_delay26_delay27_halfway;
end


always @(posedge clk) begin: core0_host_reads0_delay26_delay30_delay31_shift
    core0_host_reads0_delay26_delay30_halfway <= core0_host_reads0_delay26_halfway;
end


always @(posedge clk) begin: core0_host_reads0_delay26_delay30_delay32_delay33_shift
    core0_host_reads0_delay26_delay30_delay32_halfway <= core0_host_reads0_delay26_delay30_halfway;
end


always @(posedge clk) begin: core0_host_reads0_delay26_delay30_delay32_delay34_shift
    core0_host_reads0_late_index <= core0_host_reads0_delay26_delay30_delay32_halfway;
end


always @(posedge clk) begin: core0_host_reads0_delay35_delay36_shift
    core0_host_reads0_delay35_halfway <= core0_host_reads0_delay35_source;
end


always @(posedge clk) begin: core0_host_reads0_delay35_delay37_shift
    core0_host_reads0_assignment_lane <= core0_host_reads0_delay35_halfway;
end


always @(posedge clk) begin: core0_host_reads0_delay38_shift
    core0_host_reads0_job_lane <= core0_host_reads0_assignment_lane;
end


always @(posedge clk) begin: core0_host_reads0_delay39_delay40_shift
    core0_host_reads0_delay39_halfway <= core0_host_reads0_delay39_source;
end


always @(posedge clk) begin: core0_host_reads0_delay39_delay41_delay42_shift
    core0_host_reads0_delay39_delay41_halfway <= core0_host_reads0_delay39_halfway;
end


always @(posedge clk) begin: core0_host_reads0_delay39_delay41_delay43_shift
    core0_host_reads0_machine_lane <= core0_host_reads0_delay39_delay41_halfway;
end



assign core0_host_reads0_pick0_pick1_pick2_pick3_lower = core0_cycles;



assign core0_host_reads0_pick0_pick1_pick2_pick3_upper = core0_steps;


always @(core0_host_reads0_late_index, core0_host_reads0_pick0_pick1_pick2_pick3_lower, core0_host_reads0_pick0_pick1_pick2_pick3_upper) begin: core0_host_reads0_pick0_pick1_pick2_pick3_choose
    if (core0_host_reads0_late_index[0]) begin
        core0_host_reads0_pick0_pick1_pick2_lower = core0_host_reads0_pick0_pick1_pick2_pick3_upper;
    end
    else begin
        core0_host_reads0_pick0_pick1_pick2_lower = core0_host_reads0_pick0_pick1_pick2_pick3_lower;
    end
end



assign core0_host_reads0_pick0_pick1_pick2_pick6_lower = core0_makespan_state;



assign core0_host_reads0_pick0_pick1_pick2_pick6_upper = core0_feedback;


always @(core0_host_reads0_late_index, core0_host_reads0_pick0_pick1_pick2_pick6_lower, core0_host_reads0_pick0_pick1_pick2_pick6_upper) begin: core0_host_reads0_pick0_pick1_pick2_pick6_choose
    if (core0_host_reads0_late_index[0]) begin
        core0_host_reads0_pick0_pick1_pick2_upper = core0_host_reads0_pick0_pick1_pick2_pick6_upper;
    end
    else begin
        core0_host_reads0_pick0_pick1_pick2_upper = core0_host_reads0_pick0_pick1_pick2_pick6_lower;
    end
end


always @(core0_host_reads0_late_index, core0_host_reads0_pick0_pick1_pick2_lower, core0_host_reads0_pick0_pick1_pick2_upper) begin: core0_host_reads0_pick0_pick1_pick2_choose
    if (core0_host_reads0_late_index[1]) begin
        core0_host_reads0_pick0_pick1_lower = core0_host_reads0_pick0_pick1_pick2_upper;
    end
    else begin
        core0_host_reads0_pick0_pick1_lower = core0_host_reads0_pick0_pick1_pick2_lower;
    end
end



assign core0_host_reads0_pick0_pick1_pick9_pick10_lower = core0_stage;



assign core0_host_reads0_pick0_pick1_pick9_pick10_upper = core0_saturations;


always @(core0_host_reads0_late_index, core0_host_reads0_pick0_pick1_pick9_pick10_lower, core0_host_reads0_pick0_pick1_pick9_pick10_upper) begin: core0_host_reads0_pick0_pick1_pick9_pick10_choose
    if (core0_host_reads0_late_index[0]) begin
        core0_host_reads0_pick0_pick1_pick9_lower = core0_host_reads0_pick0_pick1_pick9_pick10_upper;
    end
    else begin
        core0_host_reads0_pick0_pick1_pick9_lower = core0_host_reads0_pick0_pick1_pick9_pick10_lower;
    end
end



assign core0_host_reads0_pick0_pick1_pick9_pick13_lower = core0_host_reads0_pick0_pick1_pick9_pick13_pick14_only;



assign core0_host_reads0_pick0_pick1_pick9_pick13_upper = core0_host_reads0_pick0_pick1_pick9_pick13_pick15_only;


always @(core0_host_reads0_late_index, core0_host_reads0_pick0_pick1_pick9_pick13_lower, core0_host_reads0_pick0_pick1_pick9_pick13_upper) begin: core0_host_reads0_pick0_pick1_pick9_pick13_choose
    if (core0_host_reads0_late_index[0]) begin
        core0_host_reads0_pick0_pick1_pick9_upper = core0_host_reads0_pick0_pick1_pick9_pick13_upper;
    end
    else begin
        core0_host_reads0_pick0_pick1_pick9_upper = core0_host_reads0_pick0_pick1_pick9_pick13_lower;
    end
end


always @(core0_host_reads0_late_index, core0_host_reads0_pick0_pick1_pick9_lower, core0_host_reads0_pick0_pick1_pick9_upper) begin: core0_host_reads0_pick0_pick1_pick9_choose
    if (core0_host_reads0_late_index[1]) begin
        core0_host_reads0_pick0_pick1_upper = core0_host_reads0_pick0_pick1_pick9_upper;
    end
    else begin
        core0_host_reads0_pick0_pick1_upper = core0_host_reads0_pick0_pick1_pick9_lower;
    end
end


always @(core0_host_reads0_late_index, core0_host_reads0_pick0_pick1_lower, core0_host_reads0_pick0_pick1_upper) begin: core0_host_reads0_pick0_pick1_choose
    if (core0_host_reads0_late_index[2]) begin
        core0_host_reads0_pick0_lower = core0_host_reads0_pick0_pick1_upper;
    end
    else begin
        core0_host_reads0_pick0_lower = core0_host_reads0_pick0_pick1_lower;
    end
end



assign core0_host_reads0_pick0_pick16_pick17_lower = core0_host_reads0_pick0_pick16_pick17_pick18_only;



assign core0_host_reads0_pick0_pick16_pick17_upper = core0_host_reads0_pick0_pick16_pick17_pick19_only;


always @(core0_host_reads0_late_index, core0_host_reads0_pick0_pick16_pick17_lower, core0_host_reads0_pick0_pick16_pick17_upper) begin: core0_host_reads0_pick0_pick16_pick17_choose
    if (core0_host_reads0_late_index[0]) begin
        core0_host_reads0_pick0_pick16_lower = core0_host_reads0_pick0_pick16_pick17_upper;
    end
    else begin
        core0_host_reads0_pick0_pick16_lower = core0_host_reads0_pick0_pick16_pick17_lower;
    end
end



assign core0_host_reads0_pick0_pick16_pick20_lower = core0_host_reads0_pick0_pick16_pick20_pick21_only;



assign core0_host_reads0_pick0_pick16_pick20_upper = core0_host_reads0_pick0_pick16_pick20_pick22_only;


always @(core0_host_reads0_late_index, core0_host_reads0_pick0_pick16_pick20_lower, core0_host_reads0_pick0_pick16_pick20_upper) begin: core0_host_reads0_pick0_pick16_pick20_choose
    if (core0_host_reads0_late_index[0]) begin
        core0_host_reads0_pick0_pick16_upper = core0_host_reads0_pick0_pick16_pick20_upper;
    end
    else begin
        core0_host_reads0_pick0_pick16_upper = core0_host_reads0_pick0_pick16_pick20_lower;
    end
end


always @(core0_host_reads0_late_index, core0_host_reads0_pick0_pick16_lower, core0_host_reads0_pick0_pick16_upper) begin: core0_host_reads0_pick0_pick16_choose
    if (core0_host_reads0_late_index[1]) begin
        core0_host_reads0_pick0_upper = core0_host_reads0_pick0_pick16_upper;
    end
    else begin
        core0_host_reads0_pick0_upper = core0_host_reads0_pick0_pick16_lower;
    end
end


always @(core0_host_reads0_late_index, core0_host_reads0_pick0_lower, core0_host_reads0_pick0_upper) begin: core0_host_reads0_pick0_choose
    if (core0_host_reads0_late_index[3]) begin
        core0_host_reads0_status_word = core0_host_reads0_pick0_upper;
    end
    else begin
        core0_host_reads0_status_word = core0_host_reads0_pick0_lower;
    end
end


always @(posedge clk) begin: core0_host_reads0_delay44_shift
    core0_host_reads0_delay44_target <= core0_host_reads0_status_word;
end



assign core0_host_reads0_assignment = core0_host_reads0_pick23_only;


always @(posedge clk) begin: core0_host_reads0_delay45_shift
    core0_host_reads0_delay45_target <= core0_host_reads0_assignment;
end



assign core0_host_reads0__pick_neuron0_pick24_chosen = core0_host_reads0__pick_neuron0_pick24_only;



assign core0_host_reads0__pick_neuron0_pick25_chosen = core0_host_reads0__pick_neuron0_pick25_only;



assign core0_host_reads0__pick_neuron0_pick26_chosen = core0_host_reads0__pick_neuron0_pick26_only;



assign core0_host_reads0__pick_neuron0_pick27_chosen = core0_host_reads0__pick_neuron0_pick27_only;



assign core0_host_reads0__pick_neuron0_pick28_chosen = core0_host_reads0__pick_neuron0_pick28_only;



assign core0_host_reads0__pick_neuron0_pick29_chosen = core0_host_reads0__pick_neuron0_pick29_only;



assign core0_host_reads0__pick_neuron0_pick30_chosen = core0_host_reads0__pick_neuron0_pick30_only;



assign core0_host_reads0__pick_neuron0_pick31_chosen = core0_host_reads0__pick_neuron0_pick31_only;



assign core0_host_reads0__pick_neuron0_pick32_pick33_pick34_lower = core0_host_reads0__pick_neuron0_pick24_chosen;



assign core0_host_reads0__pick_neuron0_pick32_pick33_pick34_upper = core0_host_reads0__pick_neuron0_pick25_chosen;


always @(core0_host_reads0_machine_lane, core0_host_reads0__pick_neuron0_pick32_pick33_pick34_lower, core0_host_reads0__pick_neuron0_pick32_pick33_pick34_upper) begin: core0_host_reads0__pick_neuron0_pick32_pick33_pick34_choose
    if (core0_host_reads0_machine_lane[0]) begin
        core0_host_reads0__pick_neuron0_pick32_pick33_lower = core0_host_reads0__pick_neuron0_pick32_pick33_pick34_upper;
    end
    else begin
        core0_host_reads0__pick_neuron0_pick32_pick33_lower = core0_host_reads0__pick_neuron0_pick32_pick33_pick34_lower;
    end
end



assign core0_host_reads0__pick_neuron0_pick32_pick33_pick37_lower = core0_host_reads0__pick_neuron0_pick26_chosen;



assign core0_host_reads0__pick_neuron0_pick32_pick33_pick37_upper = core0_host_reads0__pick_neuron0_pick27_chosen;


always @(core0_host_reads0_machine_lane, core0_host_reads0__pick_neuron0_pick32_pick33_pick37_lower, core0_host_reads0__pick_neuron0_pick32_pick33_pick37_upper) begin: core0_host_reads0__pick_neuron0_pick32_pick33_pick37_choose
    if (core0_host_reads0_machine_lane[0]) begin
        core0_host_reads0__pick_neuron0_pick32_pick33_upper = core0_host_reads0__pick_neuron0_pick32_pick33_pick37_upper;
    end
    else begin
        core0_host_reads0__pick_neuron0_pick32_pick33_upper = core0_host_reads0__pick_neuron0_pick32_pick33_pick37_lower;
    end
end


always @(core0_host_reads0_machine_lane, core0_host_reads0__pick_neuron0_pick32_pick33_lower, core0_host_reads0__pick_neuron0_pick32_pick33_upper) begin: core0_host_reads0__pick_neuron0_pick32_pick33_choose
    if (core0_host_reads0_machine_lane[1]) begin
        core0_host_reads0__pick_neuron0_pick32_lower = core0_host_reads0__pick_neuron0_pick32_pick33_upper;
    end
    else begin
        core0_host_reads0__pick_neuron0_pick32_lower = core0_host_reads0__pick_neuron0_pick32_pick33_lower;
    end
end



assign core0_host_reads0__pick_neuron0_pick32_pick40_pick41_lower = core0_host_reads0__pick_neuron0_pick28_chosen;



assign core0_host_reads0__pick_neuron0_pick32_pick40_pick41_upper = core0_host_reads0__pick_neuron0_pick29_chosen;


always @(core0_host_reads0_machine_lane, core0_host_reads0__pick_neuron0_pick32_pick40_pick41_lower, core0_host_reads0__pick_neuron0_pick32_pick40_pick41_upper) begin: core0_host_reads0__pick_neuron0_pick32_pick40_pick41_choose
    if (core0_host_reads0_machine_lane[0]) begin
        core0_host_reads0__pick_neuron0_pick32_pick40_lower = core0_host_reads0__pick_neuron0_pick32_pick40_pick41_upper;
    end
    else begin
        core0_host_reads0__pick_neuron0_pick32_pick40_lower = core0_host_reads0__pick_neuron0_pick32_pick40_pick41_lower;
    end
end



assign core0_host_reads0__pick_neuron0_pick32_pick40_pick44_lower = core0_host_reads0__pick_neuron0_pick30_chosen;



assign core0_host_reads0__pick_neuron0_pick32_pick40_pick44_upper = core0_host_reads0__pick_neuron0_pick31_chosen;


always @(core0_host_reads0_machine_lane, core0_host_reads0__pick_neuron0_pick32_pick40_pick44_lower, core0_host_reads0__pick_neuron0_pick32_pick40_pick44_upper) begin: core0_host_reads0__pick_neuron0_pick32_pick40_pick44_choose
    if (core0_host_reads0_machine_lane[0]) begin
        core0_host_reads0__pick_neuron0_pick32_pick40_upper = core0_host_reads0__pick_neuron0_pick32_pick40_pick44_upper;
    end
    else begin
        core0_host_reads0__pick_neuron0_pick32_pick40_upper = core0_host_reads0__pick_neuron0_pick32_pick40_pick44_lower;
    end
end


always @(core0_host_reads0_machine_lane, core0_host_reads0__pick_neuron0_pick32_pick40_lower, core0_host_reads0__pick_neuron0_pick32_pick40_upper) begin: core0_host_reads0__pick_neuron0_pick32_pick40_choose
    if (core0_host_reads0_machine_lane[1]) begin
        core0_host_reads0__pick_neuron0_pick32_upper = core0_host_reads0__pick_neuron0_pick32_pick40_upper;
    end
    else begin
        core0_host_reads0__pick_neuron0_pick32_upper = core0_host_reads0__pick_neuron0_pick32_pick40_lower;
    end
end


always @(core0_host_reads0_machine_lane, core0_host_reads0__pick_neuron0_pick32_lower, core0_host_reads0__pick_neuron0_pick32_upper) begin: core0_host_reads0__pick_neuron0_pick32_choose
    if (core0_host_reads0_machine_lane[2]) begin
        core0_host_reads0__pick_neuron0_chosen = core0_host_reads0__pick_neuron0_pick32_upper;
    end
    else begin
        core0_host_reads0__pick_neuron0_chosen = core0_host_reads0__pick_neuron0_pick32_lower;
    end
end



assign core0_host_reads0__pick_neuron1_pick47_chosen = core0_host_reads0__pick_neuron1_pick47_only;



assign core0_host_reads0__pick_neuron1_pick48_chosen = core0_host_reads0__pick_neuron1_pick48_only;



assign core0_host_reads0__pick_neuron1_pick49_chosen = core0_host_reads0__pick_neuron1_pick49_only;



assign core0_host_reads0__pick_neuron1_pick50_chosen = core0_host_reads0__pick_neuron1_pick50_only;



assign core0_host_reads0__pick_neuron1_pick51_chosen = core0_host_reads0__pick_neuron1_pick51_only;



assign core0_host_reads0__pick_neuron1_pick52_chosen = core0_host_reads0__pick_neuron1_pick52_only;



assign core0_host_reads0__pick_neuron1_pick53_chosen = core0_host_reads0__pick_neuron1_pick53_only;



assign core0_host_reads0__pick_neuron1_pick54_chosen = core0_host_reads0__pick_neuron1_pick54_only;



assign core0_host_reads0__pick_neuron1_pick55_pick56_pick57_lower = core0_host_reads0__pick_neuron1_pick47_chosen;



assign core0_host_reads0__pick_neuron1_pick55_pick56_pick57_upper = core0_host_reads0__pick_neuron1_pick48_chosen;


always @(core0_host_reads0_machine_lane, core0_host_reads0__pick_neuron1_pick55_pick56_pick57_lower, core0_host_reads0__pick_neuron1_pick55_pick56_pick57_upper) begin: core0_host_reads0__pick_neuron1_pick55_pick56_pick57_choose
    if (core0_host_reads0_machine_lane[0]) begin
        core0_host_reads0__pick_neuron1_pick55_pick56_lower = core0_host_reads0__pick_neuron1_pick55_pick56_pick57_upper;
    end
    else begin
        core0_host_reads0__pick_neuron1_pick55_pick56_lower = core0_host_reads0__pick_neuron1_pick55_pick56_pick57_lower;
    end
end



assign core0_host_reads0__pick_neuron1_pick55_pick56_pick60_lower = core0_host_reads0__pick_neuron1_pick49_chosen;



assign core0_host_reads0__pick_neuron1_pick55_pick56_pick60_upper = core0_host_reads0__pick_neuron1_pick50_chosen;


always @(core0_host_reads0_machine_lane, core0_host_reads0__pick_neuron1_pick55_pick56_pick60_lower, core0_host_reads0__pick_neuron1_pick55_pick56_pick60_upper) begin: core0_host_reads0__pick_neuron1_pick55_pick56_pick60_choose
    if (core0_host_reads0_machine_lane[0]) begin
        core0_host_reads0__pick_neuron1_pick55_pick56_upper = core0_host_reads0__pick_neuron1_pick55_pick56_pick60_upper;
    end
    else begin
        core0_host_reads0__pick_neuron1_pick55_pick56_upper = core0_host_reads0__pick_neuron1_pick55_pick56_pick60_lower;
    end
end


always @(core0_host_reads0_machine_lane, core0_host_reads0__pick_neuron1_pick55_pick56_lower, core0_host_reads0__pick_neuron1_pick55_pick56_upper) begin: core0_host_reads0__pick_neuron1_pick55_pick56_choose
    if (core0_host_reads0_machine_lane[1]) begin
        core0_host_reads0__pick_neuron1_pick55_lower = core0_host_reads0__pick_neuron1_pick55_pick56_upper;
    end
    else begin
        core0_host_reads0__pick_neuron1_pick55_lower = core0_host_reads0__pick_neuron1_pick55_pick56_lower;
    end
end



assign core0_host_reads0__pick_neuron1_pick55_pick63_pick64_lower = core0_host_reads0__pick_neuron1_pick51_chosen;



assign core0_host_reads0__pick_neuron1_pick55_pick63_pick64_upper = core0_host_reads0__pick_neuron1_pick52_chosen;


always @(core0_host_reads0_machine_lane, core0_host_reads0__pick_neuron1_pick55_pick63_pick64_lower, core0_host_reads0__pick_neuron1_pick55_pick63_pick64_upper) begin: core0_host_reads0__pick_neuron1_pick55_pick63_pick64_choose
    if (core0_host_reads0_machine_lane[0]) begin
        core0_host_reads0__pick_neuron1_pick55_pick63_lower = core0_host_reads0__pick_neuron1_pick55_pick63_pick64_upper;
    end
    else begin
        core0_host_reads0__pick_neuron1_pick55_pick63_lower = core0_host_reads0__pick_neuron1_pick55_pick63_pick64_lower;
    end
end



assign core0_host_reads0__pick_neuron1_pick55_pick63_pick67_lower = core0_host_reads0__pick_neuron1_pick53_chosen;



assign core0_host_reads0__pick_neuron1_pick55_pick63_pick67_upper = core0_host_reads0__pick_neuron1_pick54_chosen;


always @(core0_host_reads0_machine_lane, core0_host_reads0__pick_neuron1_pick55_pick63_pick67_lower, core0_host_reads0__pick_neuron1_pick55_pick63_pick67_upper) begin: core0_host_reads0__pick_neuron1_pick55_pick63_pick67_choose
    if (core0_host_reads0_machine_lane[0]) begin
        core0_host_reads0__pick_neuron1_pick55_pick63_upper = core0_host_reads0__pick_neuron1_pick55_pick63_pick67_upper;
    end
    else begin
        core0_host_reads0__pick_neuron1_pick55_pick63_upper = core0_host_reads0__pick_neuron1_pick55_pick63_pick67_lower;
    end
end


always @(core0_host_reads0_machine_lane, core0_host_reads0__pick_neuron1_pick55_pick63_lower, core0_host_reads0__pick_neuron1_pick55_pick63_upper) begin: core0_host_reads0__pick_neuron1_pick55_pick63_choose
    if (core0_host_reads0_machine_lane[1]) begin
        core0_host_reads0__pick_neuron1_pick55_upper = core0_host_reads0__pick_neuron1_pick55_pick63_upper;
    end
    else begin
        core0_host_reads0__pick_neuron1_pick55_upper = core0_host_reads0__pick_neuron1_pick55_pick63_lower;
    end
end


always @(core0_host_reads0_machine_lane, core0_host_reads0__pick_neuron1_pick55_lower, core0_host_reads0__pick_neuron1_pick55_upper) begin: core0_host_reads0__pick_neuron1_pick55_choose
    if (core0_host_reads0_machine_lane[2]) begin
        core0_host_reads0__pick_neuron1_chosen = core0_host_reads0__pick_neuron1_pick55_upper;
    end
    else begin
        core0_host_reads0__pick_neuron1_chosen = core0_host_reads0__pick_neuron1_pick55_lower;
    end
end



assign core0_host_reads0_pick70_pick71_lower = core0_host_reads0_delay44_target;



assign core0_host_reads0_pick70_pick71_upper = core0_host_reads0_delay45_target;


always @(core0_host_reads0_late_region, core0_host_reads0_pick70_pick71_lower, core0_host_reads0_pick70_pick71_upper) begin: core0_host_reads0_pick70_pick71_choose
    if (core0_host_reads0_late_region[0]) begin
        core0_host_reads0_pick70_lower = core0_host_reads0_pick70_pick71_upper;
    end
    else begin
        core0_host_reads0_pick70_lower = core0_host_reads0_pick70_pick71_lower;
    end
end



assign core0_host_reads0_pick70_pick74_lower = core0_host_reads0__pick_neuron0_chosen;



assign core0_host_reads0_pick70_pick74_upper = core0_host_reads0__pick_neuron1_chosen;


always @(core0_host_reads0_late_region, core0_host_reads0_pick70_pick74_lower, core0_host_reads0_pick70_pick74_upper) begin: core0_host_reads0_pick70_pick74_choose
    if (core0_host_reads0_late_region[0]) begin
        core0_host_reads0_pick70_upper = core0_host_reads0_pick70_pick74_upper;
    end
    else begin
        core0_host_reads0_pick70_upper = core0_host_reads0_pick70_pick74_lower;
    end
end


always @(core0_host_reads0_late_region, core0_host_reads0_pick70_lower, core0_host_reads0_pick70_upper) begin: core0_host_reads0_pick70_choose
    if (core0_host_reads0_late_region[1]) begin
        core0_host_reads0_chosen = core0_host_reads0_pick70_upper;
    end
    else begin
        core0_host_reads0_chosen = core0_host_reads0_pick70_lower;
    end
end


always @(posedge clk) begin: core0_host_reads0_answer
    core0_host_reads0_region <= address[11-1:9];
    core0_host_reads0_index <= address[4-1:0];
    read_data <= core0_host_reads0_chosen[32-1:0];
end


always @(posedge clk) begin: core0_find_place0_locate0_divide
    reg signed [15-1:0] scaled;
    scaled = (core0_find_place0_job * 256);
    core0_find_place0_locate0_quotient <= $signed(scaled >>> 8);
    core0_find_place0_locate0_held <= core0_find_place0_job;
    core0_find_place0_group <= core0_find_place0_locate0_quotient;
    core0_find_place0_job_lane <= (core0_find_place0_locate0_held - (core0_find_place0_locate0_quotient * 1));
end


always @(posedge clk) begin: core0_find_place0_locate1_divide
    reg signed [9-1:0] scaled;
    scaled = (core0_find_place0_machine * 32);
    core0_find_place0_locate1_quotient <= $signed(scaled >>> 8);
    core0_find_place0_locate1_held <= core0_find_place0_machine;
    core0_find_place0_fold <= core0_find_place0_locate1_quotient;
    core0_find_place0_machine_lane <= (core0_find_place0_locate1_held - (core0_find_place0_locate1_quotient * 8));
end


always @(posedge clk) begin: core0_find_place0_choose
    core0_find_place0_job <= 0;
    core0_find_place0_machine <= 0;
    if (core0_seeding) begin
        core0_find_place0_job <= core0_seed_job;
        core0_find_place0_machine <= core0_seed_machine;
    end
    else begin
        if ((address[6-1:0] < 64)) begin
            core0_find_place0_job <= address[6-1:0];
        end
        if ((address[9-1:6] < 8)) begin
            core0_find_place0_machine <= address[9-1:6];
        end
    end
end


always @(posedge clk) begin: core0_find_place0_combine
    core0_find_place0_place_group <= core0_find_place0_group;
    core0_find_place0_place_word <= ((core0_find_place0_group * 1) + core0_find_place0_fold);
    core0_host_reads0_delay35_source <= core0_find_place0_job_lane;
    core0_host_reads0_delay39_source <= core0_find_place0_machine_lane;
end


always @(posedge clk) begin: core0_sequencer0_advance
    core0_sequencer0_control_restart <= 1'b0;
    core0_sequencer0_control_check <= 1'b0;
    core0_sequencer0_control_launch <= 1'b0;
    core0_sequencer0_control_commit <= 1'b0;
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
        if (((core0_host_writes0_jobs_value == 0) || (core0_host_writes0_machines_value == 0) || (core0_host_writes0_stages_value == 0))) begin
            core0_sequencer0_phase <= 3'b000;
            refused <= 1'b1;
        end
        else begin
            core0_sequencer0_phase <= 3'b010;
            core0_sequencer0_control_restart <= 1'b1;
        end
    end
    else if ((core0_sequencer0_phase == 3'b010)) begin
        if (core0_sequencer0_control_seeded) begin
            core0_sequencer0_phase <= 3'b011;
            core0_sequencer0_control_check <= 1'b1;
        end
    end
    else if ((core0_sequencer0_phase == 3'b011)) begin
        if ((core0_sequencer0_control_checked && core0_sequencer0_control_priming)) begin
            core0_sequencer0_phase <= 3'b100;
            core0_sequencer0_control_launch <= 1'b1;
        end
        else if (core0_sequencer0_control_checked) begin
            core0_sequencer0_phase <= 3'b110;
        end
    end
    else if ((core0_sequencer0_phase == 3'b100)) begin
        if (core0_sequencer0_control_swept) begin
            core0_sequencer0_phase <= 3'b101;
            core0_sequencer0_control_commit <= 1'b1;
        end
    end
    else if ((core0_sequencer0_phase == 3'b101)) begin
        if (core0_sequencer0_check_due) begin
            core0_sequencer0_phase <= 3'b011;
            core0_sequencer0_control_check <= 1'b1;
        end
        else begin
            core0_sequencer0_phase <= 3'b110;
        end
    end
    else if ((core0_sequencer0_phase == 3'b110)) begin
        if ((core0_steps == core0_host_writes0_steps_value)) begin
            core0_sequencer0_phase <= 3'b000;
            done <= 1'b1;
        end
        else if ((core0_host_writes0_stepping_value != 0)) begin
            core0_sequencer0_phase <= 3'b111;
        end
        else begin
            core0_sequencer0_phase <= 3'b100;
            core0_sequencer0_control_launch <= 1'b1;
        end
    end
    else if (start) begin
        core0_sequencer0_phase <= 3'b100;
        core0_sequencer0_control_launch <= 1'b1;
    end
end



assign busy = ((core0_sequencer0_phase != 3'b000) && (core0_sequencer0_phase != 3'b111));


always @(posedge clk) begin: core0_sequencer0__step_counter0_count
    core0_sequencer0_check_due <= ((core0_sequencer0__step_counter0_in_interval == core0_host_writes0_interval_value) && (!core0_sequencer0_control_priming));
    if (core0_sequencer0_control_restart) begin
        core0_sequencer0_control_priming <= 1'b1;
        core0_steps <= 0;
        core0_sequencer0__step_counter0_in_interval <= 1;
    end
    else if (core0_sequencer0_control_commit) begin
        core0_sequencer0_control_priming <= 1'b0;
        if ((!core0_sequencer0_control_priming)) begin
            core0_steps <= (core0_steps + 1);
            if (core0_sequencer0_check_due) begin
                core0_sequencer0__step_counter0_in_interval <= 1;
            end
            else begin
                core0_sequencer0__step_counter0_in_interval <= (core0_sequencer0__step_counter0_in_interval + 1);
            end
        end
    end
end


always @(posedge clk) begin: core0_seeder0__draw0_xorshift0_shuffle
    reg [32-1:0] bits;
    bits = 32'h0;
    if (core0_sequencer0_control_restart) begin
        bits = core0_seeder0__draw0_seed;
    end
    else begin
        bits = core0_seeder0__draw0_bits;
    end
    bits = (bits ^ (bits << 13));
    bits = (bits ^ (bits >>> 17));
    bits = (bits ^ (bits << 5));
    core0_seeder0__draw0_bits <= bits;
end


always @(posedge clk) begin: core0_seeder0__draw0_multiply0_partial_products
    reg signed [7-1:0] a_high;
    reg signed [16-1:0] b_high;
    reg signed [18-1:0] a_low;
    reg signed [1-1:0] b_low;
    a_high = $signed(core0_host_writes0_spread_value >>> 17);
    b_high = $signed(core0_seeder0__draw0_noise >>> 0);
    a_low = (core0_host_writes0_spread_value & 131071);
    b_low = (core0_seeder0__draw0_noise & 0);
    core0_seeder0__draw0_multiply0_high_high <= (a_high * b_high);
    core0_seeder0__draw0_multiply0_high_low <= (a_high * b_low);
    core0_seeder0__draw0_multiply0_low_high <= (a_low * b_high);
    core0_seeder0__draw0_multiply0_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_seeder0__draw0_multiply0_add_and_round
    reg signed [40-1:0] half;
    reg signed [40-1:0] exact;
    half = 1;
    half = $signed((half << 15) >>> 1);
    exact = ((((((core0_seeder0__draw0_multiply0_high_high << 17) + (core0_seeder0__draw0_multiply0_high_low << 17)) + (core0_seeder0__draw0_multiply0_low_high << 0)) + core0_seeder0__draw0_multiply0_low_low) << 0) + half);
    core0_seeder0__draw0_scattered <= $signed(exact >>> 15);
end


always @(posedge clk) begin: core0_seeder0__draw0_delay46_shift
    core0_seeder0__draw0_late_machine <= core0_seed_machine;
end


always @(posedge clk) begin: core0_seeder0__draw0_saturate0_cut
    if (($signed(core0_seeder0__draw0_exact >>> 23) > 0)) begin
        core0_seed_state <= 8388607;
        core0_seeder0__draw0_saturate0_saturated <= 1;
    end
    else if ((($signed(core0_seeder0__draw0_exact >>> 23) + 1) < 0)) begin
        core0_seed_state <= ((-1) - 8388607);
        core0_seeder0__draw0_saturate0_saturated <= 1;
    end
    else begin
        core0_seed_state <= core0_seeder0__draw0_exact;
        core0_seeder0__draw0_saturate0_saturated <= 0;
    end
end



assign core0_seeder0__draw0_seed = core0_host_writes0_seed_value[32-1:0];
assign core0_seeder0__draw0_top = core0_seeder0__draw0_bits[32-1:16];



assign core0_seeder0__draw0_noise = (core0_seeder0__draw0_top - 32768);


always @(posedge clk) begin: core0_seeder0__draw0_add
    if ((core0_seeder0__draw0_late_machine < core0_host_writes0_favoured_value)) begin
        core0_seeder0__draw0_centre <= (core0_host_writes0_offset_value + core0_host_writes0_tilt_value);
    end
    else begin
        core0_seeder0__draw0_centre <= core0_host_writes0_offset_value;
    end
    core0_seeder0__draw0_exact <= (core0_seeder0__draw0_scattered + core0_seeder0__draw0_centre);
end


always @(posedge clk) begin: core0_seeder0_delay47_delay48_delay49_shift_or_clear
    if (rst) begin
        core0_seeder0_delay47_delay48_halfway <= 0;
    end
    else begin
        core0_seeder0_delay47_delay48_halfway <= core0_seeding;
    end
end


always @(posedge clk) begin: core0_seeder0_delay47_delay48_delay50_shift_or_clear
    if (rst) begin
        core0_seeder0_delay47_halfway <= 0;
    end
    else begin
        core0_seeder0_delay47_halfway <= core0_seeder0_delay47_delay48_halfway;
    end
end


always @(posedge clk) begin: core0_seeder0_delay47_delay51_delay52_shift_or_clear
    if (rst) begin
        core0_seeder0_delay47_delay51_halfway <= 0;
    end
    else begin
        core0_seeder0_delay47_delay51_halfway <= core0_seeder0_delay47_halfway;
    end
end


always @(posedge clk) begin: core0_seeder0_delay47_delay51_delay53_shift_or_clear
    if (rst) begin
        core0_seed_write <= 0;
    end
    else begin
        core0_seed_write <= core0_seeder0_delay47_delay51_halfway;
    end
end


always @(posedge clk) begin: core0_seeder0_delay54_delay55_delay56_shift_or_clear
    if (rst) begin
        core0_seeder0_delay54_delay55_halfway <= 0;
    end
    else begin
        core0_seeder0_delay54_delay55_halfway <= core0_seeder0_last;
    end
end


always @(posedge clk) begin: core0_seeder0_delay54_delay55_delay57_shift_or_clear
    if (rst) begin
        core0_seeder0_delay54_halfway <= 0;
    end
    else begin
        core0_seeder0_delay54_halfway <= core0_seeder0_delay54_delay55_halfway;
    end
end


always @(posedge clk) begin: core0_seeder0_delay54_delay58_delay59_shift_or_clear
    if (rst) begin
        core0_seeder0_delay54_delay58_halfway <= 0;
    end
    else begin
        core0_seeder0_delay54_delay58_halfway <= core0_seeder0_delay54_halfway;
    end
end


always @(posedge clk) begin: core0_seeder0_delay54_delay58_delay60_shift_or_clear
    if (rst) begin
        core0_sequencer0_control_seeded <= 0;
    end
    else begin
        core0_sequencer0_control_seeded <= core0_seeder0_delay54_delay58_halfway;
    end
end



assign core0_seeder0_last = (core0_seeding && ((core0_seed_machine + 1) == core0_host_writes0_machines_value) && ((core0_seed_job + 1) == core0_host_writes0_jobs_value));


always @(posedge clk) begin: core0_seeder0_walk
    if ((core0_sequencer0_control_restart || rst)) begin
        core0_seeding <= (!rst);
        core0_seed_job <= 0;
        core0_seed_machine <= 0;
    end
    else if (core0_seeder0_last) begin
        core0_seeding <= 1'b0;
    end
    else if (core0_seeding) begin
        if (((core0_seed_machine + 1) == core0_host_writes0_machines_value)) begin
            core0_seed_machine <= 0;
            core0_seed_job <= (core0_seed_job + 1);
        end
        else begin
            core0_seed_machine <= (core0_seed_machine + 1);
        end
    end
end


always @(posedge clk) begin: core0__tag_line0_sweep0_over_folds
    if ((core0_sequencer0_control_launch || rst || (core0__tag_line0_sweep0_tag_valid && core0__tag_line0_sweep0_tag_last_fold))) begin
        core0__tag_line0_sweep0_tag_fold <= 0;
        core0__tag_line0_sweep0_tag_first_machine <= 0;
        core0__tag_line0_sweep0_tag_machines_left <= core0_host_writes0_machines_value;
        core0__tag_line0_sweep0_tag_first_fold <= 1'b1;
        core0__tag_line0_sweep0_tag_last_fold <= (core0_host_writes0_machines_value <= 8);
    end
    else if (core0__tag_line0_sweep0_tag_valid) begin
        core0__tag_line0_sweep0_tag_fold <= (core0__tag_line0_sweep0_tag_fold + 1);
        core0__tag_line0_sweep0_tag_first_machine <= (core0__tag_line0_sweep0_tag_first_machine + 8);
        core0__tag_line0_sweep0_tag_machines_left <= (core0__tag_line0_sweep0_tag_machines_left - 8);
        core0__tag_line0_sweep0_tag_first_fold <= 1'b0;
        core0__tag_line0_sweep0_tag_last_fold <= (core0__tag_line0_sweep0_tag_machines_left <= 16);
    end
end


always @(posedge clk) begin: core0__tag_line0_sweep0_over_groups
    if ((core0_sequencer0_control_launch || rst)) begin
        core0__tag_line0_sweep0_tag_valid <= (!rst);
        core0__tag_line0_sweep0_tag_group <= 0;
        core0__tag_line0_sweep0_tag_word <= 0;
        core0__tag_line0_sweep0_group_word <= 0;
        core0__tag_line0_sweep0_tag_jobs_left <= core0_host_writes0_jobs_value;
        core0__tag_line0_sweep0_tag_first_group <= 1'b1;
        core0__tag_line0_sweep0_tag_last_group <= (core0_host_writes0_jobs_value <= 1);
    end
    else if (core0__tag_line0_sweep0_tag_valid) begin
        if ((!core0__tag_line0_sweep0_tag_last_fold)) begin
            core0__tag_line0_sweep0_tag_word <= (core0__tag_line0_sweep0_tag_word + 1);
        end
        else if (core0__tag_line0_sweep0_tag_last_group) begin
            core0__tag_line0_sweep0_tag_valid <= 1'b0;
        end
        else begin
            core0__tag_line0_sweep0_tag_group <= (core0__tag_line0_sweep0_tag_group + 1);
            core0__tag_line0_sweep0_tag_word <= (core0__tag_line0_sweep0_group_word + 1);
            core0__tag_line0_sweep0_group_word <= (core0__tag_line0_sweep0_group_word + 1);
            core0__tag_line0_sweep0_tag_jobs_left <= (core0__tag_line0_sweep0_tag_jobs_left - 1);
            core0__tag_line0_sweep0_tag_first_group <= 1'b0;
            core0__tag_line0_sweep0_tag_last_group <= (core0__tag_line0_sweep0_tag_jobs_left <= 2);
        end
    end
end


always @(posedge clk) begin: core0__tag_line0_follow0_shift
    core0__tag_line0_follow0_later_first_fold <= core0__tag_line0_sweep0_tag_first_fold;
    core0__tag_line0_follow0_later_last_fold <= core0__tag_line0_sweep0_tag_last_fold;
    core0__tag_line0_follow0_later_first_group <= core0__tag_line0_sweep0_tag_first_group;
    core0__tag_line0_follow0_later_last_group <= core0__tag_line0_sweep0_tag_last_group;
    core0__tag_line0_follow0_later_fold <= core0__tag_line0_sweep0_tag_fold;
    core0__tag_line0_follow0_later_group <= core0__tag_line0_sweep0_tag_group;
    core0__tag_line0_follow0_later_word <= core0__tag_line0_sweep0_tag_word;
    core0__tag_line0_follow0_later_first_machine <= core0__tag_line0_sweep0_tag_first_machine;
    core0__tag_line0_follow0_later_machines_left <= core0__tag_line0_sweep0_tag_machines_left;
    core0__tag_line0_follow0_later_jobs_left <= core0__tag_line0_sweep0_tag_jobs_left;
end


always @(posedge clk) begin: core0__tag_line0_follow0_delay61_shift_or_clear
    if (rst) begin
        core0__tag_line0_follow0_delay61_target <= 0;
    end
    else begin
        core0__tag_line0_follow0_delay61_target <= core0__tag_line0_sweep0_tag_valid;
    end
end


always @(posedge clk) begin: core0__tag_line0_follow1_shift
    core0__tag_line0_follow1_later_first_fold <= core0__tag_line0_follow0_later_first_fold;
    core0__tag_line0_follow1_later_last_fold <= core0__tag_line0_follow0_later_last_fold;
    core0__tag_line0_follow1_later_first_group <= core0__tag_line0_follow0_later_first_group;
    core0__tag_line0_follow1_later_last_group <= core0__tag_line0_follow0_later_last_group;
    core0__tag_line0_follow1_later_fold <= core0__tag_line0_follow0_later_fold;
    core0__tag_line0_follow1_later_group <= core0__tag_line0_follow0_later_group;
    core0__tag_line0_follow1_later_word <= core0__tag_line0_follow0_later_word;
    core0__tag_line0_follow1_later_first_machine <= core0__tag_line0_follow0_later_first_machine;
    core0__tag_line0_follow1_later_machines_left <= core0__tag_line0_follow0_later_machines_left;
    core0__tag_line0_follow1_later_jobs_left <= core0__tag_line0_follow0_later_jobs_left;
end


always @(posedge clk) begin: core0__tag_line0_follow1_delay62_shift_or_clear
    if (rst) begin
        core0__tag_line0_follow1_delay62_target <= 0;
    end
    else begin
        core0__tag_line0_follow1_delay62_target <= core0__tag_line0_follow0_delay61_target;
    end
end


always @(posedge clk) begin: core0__tag_line0_follow2_shift
    core0__tag_line0_follow2_later_first_fold <= core0__tag_line0_follow1_later_first_fold;
    core0__tag_line0_follow2_later_last_fold <= core0__tag_line0_follow1_later_last_fold;
    core0__tag_line0_follow2_later_first_group <= core0__tag_line0_follow1_later_first_group;
    core0__tag_line0_follow2_later_last_group <= core0__tag_line0_follow1_later_last_group;
    core0__tag_line0_follow2_later_fold <= core0__tag_line0_follow1_later_fold;
    core0__tag_line0_follow2_later_group <= core0__tag_line0_follow1_later_group;
    core0__tag_line0_follow2_later_word <= core0__tag_line0_follow1_later_word;
    core0__tag_line0_follow2_later_first_machine <= core0__tag_line0_follow1_later_first_machine;
    core0__tag_line0_follow2_later_machines_left <= core0__tag_line0_follow1_later_machines_left;
    core0__tag_line0_follow2_later_jobs_left <= core0__tag_line0_follow1_later_jobs_left;
end


always @(posedge clk) begin: core0__tag_line0_follow2_delay63_shift_or_clear
    if (rst) begin
        core0__tag_line0_follow2_delay63_target <= 0;
    end
    else begin
        core0__tag_line0_follow2_delay63_target <= core0__tag_line0_follow1_delay62_target;
    end
end


always @(posedge clk) begin: core0__tag_line0_follow3_shift
    core0__tag_line0_follow3_later_first_fold <= core0__tag_line0_follow2_later_first_fold;
    core0__tag_line0_follow3_later_last_fold <= core0__tag_line0_follow2_later_last_fold;
    core0__tag_line0_follow3_later_first_group <= core0__tag_line0_follow2_later_first_group;
    core0__tag_line0_follow3_later_last_group <= core0__tag_line0_follow2_later_last_group;
    core0__tag_line0_follow3_later_fold <= core0__tag_line0_follow2_later_fold;
    core0__tag_line0_follow3_later_group <= core0__tag_line0_follow2_later_group;
    core0__tag_line0_follow3_later_word <= core0__tag_line0_follow2_later_word;
    core0__tag_line0_follow3_later_first_machine <= core0__tag_line0_follow2_later_first_machine;
    core0__tag_line0_follow3_later_machines_left <= core0__tag_line0_follow2_later_machines_left;
    core0__tag_line0_follow3_later_jobs_left <= core0__tag_line0_follow2_later_jobs_left;
end


always @(posedge clk) begin: core0__tag_line0_follow3_delay64_shift_or_clear
    if (rst) begin
        core0__tag_line0_follow3_delay64_target <= 0;
    end
    else begin
        core0__tag_line0_follow3_delay64_target <= core0__tag_line0_follow2_delay63_target;
    end
end


always @(posedge clk) begin: core0__tag_line0_follow4_shift
    core0__tag_line0_follow4_later_first_fold <= core0__tag_line0_follow3_later_first_fold;
    core0__tag_line0_follow4_later_last_fold <= core0__tag_line0_follow3_later_last_fold;
    core0__tag_line0_follow4_later_first_group <= core0__tag_line0_follow3_later_first_group;
    core0__tag_line0_follow4_later_last_group <= core0__tag_line0_follow3_later_last_group;
    core0__tag_line0_follow4_later_fold <= core0__tag_line0_follow3_later_fold;
    core0__tag_line0_follow4_later_group <= core0__tag_line0_follow3_later_group;
    core0__tag_line0_follow4_later_word <= core0__tag_line0_follow3_later_word;
    core0__tag_line0_follow4_later_first_machine <= core0__tag_line0_follow3_later_first_machine;
    core0__tag_line0_follow4_later_machines_left <= core0__tag_line0_follow3_later_machines_left;
    core0__tag_line0_follow4_later_jobs_left <= core0__tag_line0_follow3_later_jobs_left;
end


always @(posedge clk) begin: core0__tag_line0_follow4_delay65_shift_or_clear
    if (rst) begin
        core0__tag_line0_follow4_delay65_target <= 0;
    end
    else begin
        core0__tag_line0_follow4_delay65_target <= core0__tag_line0_follow3_delay64_target;
    end
end


always @(posedge clk) begin: core0__tag_line0_follow5_shift
    core0__tag_line0_follow5_later_first_fold <= core0__tag_line0_follow4_later_first_fold;
    core0__tag_line0_follow5_later_last_fold <= core0__tag_line0_follow4_later_last_fold;
    core0__tag_line0_follow5_later_first_group <= core0__tag_line0_follow4_later_first_group;
    core0__tag_line0_follow5_later_last_group <= core0__tag_line0_follow4_later_last_group;
    core0__tag_line0_follow5_later_fold <= core0__tag_line0_follow4_later_fold;
    core0__tag_line0_follow5_later_group <= core0__tag_line0_follow4_later_group;
    core0__tag_line0_follow5_later_word <= core0__tag_line0_follow4_later_word;
    core0__tag_line0_follow5_later_first_machine <= core0__tag_line0_follow4_later_first_machine;
    core0__tag_line0_follow5_later_machines_left <= core0__tag_line0_follow4_later_machines_left;
    core0__tag_line0_follow5_later_jobs_left <= core0__tag_line0_follow4_later_jobs_left;
end


always @(posedge clk) begin: core0__tag_line0_follow5_delay66_shift_or_clear
    if (rst) begin
        core0__tag_line0_follow5_delay66_target <= 0;
    end
    else begin
        core0__tag_line0_follow5_delay66_target <= core0__tag_line0_follow4_delay65_target;
    end
end


always @(posedge clk) begin: core0__tag_line0_follow6_shift
    core0__tag_line0_follow6_later_first_fold <= core0__tag_line0_follow5_later_first_fold;
    core0__tag_line0_follow6_later_last_fold <= core0__tag_line0_follow5_later_last_fold;
    core0__tag_line0_follow6_later_first_group <= core0__tag_line0_follow5_later_first_group;
    core0__tag_line0_follow6_later_last_group <= core0__tag_line0_follow5_later_last_group;
    core0__tag_line0_follow6_later_fold <= core0__tag_line0_follow5_later_fold;
    core0__tag_line0_follow6_later_group <= core0__tag_line0_follow5_later_group;
    core0__tag_line0_follow6_later_word <= core0__tag_line0_follow5_later_word;
    core0__tag_line0_follow6_later_first_machine <= core0__tag_line0_follow5_later_first_machine;
    core0__tag_line0_follow6_later_machines_left <= core0__tag_line0_follow5_later_machines_left;
    core0__tag_line0_follow6_later_jobs_left <= core0__tag_line0_follow5_later_jobs_left;
end


always @(posedge clk) begin: core0__tag_line0_follow6_delay67_shift_or_clear
    if (rst) begin
        core0__tag_line0_follow6_delay67_target <= 0;
    end
    else begin
        core0__tag_line0_follow6_delay67_target <= core0__tag_line0_follow5_delay66_target;
    end
end


always @(posedge clk) begin: core0__tag_line0_follow7_shift
    core0__tag_line0_follow7_later_first_fold <= core0__tag_line0_follow6_later_first_fold;
    core0__tag_line0_follow7_later_last_fold <= core0__tag_line0_follow6_later_last_fold;
    core0__tag_line0_follow7_later_first_group <= core0__tag_line0_follow6_later_first_group;
    core0__tag_line0_follow7_later_last_group <= core0__tag_line0_follow6_later_last_group;
    core0__tag_line0_follow7_later_fold <= core0__tag_line0_follow6_later_fold;
    core0__tag_line0_follow7_later_group <= core0__tag_line0_follow6_later_group;
    core0__tag_line0_follow7_later_word <= core0__tag_line0_follow6_later_word;
    core0__tag_line0_follow7_later_first_machine <= core0__tag_line0_follow6_later_first_machine;
    core0__tag_line0_follow7_later_machines_left <= core0__tag_line0_follow6_later_machines_left;
    core0__tag_line0_follow7_later_jobs_left <= core0__tag_line0_follow6_later_jobs_left;
end


always @(posedge clk) begin: core0__tag_line0_follow7_delay68_shift_or_clear
    if (rst) begin
        core0__tag_line0_follow7_delay68_target <= 0;
    end
    else begin
        core0__tag_line0_follow7_delay68_target <= core0__tag_line0_follow6_delay67_target;
    end
end


always @(posedge clk) begin: core0__tag_line0_follow8_shift
    core0__tag_line0_follow8_later_first_fold <= core0__tag_line0_follow7_later_first_fold;
    core0__tag_line0_follow8_later_last_fold <= core0__tag_line0_follow7_later_last_fold;
    core0__tag_line0_follow8_later_first_group <= core0__tag_line0_follow7_later_first_group;
    core0__tag_line0_follow8_later_last_group <= core0__tag_line0_follow7_later_last_group;
    core0__tag_line0_follow8_later_fold <= core0__tag_line0_follow7_later_fold;
    core0__tag_line0_follow8_later_group <= core0__tag_line0_follow7_later_group;
    core0__tag_line0_follow8_later_word <= core0__tag_line0_follow7_later_word;
    core0__tag_line0_follow8_later_first_machine <= core0__tag_line0_follow7_later_first_machine;
    core0__tag_line0_follow8_later_machines_left <= core0__tag_line0_follow7_later_machines_left;
    core0__tag_line0_follow8_later_jobs_left <= core0__tag_line0_follow7_later_jobs_left;
end


always @(posedge clk) begin: core0__tag_line0_follow8_delay69_shift_or_clear
    if (rst) begin
        core0__tag_line0_follow8_delay69_target <= 0;
    end
    else begin
        core0__tag_line0_follow8_delay69_target <= core0__tag_line0_follow7_delay68_target;
    end
end


always @(posedge clk) begin: core0__tag_line0_follow9_shift
    core0__tag_line0_follow9_later_first_fold <= core0__tag_line0_follow8_later_first_fold;
    core0__tag_line0_follow9_later_last_fold <= core0__tag_line0_follow8_later_last_fold;
    core0__tag_line0_follow9_later_first_group <= core0__tag_line0_follow8_later_first_group;
    core0__tag_line0_follow9_later_last_group <= core0__tag_line0_follow8_later_last_group;
    core0__tag_line0_follow9_later_fold <= core0__tag_line0_follow8_later_fold;
    core0__tag_line0_follow9_later_group <= core0__tag_line0_follow8_later_group;
    core0__tag_line0_follow9_later_word <= core0__tag_line0_follow8_later_word;
    core0__tag_line0_follow9_later_first_machine <= core0__tag_line0_follow8_later_first_machine;
    core0__tag_line0_follow9_later_machines_left <= core0__tag_line0_follow8_later_machines_left;
    core0__tag_line0_follow9_later_jobs_left <= core0__tag_line0_follow8_later_jobs_left;
end


always @(posedge clk) begin: core0__tag_line0_follow9_delay70_shift_or_clear
    if (rst) begin
        core0__tag_line0_follow9_delay70_target <= 0;
    end
    else begin
        core0__tag_line0_follow9_delay70_target <= core0__tag_line0_follow8_delay69_target;
    end
end


always @(posedge clk) begin: core0__tag_line0_follow10_shift
    core0__tag_line0_follow10_later_first_fold <= core0__tag_line0_follow9_later_first_fold;
    core0__tag_line0_follow10_later_last_fold <= core0__tag_line0_follow9_later_last_fold;
    core0__tag_line0_follow10_later_first_group <= core0__tag_line0_follow9_later_first_group;
    core0__tag_line0_follow10_later_last_group <= core0__tag_line0_follow9_later_last_group;
    core0__tag_line0_follow10_later_fold <= core0__tag_line0_follow9_later_fold;
    core0__tag_line0_follow10_later_group <= core0__tag_line0_follow9_later_group;
    core0__tag_line0_follow10_later_word <= core0__tag_line0_follow9_later_word;
    core0__tag_line0_follow10_later_first_machine <= core0__tag_line0_follow9_later_first_machine;
    core0__tag_line0_follow10_later_machines_left <= core0__tag_line0_follow9_later_machines_left;
    core0__tag_line0_follow10_later_jobs_left <= core0__tag_line0_follow9_later_jobs_left;
end


always @(posedge clk) begin: core0__tag_line0_follow10_delay71_shift_or_clear
    if (rst) begin
        core0__tag_line0_follow10_delay71_target <= 0;
    end
    else begin
        core0__tag_line0_follow10_delay71_target <= core0__tag_line0_follow9_delay70_target;
    end
end


always @(posedge clk) begin: core0__tag_line0_follow11_shift
    core0__tag_line0_follow11_later_first_fold <= core0__tag_line0_follow10_later_first_fold;
    core0__tag_line0_follow11_later_last_fold <= core0__tag_line0_follow10_later_last_fold;
    core0__tag_line0_follow11_later_first_group <= core0__tag_line0_follow10_later_first_group;
    core0__tag_line0_follow11_later_last_group <= core0__tag_line0_follow10_later_last_group;
    core0__tag_line0_follow11_later_fold <= core0__tag_line0_follow10_later_fold;
    core0__tag_line0_follow11_later_group <= core0__tag_line0_follow10_later_group;
    core0__tag_line0_follow11_later_word <= core0__tag_line0_follow10_later_word;
    core0__tag_line0_follow11_later_first_machine <= core0__tag_line0_follow10_later_first_machine;
    core0__tag_line0_follow11_later_machines_left <= core0__tag_line0_follow10_later_machines_left;
    core0__tag_line0_follow11_later_jobs_left <= core0__tag_line0_follow10_later_jobs_left;
end


always @(posedge clk) begin: core0__tag_line0_follow11_delay72_shift_or_clear
    if (rst) begin
        core0__tag_line0_follow11_delay72_target <= 0;
    end
    else begin
        core0__tag_line0_follow11_delay72_target <= core0__tag_line0_follow10_delay71_target;
    end
end


always @(posedge clk) begin: core0__tag_line0_follow12_shift
    core0__tag_line0_follow12_later_first_fold <= core0__tag_line0_follow11_later_first_fold;
    core0__tag_line0_follow12_later_last_fold <= core0__tag_line0_follow11_later_last_fold;
    core0__tag_line0_follow12_later_first_group <= core0__tag_line0_follow11_later_first_group;
    core0__tag_line0_follow12_later_last_group <= core0__tag_line0_follow11_later_last_group;
    core0__tag_line0_follow12_later_fold <= core0__tag_line0_follow11_later_fold;
    core0__tag_line0_follow12_later_group <= core0__tag_line0_follow11_later_group;
    core0__tag_line0_follow12_later_word <= core0__tag_line0_follow11_later_word;
    core0__tag_line0_follow12_later_first_machine <= core0__tag_line0_follow11_later_first_machine;
    core0__tag_line0_follow12_later_machines_left <= core0__tag_line0_follow11_later_machines_left;
    core0__tag_line0_follow12_later_jobs_left <= core0__tag_line0_follow11_later_jobs_left;
end


always @(posedge clk) begin: core0__tag_line0_follow12_delay73_shift_or_clear
    if (rst) begin
        core0__tag_line0_follow12_delay73_target <= 0;
    end
    else begin
        core0__tag_line0_follow12_delay73_target <= core0__tag_line0_follow11_delay72_target;
    end
end


always @(posedge clk) begin: core0__tag_line0_follow13_shift
    core0__tag_line0_follow13_later_first_fold <= core0__tag_line0_follow12_later_first_fold;
    core0__tag_line0_follow13_later_last_fold <= core0__tag_line0_follow12_later_last_fold;
    core0__tag_line0_follow13_later_first_group <= core0__tag_line0_follow12_later_first_group;
    core0__tag_line0_follow13_later_last_group <= core0__tag_line0_follow12_later_last_group;
    core0__tag_line0_follow13_later_fold <= core0__tag_line0_follow12_later_fold;
    core0__tag_line0_follow13_later_group <= core0__tag_line0_follow12_later_group;
    core0__tag_line0_follow13_later_word <= core0__tag_line0_follow12_later_word;
    core0__tag_line0_follow13_later_first_machine <= core0__tag_line0_follow12_later_first_machine;
    core0__tag_line0_follow13_later_machines_left <= core0__tag_line0_follow12_later_machines_left;
    core0__tag_line0_follow13_later_jobs_left <= core0__tag_line0_follow12_later_jobs_left;
end


always @(posedge clk) begin: core0__tag_line0_follow13_delay74_shift_or_clear
    if (rst) begin
        core0__tag_line0_follow13_delay74_target <= 0;
    end
    else begin
        core0__tag_line0_follow13_delay74_target <= core0__tag_line0_follow12_delay73_target;
    end
end


always @(posedge clk) begin: core0__tag_line0_follow14_shift
    core0__tag_line0_follow14_later_first_fold <= core0__tag_line0_follow13_later_first_fold;
    core0__tag_line0_follow14_later_last_fold <= core0__tag_line0_follow13_later_last_fold;
    core0__tag_line0_follow14_later_first_group <= core0__tag_line0_follow13_later_first_group;
    core0__tag_line0_follow14_later_last_group <= core0__tag_line0_follow13_later_last_group;
    core0__tag_line0_follow14_later_fold <= core0__tag_line0_follow13_later_fold;
    core0__tag_line0_follow14_later_group <= core0__tag_line0_follow13_later_group;
    core0__tag_line0_follow14_later_word <= core0__tag_line0_follow13_later_word;
    core0__tag_line0_follow14_later_first_machine <= core0__tag_line0_follow13_later_first_machine;
    core0__tag_line0_follow14_later_machines_left <= core0__tag_line0_follow13_later_machines_left;
    core0__tag_line0_follow14_later_jobs_left <= core0__tag_line0_follow13_later_jobs_left;
end


always @(posedge clk) begin: core0__tag_line0_follow14_delay75_shift_or_clear
    if (rst) begin
        core0__tag_line0_follow14_delay75_target <= 0;
    end
    else begin
        core0__tag_line0_follow14_delay75_target <= core0__tag_line0_follow13_delay74_target;
    end
end


always @(posedge clk) begin: core0__tag_line0_follow15_shift
    core0__tag_line0_follow15_later_first_fold <= core0__tag_line0_follow14_later_first_fold;
    core0__tag_line0_follow15_later_last_fold <= core0__tag_line0_follow14_later_last_fold;
    core0__tag_line0_follow15_later_first_group <= core0__tag_line0_follow14_later_first_group;
    core0__tag_line0_follow15_later_last_group <= core0__tag_line0_follow14_later_last_group;
    core0__tag_line0_follow15_later_fold <= core0__tag_line0_follow14_later_fold;
    core0__tag_line0_follow15_later_group <= core0__tag_line0_follow14_later_group;
    core0__tag_line0_follow15_later_word <= core0__tag_line0_follow14_later_word;
    core0__tag_line0_follow15_later_first_machine <= core0__tag_line0_follow14_later_first_machine;
    core0__tag_line0_follow15_later_machines_left <= core0__tag_line0_follow14_later_machines_left;
    core0__tag_line0_follow15_later_jobs_left <= core0__tag_line0_follow14_later_jobs_left;
end


always @(posedge clk) begin: core0__tag_line0_follow15_delay76_shift_or_clear
    if (rst) begin
        core0__tag_line0_follow15_delay76_target <= 0;
    end
    else begin
        core0__tag_line0_follow15_delay76_target <= core0__tag_line0_follow14_delay75_target;
    end
end


always @(posedge clk) begin: core0__tag_line0_follow16_shift
    core0__tag_line0_follow16_later_first_fold <= core0__tag_line0_follow15_later_first_fold;
    core0__tag_line0_follow16_later_last_fold <= core0__tag_line0_follow15_later_last_fold;
    core0__tag_line0_follow16_later_first_group <= core0__tag_line0_follow15_later_first_group;
    core0__tag_line0_follow16_later_last_group <= core0__tag_line0_follow15_later_last_group;
    core0__tag_line0_follow16_later_fold <= core0__tag_line0_follow15_later_fold;
    core0__tag_line0_follow16_later_group <= core0__tag_line0_follow15_later_group;
    core0__tag_line0_follow16_later_word <= core0__tag_line0_follow15_later_word;
    core0__tag_line0_follow16_later_first_machine <= core0__tag_line0_follow15_later_first_machine;
    core0__tag_line0_follow16_later_machines_left <= core0__tag_line0_follow15_later_machines_left;
    core0__tag_line0_follow16_later_jobs_left <= core0__tag_line0_follow15_later_jobs_left;
end


always @(posedge clk) begin: core0__tag_line0_follow16_delay77_shift_or_clear
    if (rst) begin
        core0__tag_line0_follow16_delay77_target <= 0;
    end
    else begin
        core0__tag_line0_follow16_delay77_target <= core0__tag_line0_follow15_delay76_target;
    end
end


always @(posedge clk) begin: core0__tag_line0_follow17_shift
    core0__tag_line0_follow17_later_first_fold <= core0__tag_line0_follow16_later_first_fold;
    core0__tag_line0_follow17_later_last_fold <= core0__tag_line0_follow16_later_last_fold;
    core0__tag_line0_follow17_later_first_group <= core0__tag_line0_follow16_later_first_group;
    core0__tag_line0_follow17_later_last_group <= core0__tag_line0_follow16_later_last_group;
    core0__tag_line0_follow17_later_fold <= core0__tag_line0_follow16_later_fold;
    core0__tag_line0_follow17_later_group <= core0__tag_line0_follow16_later_group;
    core0__tag_line0_follow17_later_word <= core0__tag_line0_follow16_later_word;
    core0__tag_line0_follow17_later_first_machine <= core0__tag_line0_follow16_later_first_machine;
    core0__tag_line0_follow17_later_machines_left <= core0__tag_line0_follow16_later_machines_left;
    core0__tag_line0_follow17_later_jobs_left <= core0__tag_line0_follow16_later_jobs_left;
end


always @(posedge clk) begin: core0__tag_line0_follow17_delay78_shift_or_clear
    if (rst) begin
        core0__tag_line0_follow17_delay78_target <= 0;
    end
    else begin
        core0__tag_line0_follow17_delay78_target <= core0__tag_line0_follow16_delay77_target;
    end
end


always @(posedge clk) begin: core0__tag_line0_follow18_shift
    core0__tag_line0_follow18_later_first_fold <= core0__tag_line0_follow17_later_first_fold;
    core0__tag_line0_follow18_later_last_fold <= core0__tag_line0_follow17_later_last_fold;
    core0__tag_line0_follow18_later_first_group <= core0__tag_line0_follow17_later_first_group;
    core0__tag_line0_follow18_later_last_group <= core0__tag_line0_follow17_later_last_group;
    core0__tag_line0_follow18_later_fold <= core0__tag_line0_follow17_later_fold;
    core0__tag_line0_follow18_later_group <= core0__tag_line0_follow17_later_group;
    core0__tag_line0_follow18_later_word <= core0__tag_line0_follow17_later_word;
    core0__tag_line0_follow18_later_first_machine <= core0__tag_line0_follow17_later_first_machine;
    core0__tag_line0_follow18_later_machines_left <= core0__tag_line0_follow17_later_machines_left;
    core0__tag_line0_follow18_later_jobs_left <= core0__tag_line0_follow17_later_jobs_left;
end


always @(posedge clk) begin: core0__tag_line0_follow18_delay79_shift_or_clear
    if (rst) begin
        core0__tag_line0_follow18_delay79_target <= 0;
    end
    else begin
        core0__tag_line0_follow18_delay79_target <= core0__tag_line0_follow17_delay78_target;
    end
end


always @(posedge clk) begin: core0__tag_line0_follow19_shift
    core0__tag_line0_follow19_later_first_fold <= core0__tag_line0_follow18_later_first_fold;
    core0__tag_line0_follow19_later_last_fold <= core0__tag_line0_follow18_later_last_fold;
    core0__tag_line0_follow19_later_first_group <= core0__tag_line0_follow18_later_first_group;
    core0__tag_line0_follow19_later_last_group <= core0__tag_line0_follow18_later_last_group;
    core0__tag_line0_follow19_later_fold <= core0__tag_line0_follow18_later_fold;
    core0__tag_line0_follow19_later_group <= core0__tag_line0_follow18_later_group;
    core0__tag_line0_follow19_later_word <= core0__tag_line0_follow18_later_word;
    core0__tag_line0_follow19_later_first_machine <= core0__tag_line0_follow18_later_first_machine;
    core0__tag_line0_follow19_later_machines_left <= core0__tag_line0_follow18_later_machines_left;
    core0__tag_line0_follow19_later_jobs_left <= core0__tag_line0_follow18_later_jobs_left;
end


always @(posedge clk) begin: core0__tag_line0_follow19_delay80_shift_or_clear
    if (rst) begin
        core0__tag_line0_follow19_delay80_target <= 0;
    end
    else begin
        core0__tag_line0_follow19_delay80_target <= core0__tag_line0_follow18_delay79_target;
    end
end


always @(posedge clk) begin: core0__tag_line0_follow20_shift
    core0__tag_line0_follow20_later_first_fold <= core0__tag_line0_follow19_later_first_fold;
    core0__tag_line0_leaving_last_fold <= core0__tag_line0_follow19_later_last_fold;
    core0__tag_line0_follow20_later_first_group <= core0__tag_line0_follow19_later_first_group;
    core0__tag_line0_leaving_last_group <= core0__tag_line0_follow19_later_last_group;
    core0__tag_line0_follow20_later_fold <= core0__tag_line0_follow19_later_fold;
    core0__tag_line0_follow20_later_group <= core0__tag_line0_follow19_later_group;
    core0__tag_line0_follow20_later_word <= core0__tag_line0_follow19_later_word;
    core0__tag_line0_follow20_later_first_machine <= core0__tag_line0_follow19_later_first_machine;
    core0__tag_line0_follow20_later_machines_left <= core0__tag_line0_follow19_later_machines_left;
    core0__tag_line0_follow20_later_jobs_left <= core0__tag_line0_follow19_later_jobs_left;
end


always @(posedge clk) begin: core0__tag_line0_follow20_delay81_shift_or_clear
    if (rst) begin
        core0__tag_line0_leaving_valid <= 0;
    end
    else begin
        core0__tag_line0_leaving_valid <= core0__tag_line0_follow19_delay80_target;
    end
end


always @(posedge clk) begin: core0__tag_line0_follow21_shift
    core0__tag_line0_follow21_later_first_fold <= core0__tag_line0_follow20_later_first_fold;
    core0__tag_line0_follow21_later_last_fold <= core0__tag_line0_leaving_last_fold;
    core0__tag_line0_follow21_later_first_group <= core0__tag_line0_follow20_later_first_group;
    core0__tag_line0_follow21_later_last_group <= core0__tag_line0_leaving_last_group;
    core0__tag_line0_follow21_later_fold <= core0__tag_line0_follow20_later_fold;
    core0__tag_line0_follow21_later_group <= core0__tag_line0_follow20_later_group;
    core0__tag_line0_follow21_later_word <= core0__tag_line0_follow20_later_word;
    core0__tag_line0_follow21_later_first_machine <= core0__tag_line0_follow20_later_first_machine;
    core0__tag_line0_follow21_later_machines_left <= core0__tag_line0_follow20_later_machines_left;
    core0__tag_line0_follow21_later_jobs_left <= core0__tag_line0_follow20_later_jobs_left;
end


always @(posedge clk) begin: core0__tag_line0_follow21_delay82_shift_or_clear
    if (rst) begin
        core0__tag_line0_follow21_delay82_target <= 0;
    end
    else begin
        core0__tag_line0_follow21_delay82_target <= core0__tag_line0_leaving_valid;
    end
end


always @(posedge clk) begin: core0__tag_line0_end_of_sweep
    core0_sequencer0_control_swept <= (core0__tag_line0_leaving_valid && core0__tag_line0_leaving_last_fold && core0__tag_line0_leaving_last_group);
end


always @(posedge clk) begin: core0_grid0_share_read_port
    if (core0__tag_line0_follow1_delay62_target) begin
        core0_grid0_read_at <= core0__tag_line0_follow1_later_word;
    end
    else begin
        core0_grid0_read_at <= core0_find_place0_place_word;
    end
end



assign core0_grid0_machine_lane0_load_sums0_group_sum = core0_grid0_machine_lane0_load_sums0_adder_tree0_delay83_source;


always @(posedge clk) begin: core0_grid0_machine_lane0_load_sums0_ram0_access
    if (core0_grid0_machine_lane0_load_sums0_write) begin
        core0_grid0_machine_lane0_load_sums0_ram0_words[core0__tag_line0_follow18_later_fold] <= core0_grid0_machine_lane0_load_sums0_latest;
    end
    core0_grid0_machine_lane0_load_sums0_ram0_fetched <= core0_grid0_machine_lane0_load_sums0_ram0_words[core0__tag_line0_sweep0_tag_fold];
    core0_grid0_machine_lane0_load <= core0_grid0_machine_lane0_load_sums0_ram0_fetched;
end


always @(posedge clk) begin: core0_grid0_machine_lane0_load_sums0_add
    reg signed [24-1:0] total;
    if (core0__tag_line0_follow17_delay78_target) begin
        if (core0__tag_line0_follow17_later_first_group) begin
            total = core0_grid0_machine_lane0_load_sums0_group_sum;
        end
        else begin
            total = (core0_grid0_machine_lane0_load_sums0_running[core0__tag_line0_follow17_later_fold] + core0_grid0_machine_lane0_load_sums0_group_sum);
        end
        core0_grid0_machine_lane0_load_sums0_running[core0__tag_line0_follow17_later_fold] <= total;
        core0_grid0_machine_lane0_load_sums0_latest <= total;
    end
    core0_grid0_machine_lane0_load_sums0_write <= (core0__tag_line0_follow17_delay78_target && core0__tag_line0_follow17_later_last_group);
end


always @(posedge clk) begin: core0_grid0_machine_lane0_saturate1_cut
    if (($signed(core0_grid0_machine_lane0_positive >>> 26) > 0)) begin
        core0_grid0_machine_lane0_saturate1_result <= 67108863;
        core0_grid0_machine_lane0_cut <= 1;
    end
    else if ((($signed(core0_grid0_machine_lane0_positive >>> 26) + 1) < 0)) begin
        core0_grid0_machine_lane0_saturate1_result <= ((-1) - 67108863);
        core0_grid0_machine_lane0_cut <= 1;
    end
    else begin
        core0_grid0_machine_lane0_saturate1_result <= core0_grid0_machine_lane0_positive;
        core0_grid0_machine_lane0_cut <= 0;
    end
end


always @(posedge clk) begin: core0_grid0_machine_lane0_multiply1_partial_products
    reg signed [11-1:0] a_high;
    reg signed [5-1:0] b_high;
    reg signed [1-1:0] a_low;
    reg signed [1-1:0] b_low;
    a_high = $signed(core0_host_writes0_tie_break_value >>> 0);
    b_high = $signed(core0_grid0_machine_lane0_machine >>> 0);
    a_low = (core0_host_writes0_tie_break_value & 0);
    b_low = (core0_grid0_machine_lane0_machine & 0);
    core0_grid0_machine_lane0_multiply1_high_high <= (a_high * b_high);
    core0_grid0_machine_lane0_multiply1_high_low <= (a_high * b_low);
    core0_grid0_machine_lane0_multiply1_low_high <= (a_low * b_high);
    core0_grid0_machine_lane0_multiply1_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_machine_lane0_multiply1_add_and_round
    reg signed [15-1:0] half;
    reg signed [15-1:0] exact;
    half = 1;
    half = $signed((half << 0) >>> 1);
    exact = ((((((core0_grid0_machine_lane0_multiply1_high_high << 0) + (core0_grid0_machine_lane0_multiply1_high_low << 0)) + (core0_grid0_machine_lane0_multiply1_low_high << 0)) + core0_grid0_machine_lane0_multiply1_low_low) << 0) + half);
    core0_grid0_machine_lane0_multiply1_product <= $signed(exact >>> 0);
end


always @(posedge clk) begin: core0_grid0_machine_lane0_rectify
    core0_grid0_machine_lane0_excess <= (core0_grid0_machine_lane0_load - core0_makespan);
    if ((core0__tag_line0_follow2_delay63_target && (core0__tag_line0_follow2_later_machines_left > 0) && (!core0_sequencer0_control_priming) && (core0_grid0_machine_lane0_excess > 0))) begin
        core0_grid0_machine_lane0_positive <= core0_grid0_machine_lane0_excess;
    end
    else begin
        core0_grid0_machine_lane0_positive <= 0;
    end
    if ((core0__tag_line0_follow4_delay65_target && core0__tag_line0_follow4_later_first_group)) begin
        core0_grid0_machine_lane0_saturated <= core0_grid0_machine_lane0_cut;
    end
    else begin
        core0_grid0_machine_lane0_saturated <= 0;
    end
    core0_grid0_machine_lane0_machine <= (core0__tag_line0_follow4_later_first_machine + 0);
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_ram1_access
    if (core0_grid0_neuron_lane0_write) begin
        core0_grid0_neuron_lane0_ram1_words[core0_grid0_neuron_lane0_write_at] <= core0_grid0_neuron_lane0_written;
    end
    core0_grid0_neuron_lane0_ram1_fetched <= core0_grid0_neuron_lane0_ram1_words[core0_grid0_read_at];
    core0_host_reads0__pick_neuron0_pick24_only <= core0_grid0_neuron_lane0_ram1_fetched;
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_ram2_access
    if (core0__tag_line0_follow15_delay76_target) begin
        core0_grid0_neuron_lane0_ram2_words[core0__tag_line0_follow15_later_word] <= core0_grid0_neuron_lane0_ram2_written;
    end
    core0_grid0_neuron_lane0_ram2_fetched <= core0_grid0_neuron_lane0_ram2_words[core0_grid0_read_at];
    core0_host_reads0__pick_neuron1_pick47_only <= core0_grid0_neuron_lane0_ram2_fetched;
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply2_partial_products
    reg signed [17-1:0] a_high;
    reg signed [7-1:0] b_high;
    reg signed [1-1:0] a_low;
    reg signed [18-1:0] b_low;
    a_high = $signed(core0_host_writes0_leak_value >>> 0);
    b_high = $signed(core0_host_reads0__pick_neuron0_pick24_only >>> 17);
    a_low = (core0_host_writes0_leak_value & 0);
    b_low = (core0_host_reads0__pick_neuron0_pick24_only & 131071);
    core0_grid0_neuron_lane0_neuron_update0_multiply2_high_high <= (a_high * b_high);
    core0_grid0_neuron_lane0_neuron_update0_multiply2_high_low <= (a_high * b_low);
    core0_grid0_neuron_lane0_neuron_update0_multiply2_low_high <= (a_low * b_high);
    core0_grid0_neuron_lane0_neuron_update0_multiply2_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply2_add_and_round
    reg signed [40-1:0] half;
    reg signed [40-1:0] exact;
    half = 1;
    half = $signed((half << 16) >>> 1);
    exact = ((((((core0_grid0_neuron_lane0_neuron_update0_multiply2_high_high << 17) + (core0_grid0_neuron_lane0_neuron_update0_multiply2_high_low << 0)) + (core0_grid0_neuron_lane0_neuron_update0_multiply2_low_high << 17)) + core0_grid0_neuron_lane0_neuron_update0_multiply2_low_low) << 0) + half);
    core0_grid0_neuron_lane0_neuron_update0_leaked <= $signed(exact >>> 16);
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply3_partial_products
    reg signed [15-1:0] a_high;
    reg signed [14-1:0] b_high;
    reg signed [18-1:0] a_low;
    reg signed [1-1:0] b_low;
    a_high = $signed(core0_grid0_neuron_lane0_neuron_update0_multiply3_a >>> 17);
    b_high = $signed(core0_host_reads0__pick_neuron1_pick47_only >>> 0);
    a_low = (core0_grid0_neuron_lane0_neuron_update0_multiply3_a & 131071);
    b_low = (core0_host_reads0__pick_neuron1_pick47_only & 0);
    core0_grid0_neuron_lane0_neuron_update0_multiply3_high_high <= (a_high * b_high);
    core0_grid0_neuron_lane0_neuron_update0_multiply3_high_low <= (a_high * b_low);
    core0_grid0_neuron_lane0_neuron_update0_multiply3_low_high <= (a_low * b_high);
    core0_grid0_neuron_lane0_neuron_update0_multiply3_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply3_add_and_round
    reg signed [44-1:0] half;
    reg signed [44-1:0] exact;
    half = 1;
    half = $signed((half << 12) >>> 1);
    exact = ((((((core0_grid0_neuron_lane0_neuron_update0_multiply3_high_high << 17) + (core0_grid0_neuron_lane0_neuron_update0_multiply3_high_low << 17)) + (core0_grid0_neuron_lane0_neuron_update0_multiply3_low_high << 0)) + core0_grid0_neuron_lane0_neuron_update0_multiply3_low_low) << 0) + half);
    core0_grid0_neuron_lane0_neuron_update0_fed_back <= $signed(exact >>> 12);
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply4_partial_products
    reg signed [13-1:0] a_high;
    reg signed [10-1:0] b_high;
    reg signed [18-1:0] a_low;
    reg signed [18-1:0] b_low;
    a_high = $signed(core0_grid0_neuron_lane0_neuron_update0_multiply4_a >>> 17);
    b_high = $signed(core0_grid0_machine_lane0_saturate1_result >>> 17);
    a_low = (core0_grid0_neuron_lane0_neuron_update0_multiply4_a & 131071);
    b_low = (core0_grid0_machine_lane0_saturate1_result & 131071);
    core0_grid0_neuron_lane0_neuron_update0_multiply4_high_high <= (a_high * b_high);
    core0_grid0_neuron_lane0_neuron_update0_multiply4_high_low <= (a_high * b_low);
    core0_grid0_neuron_lane0_neuron_update0_multiply4_low_high <= (a_low * b_high);
    core0_grid0_neuron_lane0_neuron_update0_multiply4_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply4_add_and_round
    reg signed [56-1:0] half;
    reg signed [56-1:0] exact;
    half = 1;
    half = $signed((half << 16) >>> 1);
    exact = ((((((core0_grid0_neuron_lane0_neuron_update0_multiply4_high_high << 34) + (core0_grid0_neuron_lane0_neuron_update0_multiply4_high_low << 17)) + (core0_grid0_neuron_lane0_neuron_update0_multiply4_low_high << 17)) + core0_grid0_neuron_lane0_neuron_update0_multiply4_low_low) << 0) + half);
    core0_grid0_neuron_lane0_neuron_update0_pushed <= $signed(exact >>> 16);
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_neuron_update0_delay84_delay85_shift
    core0_grid0_neuron_lane0_neuron_update0_delay84_halfway <= core0_host_reads0__pick_neuron0_pick24_only;
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_neuron_update0_delay84_delay86_shift
    core0_grid0_neuron_lane0_neuron_update0_held <= core0_grid0_neuron_lane0_neuron_update0_delay84_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_neuron_update0_add
    core0_grid0_neuron_lane0_neuron_update0_gathered <= (((core0_grid0_neuron_lane0_neuron_update0_held - core0_grid0_neuron_lane0_neuron_update0_leaked) + core0_grid0_neuron_lane0_neuron_update0_fed_back) - core0_grid0_neuron_lane0_neuron_update0_pushed);
    core0_grid0_neuron_lane0_neuron_update0_kept <= core0_grid0_neuron_lane0_neuron_update0_held;
    if (core0_sequencer0_control_priming) begin
        core0_grid0_neuron_lane0_neuron_update0_moved <= core0_grid0_neuron_lane0_neuron_update0_kept;
    end
    else begin
        core0_grid0_neuron_lane0_neuron_update0_moved <= ((core0_grid0_neuron_lane0_neuron_update0_gathered - core0_grid0_neuron_lane0_neuron_update0_job_bias) - core0_grid0_machine_lane0_multiply1_product);
    end
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_neuron_update0_clamp
    core0_grid0_neuron_lane0_neuron_update0_floor <= (-core0_host_writes0_state_limit_value);
    if ((core0_grid0_neuron_lane0_neuron_update0_moved > core0_host_writes0_state_limit_value)) begin
        core0_grid0_neuron_lane0_new_state <= core0_host_writes0_state_limit_value;
        core0_grid0_neuron_lane0_clamped <= 1'b1;
    end
    else if ((core0_grid0_neuron_lane0_neuron_update0_moved < core0_grid0_neuron_lane0_neuron_update0_floor)) begin
        core0_grid0_neuron_lane0_new_state <= core0_grid0_neuron_lane0_neuron_update0_floor;
        core0_grid0_neuron_lane0_clamped <= 1'b1;
    end
    else begin
        core0_grid0_neuron_lane0_new_state <= core0_grid0_neuron_lane0_neuron_update0_moved;
        core0_grid0_neuron_lane0_clamped <= 1'b0;
    end
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_sigmoid0_fold_over
    reg signed [25-1:0] distance;
    if ((core0_grid0_neuron_lane0_new_state < 0)) begin
        distance = (-core0_grid0_neuron_lane0_new_state);
    end
    else begin
        distance = core0_grid0_neuron_lane0_new_state;
    end
    if (($signed(distance >>> 20) != 0)) begin
        core0_grid0_neuron_lane0_sigmoid0_place <= 65535;
    end
    else begin
        core0_grid0_neuron_lane0_sigmoid0_place <= $signed(distance >>> 4);
    end
    core0_grid0_neuron_lane0_sigmoid0_negative <= (core0_grid0_neuron_lane0_new_state < 0);
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_sigmoid0_look_up
    case (core0_grid0_neuron_lane0_sigmoid0_place[16-1:9])
        0: core0_grid0_neuron_lane0_sigmoid0_fetched <= 1050624;
        1: core0_grid0_neuron_lane0_sigmoid0_fetched <= 1042560;
        2: core0_grid0_neuron_lane0_sigmoid0_fetched <= 1026303;
        3: core0_grid0_neuron_lane0_sigmoid0_fetched <= 1001852;
        4: core0_grid0_neuron_lane0_sigmoid0_fetched <= 969206;
        5: core0_grid0_neuron_lane0_sigmoid0_fetched <= 936556;
        6: core0_grid0_neuron_lane0_sigmoid0_fetched <= 895710;
        7: core0_grid0_neuron_lane0_sigmoid0_fetched <= 846667;
        8: core0_grid0_neuron_lane0_sigmoid0_fetched <= 805810;
        9: core0_grid0_neuron_lane0_sigmoid0_fetched <= 756756;
        10: core0_grid0_neuron_lane0_sigmoid0_fetched <= 699504;
        11: core0_grid0_neuron_lane0_sigmoid0_fetched <= 658629;
        12: core0_grid0_neuron_lane0_sigmoid0_fetched <= 601365;
        13: core0_grid0_neuron_lane0_sigmoid0_fetched <= 560478;
        14: core0_grid0_neuron_lane0_sigmoid0_fetched <= 503202;
        15: core0_grid0_neuron_lane0_sigmoid0_fetched <= 470495;
        16: core0_grid0_neuron_lane0_sigmoid0_fetched <= 421400;
        17: core0_grid0_neuron_lane0_sigmoid0_fetched <= 380491;
        18: core0_grid0_neuron_lane0_sigmoid0_fetched <= 347769;
        19: core0_grid0_neuron_lane0_sigmoid0_fetched <= 315043;
        20: core0_grid0_neuron_lane0_sigmoid0_fetched <= 282313;
        21: core0_grid0_neuron_lane0_sigmoid0_fetched <= 257771;
        22: core0_grid0_neuron_lane0_sigmoid0_fetched <= 225034;
        23: core0_grid0_neuron_lane0_sigmoid0_fetched <= 208677;
        24: core0_grid0_neuron_lane0_sigmoid0_fetched <= 184126;
        25: core0_grid0_neuron_lane0_sigmoid0_fetched <= 159572;
        26: core0_grid0_neuron_lane0_sigmoid0_fetched <= 143207;
        27: core0_grid0_neuron_lane0_sigmoid0_fetched <= 135032;
        28: core0_grid0_neuron_lane0_sigmoid0_fetched <= 118664;
        29: core0_grid0_neuron_lane0_sigmoid0_fetched <= 102294;
        30: core0_grid0_neuron_lane0_sigmoid0_fetched <= 94114;
        31: core0_grid0_neuron_lane0_sigmoid0_fetched <= 77741;
        32: core0_grid0_neuron_lane0_sigmoid0_fetched <= 77750;
        33: core0_grid0_neuron_lane0_sigmoid0_fetched <= 61375;
        34: core0_grid0_neuron_lane0_sigmoid0_fetched <= 61382;
        35: core0_grid0_neuron_lane0_sigmoid0_fetched <= 53197;
        36: core0_grid0_neuron_lane0_sigmoid0_fetched <= 45011;
        37: core0_grid0_neuron_lane0_sigmoid0_fetched <= 45016;
        38: core0_grid0_neuron_lane0_sigmoid0_fetched <= 36829;
        39: core0_grid0_neuron_lane0_sigmoid0_fetched <= 36833;
        40: core0_grid0_neuron_lane0_sigmoid0_fetched <= 28645;
        41: core0_grid0_neuron_lane0_sigmoid0_fetched <= 28648;
        42: core0_grid0_neuron_lane0_sigmoid0_fetched <= 20459;
        43: core0_grid0_neuron_lane0_sigmoid0_fetched <= 20461;
        44: core0_grid0_neuron_lane0_sigmoid0_fetched <= 20463;
        45: core0_grid0_neuron_lane0_sigmoid0_fetched <= 20465;
        46: core0_grid0_neuron_lane0_sigmoid0_fetched <= 20467;
        47: core0_grid0_neuron_lane0_sigmoid0_fetched <= 12277;
        48: core0_grid0_neuron_lane0_sigmoid0_fetched <= 12278;
        49: core0_grid0_neuron_lane0_sigmoid0_fetched <= 12279;
        50: core0_grid0_neuron_lane0_sigmoid0_fetched <= 12280;
        51: core0_grid0_neuron_lane0_sigmoid0_fetched <= 12281;
        52: core0_grid0_neuron_lane0_sigmoid0_fetched <= 12282;
        53: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4091;
        54: core0_grid0_neuron_lane0_sigmoid0_fetched <= 12283;
        55: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4092;
        56: core0_grid0_neuron_lane0_sigmoid0_fetched <= 12284;
        57: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4093;
        58: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4093;
        59: core0_grid0_neuron_lane0_sigmoid0_fetched <= 12285;
        60: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4094;
        61: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4094;
        62: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4094;
        63: core0_grid0_neuron_lane0_sigmoid0_fetched <= 12286;
        64: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4095;
        65: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4095;
        66: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4095;
        67: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4095;
        68: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4095;
        69: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4095;
        70: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4095;
        71: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4095;
        72: core0_grid0_neuron_lane0_sigmoid0_fetched <= 12287;
        73: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        74: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        75: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        76: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        77: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        78: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        79: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        80: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        81: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        82: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        83: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        84: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        85: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        86: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        87: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        88: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        89: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        90: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        91: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        92: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        93: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        94: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        95: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        96: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        97: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        98: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        99: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        100: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        101: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        102: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        103: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        104: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        105: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        106: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        107: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        108: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        109: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        110: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        111: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        112: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        113: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        114: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        115: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        116: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        117: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        118: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        119: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        120: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        121: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        122: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        123: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        124: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        125: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        126: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
        default: core0_grid0_neuron_lane0_sigmoid0_fetched <= 4096;
    endcase
    core0_grid0_neuron_lane0_sigmoid0_chord <= core0_grid0_neuron_lane0_sigmoid0_fetched;
    core0_grid0_neuron_lane0_sigmoid0_early_offset <= core0_grid0_neuron_lane0_sigmoid0_place[9-1:0];
    core0_grid0_neuron_lane0_sigmoid0_offset <= core0_grid0_neuron_lane0_sigmoid0_early_offset;
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_sigmoid0_interpolate
    reg signed [9-1:0] slope;
    slope = core0_grid0_neuron_lane0_sigmoid0_chord[21-1:13];
    core0_grid0_neuron_lane0_sigmoid0_base <= core0_grid0_neuron_lane0_sigmoid0_chord[13-1:0];
    core0_grid0_neuron_lane0_sigmoid0_rise <= ((slope * core0_grid0_neuron_lane0_sigmoid0_offset) + 256);
    core0_grid0_neuron_lane0_sigmoid0_upper_half <= (core0_grid0_neuron_lane0_sigmoid0_base + $signed(core0_grid0_neuron_lane0_sigmoid0_rise >>> 9));
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_sigmoid0_mirror
    if ((!core0_grid0_neuron_lane0_sigmoid0_was_active)) begin
        core0_grid0_neuron_lane0_ram2_written <= 0;
    end
    else if (core0_grid0_neuron_lane0_sigmoid0_was_negative) begin
        core0_grid0_neuron_lane0_ram2_written <= (4096 - core0_grid0_neuron_lane0_sigmoid0_upper_half);
    end
    else begin
        core0_grid0_neuron_lane0_ram2_written <= core0_grid0_neuron_lane0_sigmoid0_upper_half;
    end
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_sigmoid0_delay87_delay88_delay89_shift
    core0_grid0_neuron_lane0_sigmoid0_delay87_delay88_halfway <= core0_grid0_neuron_lane0_sigmoid0_negative;
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_sigmoid0_delay87_delay88_delay90_shift
    core0_grid0_neuron_lane0_sigmoid0_delay87_halfway <= core0_grid0_neuron_lane0_sigmoid0_delay87_delay88_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_sigmoid0_delay87_delay91_delay92_shift
    core0_grid0_neuron_lane0_sigmoid0_delay87_delay91_halfway <= core0_grid0_neuron_lane0_sigmoid0_delay87_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_sigmoid0_delay87_delay91_delay93_shift
    core0_grid0_neuron_lane0_sigmoid0_was_negative <= core0_grid0_neuron_lane0_sigmoid0_delay87_delay91_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_sigmoid0_delay94_delay95_delay96_shift
    core0_grid0_neuron_lane0_sigmoid0_delay94_delay95_halfway <= core0_grid0_neuron_lane0_active;
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_sigmoid0_delay94_delay95_delay97_shift
    core0_grid0_neuron_lane0_sigmoid0_delay94_halfway <= core0_grid0_neuron_lane0_sigmoid0_delay94_delay95_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_sigmoid0_delay94_delay98_delay99_shift
    core0_grid0_neuron_lane0_sigmoid0_delay94_delay98_halfway <= core0_grid0_neuron_lane0_sigmoid0_delay94_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_sigmoid0_delay94_delay98_delay100_delay101_shift
    core0_grid0_neuron_lane0_sigmoid0_delay94_delay98_delay100_halfway <= core0_grid0_neuron_lane0_sigmoid0_delay94_delay98_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_sigmoid0_delay94_delay98_delay100_delay102_shift
    core0_grid0_neuron_lane0_sigmoid0_was_active <= core0_grid0_neuron_lane0_sigmoid0_delay94_delay98_delay100_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_multiply5_partial_products
    reg signed [17-1:0] a_high;
    reg signed [14-1:0] b_high;
    reg signed [1-1:0] a_low;
    reg signed [1-1:0] b_low;
    a_high = $signed(core0_grid0_neuron_lane0_multiply5_a >>> 0);
    b_high = $signed(core0_grid0_neuron_lane0_ram2_written >>> 0);
    a_low = (core0_grid0_neuron_lane0_multiply5_a & 0);
    b_low = (core0_grid0_neuron_lane0_ram2_written & 0);
    core0_grid0_neuron_lane0_multiply5_high_high <= (a_high * b_high);
    core0_grid0_neuron_lane0_multiply5_high_low <= (a_high * b_low);
    core0_grid0_neuron_lane0_multiply5_low_high <= (a_low * b_high);
    core0_grid0_neuron_lane0_multiply5_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_multiply5_add_and_round
    reg signed [30-1:0] half;
    reg signed [30-1:0] exact;
    half = 1;
    half = $signed((half << 12) >>> 1);
    exact = ((((((core0_grid0_neuron_lane0_multiply5_high_high << 0) + (core0_grid0_neuron_lane0_multiply5_high_low << 0)) + (core0_grid0_neuron_lane0_multiply5_low_high << 0)) + core0_grid0_neuron_lane0_multiply5_low_low) << 0) + half);
    core0_grid0_machine_lane0_load_sums0_adder_tree0_delay83_source <= $signed(exact >>> 12);
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_delay103_delay104_delay105_shift
    core0_grid0_neuron_lane0_delay103_delay104_halfway <= core0_grid0_neuron_lane0_on;
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_delay103_delay104_delay106_shift
    core0_grid0_neuron_lane0_delay103_halfway <= core0_grid0_neuron_lane0_delay103_delay104_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_delay103_delay107_delay108_shift
    core0_grid0_neuron_lane0_delay103_delay107_halfway <= core0_grid0_neuron_lane0_delay103_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_delay103_delay107_delay109_delay110_shift
    core0_grid0_neuron_lane0_delay103_delay107_delay109_halfway <= core0_grid0_neuron_lane0_delay103_delay107_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_delay103_delay107_delay109_delay111_shift
    core0_grid0_neuron_lane0_delay103_target <= core0_grid0_neuron_lane0_delay103_delay107_delay109_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_delay112_delay113_delay114_shift
    core0_grid0_neuron_lane0_delay112_delay113_halfway <= core0_grid0_neuron_lane0_soft;
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_delay112_delay113_delay115_shift
    core0_grid0_neuron_lane0_delay112_halfway <= core0_grid0_neuron_lane0_delay112_delay113_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_delay112_delay116_delay117_shift
    core0_grid0_neuron_lane0_delay112_delay116_halfway <= core0_grid0_neuron_lane0_delay112_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_delay112_delay116_delay118_delay119_shift
    core0_grid0_neuron_lane0_delay112_delay116_delay118_halfway <= core0_grid0_neuron_lane0_delay112_delay116_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_delay112_delay116_delay118_delay120_shift
    core0_grid0_neuron_lane0_delay112_target <= core0_grid0_neuron_lane0_delay112_delay116_delay118_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_delay121_delay122_delay123_shift
    core0_grid0_neuron_lane0_delay121_delay122_halfway <= core0_grid0_neuron_lane0_saturated;
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_delay121_delay122_delay124_shift
    core0_grid0_neuron_lane0_delay121_halfway <= core0_grid0_neuron_lane0_delay121_delay122_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_delay121_delay125_delay126_shift
    core0_grid0_neuron_lane0_delay121_delay125_halfway <= core0_grid0_neuron_lane0_delay121_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_delay121_delay125_delay127_delay128_shift
    core0_grid0_neuron_lane0_delay121_delay125_delay127_halfway <= core0_grid0_neuron_lane0_delay121_delay125_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_delay121_delay125_delay127_delay129_shift
    core0_grid0_neuron_lane0_delay121_target <= core0_grid0_neuron_lane0_delay121_delay125_delay127_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_write_back
    core0_grid0_neuron_lane0_active <= (core0__tag_line0_follow8_delay69_target && (core0__tag_line0_follow8_later_jobs_left > 0) && (core0__tag_line0_follow8_later_machines_left > 0));
    if (core0_seed_write) begin
        core0_grid0_neuron_lane0_write <= ((core0_host_reads0_delay39_source == 0) && (core0_host_reads0_delay35_source == 0));
        core0_grid0_neuron_lane0_write_at <= core0_find_place0_place_word;
        core0_grid0_neuron_lane0_written <= core0_seed_state;
    end
    else begin
        core0_grid0_neuron_lane0_write <= core0_grid0_neuron_lane0_active;
        core0_grid0_neuron_lane0_write_at <= core0__tag_line0_follow9_later_word;
        core0_grid0_neuron_lane0_written <= core0_grid0_neuron_lane0_new_state;
    end
end


always @(posedge clk) begin: core0_grid0_neuron_lane0_judge
    core0_grid0_neuron_lane0_low_margin <= (-core0_host_writes0_margin_value);
    core0_grid0_neuron_lane0_on <= 0;
    core0_grid0_neuron_lane0_soft <= 0;
    core0_grid0_neuron_lane0_saturated <= 0;
    if (core0_grid0_neuron_lane0_active) begin
        if ((core0_grid0_neuron_lane0_new_state >= 0)) begin
            core0_grid0_neuron_lane0_on <= 1;
        end
        if (((core0_grid0_neuron_lane0_new_state < core0_host_writes0_margin_value) && (core0_grid0_neuron_lane0_new_state > core0_grid0_neuron_lane0_low_margin))) begin
            core0_grid0_neuron_lane0_soft <= 1;
        end
        if ((core0_grid0_neuron_lane0_clamped && (!core0_sequencer0_control_priming) && (core0_host_writes0_state_limit_value == 8388607))) begin
            core0_grid0_neuron_lane0_saturated <= 1;
        end
    end
end



assign core0_grid0_machine_lane1_load_sums1_group_sum = core0_grid0_machine_lane1_load_sums1_adder_tree1_delay130_source;


always @(posedge clk) begin: core0_grid0_machine_lane1_load_sums1_ram3_access
    if (core0_grid0_machine_lane1_load_sums1_write) begin
        core0_grid0_machine_lane1_load_sums1_ram3_words[core0__tag_line0_follow18_later_fold] <= core0_grid0_machine_lane1_load_sums1_latest;
    end
    core0_grid0_machine_lane1_load_sums1_ram3_fetched <= core0_grid0_machine_lane1_load_sums1_ram3_words[core0__tag_line0_sweep0_tag_fold];
    core0_grid0_machine_lane1_load <= core0_grid0_machine_lane1_load_sums1_ram3_fetched;
end


always @(posedge clk) begin: core0_grid0_machine_lane1_load_sums1_add
    reg signed [24-1:0] total;
    if (core0__tag_line0_follow17_delay78_target) begin
        if (core0__tag_line0_follow17_later_first_group) begin
            total = core0_grid0_machine_lane1_load_sums1_group_sum;
        end
        else begin
            total = (core0_grid0_machine_lane1_load_sums1_running[core0__tag_line0_follow17_later_fold] + core0_grid0_machine_lane1_load_sums1_group_sum);
        end
        core0_grid0_machine_lane1_load_sums1_running[core0__tag_line0_follow17_later_fold] <= total;
        core0_grid0_machine_lane1_load_sums1_latest <= total;
    end
    core0_grid0_machine_lane1_load_sums1_write <= (core0__tag_line0_follow17_delay78_target && core0__tag_line0_follow17_later_last_group);
end


always @(posedge clk) begin: core0_grid0_machine_lane1_saturate2_cut
    if (($signed(core0_grid0_machine_lane1_positive >>> 26) > 0)) begin
        core0_grid0_machine_lane1_saturate2_result <= 67108863;
        core0_grid0_machine_lane1_cut <= 1;
    end
    else if ((($signed(core0_grid0_machine_lane1_positive >>> 26) + 1) < 0)) begin
        core0_grid0_machine_lane1_saturate2_result <= ((-1) - 67108863);
        core0_grid0_machine_lane1_cut <= 1;
    end
    else begin
        core0_grid0_machine_lane1_saturate2_result <= core0_grid0_machine_lane1_positive;
        core0_grid0_machine_lane1_cut <= 0;
    end
end


always @(posedge clk) begin: core0_grid0_machine_lane1_multiply6_partial_products
    reg signed [11-1:0] a_high;
    reg signed [5-1:0] b_high;
    reg signed [1-1:0] a_low;
    reg signed [1-1:0] b_low;
    a_high = $signed(core0_host_writes0_tie_break_value >>> 0);
    b_high = $signed(core0_grid0_machine_lane1_machine >>> 0);
    a_low = (core0_host_writes0_tie_break_value & 0);
    b_low = (core0_grid0_machine_lane1_machine & 0);
    core0_grid0_machine_lane1_multiply6_high_high <= (a_high * b_high);
    core0_grid0_machine_lane1_multiply6_high_low <= (a_high * b_low);
    core0_grid0_machine_lane1_multiply6_low_high <= (a_low * b_high);
    core0_grid0_machine_lane1_multiply6_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_machine_lane1_multiply6_add_and_round
    reg signed [15-1:0] half;
    reg signed [15-1:0] exact;
    half = 1;
    half = $signed((half << 0) >>> 1);
    exact = ((((((core0_grid0_machine_lane1_multiply6_high_high << 0) + (core0_grid0_machine_lane1_multiply6_high_low << 0)) + (core0_grid0_machine_lane1_multiply6_low_high << 0)) + core0_grid0_machine_lane1_multiply6_low_low) << 0) + half);
    core0_grid0_machine_lane1_multiply6_product <= $signed(exact >>> 0);
end


always @(posedge clk) begin: core0_grid0_machine_lane1_rectify
    core0_grid0_machine_lane1_excess <= (core0_grid0_machine_lane1_load - core0_makespan);
    if ((core0__tag_line0_follow2_delay63_target && (core0__tag_line0_follow2_later_machines_left > 1) && (!core0_sequencer0_control_priming) && (core0_grid0_machine_lane1_excess > 0))) begin
        core0_grid0_machine_lane1_positive <= core0_grid0_machine_lane1_excess;
    end
    else begin
        core0_grid0_machine_lane1_positive <= 0;
    end
    if ((core0__tag_line0_follow4_delay65_target && core0__tag_line0_follow4_later_first_group)) begin
        core0_grid0_machine_lane1_saturated <= core0_grid0_machine_lane1_cut;
    end
    else begin
        core0_grid0_machine_lane1_saturated <= 0;
    end
    core0_grid0_machine_lane1_machine <= (core0__tag_line0_follow4_later_first_machine + 1);
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_ram4_access
    if (core0_grid0_neuron_lane1_write) begin
        core0_grid0_neuron_lane1_ram4_words[core0_grid0_neuron_lane1_write_at] <= core0_grid0_neuron_lane1_written;
    end
    core0_grid0_neuron_lane1_ram4_fetched <= core0_grid0_neuron_lane1_ram4_words[core0_grid0_read_at];
    core0_host_reads0__pick_neuron0_pick25_only <= core0_grid0_neuron_lane1_ram4_fetched;
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_ram5_access
    if (core0__tag_line0_follow15_delay76_target) begin
        core0_grid0_neuron_lane1_ram5_words[core0__tag_line0_follow15_later_word] <= core0_grid0_neuron_lane1_ram5_written;
    end
    core0_grid0_neuron_lane1_ram5_fetched <= core0_grid0_neuron_lane1_ram5_words[core0_grid0_read_at];
    core0_host_reads0__pick_neuron1_pick48_only <= core0_grid0_neuron_lane1_ram5_fetched;
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply7_partial_products
    reg signed [17-1:0] a_high;
    reg signed [7-1:0] b_high;
    reg signed [1-1:0] a_low;
    reg signed [18-1:0] b_low;
    a_high = $signed(core0_host_writes0_leak_value >>> 0);
    b_high = $signed(core0_host_reads0__pick_neuron0_pick25_only >>> 17);
    a_low = (core0_host_writes0_leak_value & 0);
    b_low = (core0_host_reads0__pick_neuron0_pick25_only & 131071);
    core0_grid0_neuron_lane1_neuron_update1_multiply7_high_high <= (a_high * b_high);
    core0_grid0_neuron_lane1_neuron_update1_multiply7_high_low <= (a_high * b_low);
    core0_grid0_neuron_lane1_neuron_update1_multiply7_low_high <= (a_low * b_high);
    core0_grid0_neuron_lane1_neuron_update1_multiply7_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply7_add_and_round
    reg signed [40-1:0] half;
    reg signed [40-1:0] exact;
    half = 1;
    half = $signed((half << 16) >>> 1);
    exact = ((((((core0_grid0_neuron_lane1_neuron_update1_multiply7_high_high << 17) + (core0_grid0_neuron_lane1_neuron_update1_multiply7_high_low << 0)) + (core0_grid0_neuron_lane1_neuron_update1_multiply7_low_high << 17)) + core0_grid0_neuron_lane1_neuron_update1_multiply7_low_low) << 0) + half);
    core0_grid0_neuron_lane1_neuron_update1_leaked <= $signed(exact >>> 16);
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply8_partial_products
    reg signed [15-1:0] a_high;
    reg signed [14-1:0] b_high;
    reg signed [18-1:0] a_low;
    reg signed [1-1:0] b_low;
    a_high = $signed(core0_grid0_neuron_lane0_neuron_update0_multiply3_a >>> 17);
    b_high = $signed(core0_host_reads0__pick_neuron1_pick48_only >>> 0);
    a_low = (core0_grid0_neuron_lane0_neuron_update0_multiply3_a & 131071);
    b_low = (core0_host_reads0__pick_neuron1_pick48_only & 0);
    core0_grid0_neuron_lane1_neuron_update1_multiply8_high_high <= (a_high * b_high);
    core0_grid0_neuron_lane1_neuron_update1_multiply8_high_low <= (a_high * b_low);
    core0_grid0_neuron_lane1_neuron_update1_multiply8_low_high <= (a_low * b_high);
    core0_grid0_neuron_lane1_neuron_update1_multiply8_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply8_add_and_round
    reg signed [44-1:0] half;
    reg signed [44-1:0] exact;
    half = 1;
    half = $signed((half << 12) >>> 1);
    exact = ((((((core0_grid0_neuron_lane1_neuron_update1_multiply8_high_high << 17) + (core0_grid0_neuron_lane1_neuron_update1_multiply8_high_low << 17)) + (core0_grid0_neuron_lane1_neuron_update1_multiply8_low_high << 0)) + core0_grid0_neuron_lane1_neuron_update1_multiply8_low_low) << 0) + half);
    core0_grid0_neuron_lane1_neuron_update1_fed_back <= $signed(exact >>> 12);
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply9_partial_products
    reg signed [13-1:0] a_high;
    reg signed [10-1:0] b_high;
    reg signed [18-1:0] a_low;
    reg signed [18-1:0] b_low;
    a_high = $signed(core0_grid0_neuron_lane0_neuron_update0_multiply4_a >>> 17);
    b_high = $signed(core0_grid0_machine_lane1_saturate2_result >>> 17);
    a_low = (core0_grid0_neuron_lane0_neuron_update0_multiply4_a & 131071);
    b_low = (core0_grid0_machine_lane1_saturate2_result & 131071);
    core0_grid0_neuron_lane1_neuron_update1_multiply9_high_high <= (a_high * b_high);
    core0_grid0_neuron_lane1_neuron_update1_multiply9_high_low <= (a_high * b_low);
    core0_grid0_neuron_lane1_neuron_update1_multiply9_low_high <= (a_low * b_high);
    core0_grid0_neuron_lane1_neuron_update1_multiply9_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply9_add_and_round
    reg signed [56-1:0] half;
    reg signed [56-1:0] exact;
    half = 1;
    half = $signed((half << 16) >>> 1);
    exact = ((((((core0_grid0_neuron_lane1_neuron_update1_multiply9_high_high << 34) + (core0_grid0_neuron_lane1_neuron_update1_multiply9_high_low << 17)) + (core0_grid0_neuron_lane1_neuron_update1_multiply9_low_high << 17)) + core0_grid0_neuron_lane1_neuron_update1_multiply9_low_low) << 0) + half);
    core0_grid0_neuron_lane1_neuron_update1_pushed <= $signed(exact >>> 16);
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_neuron_update1_delay131_delay132_shift
    core0_grid0_neuron_lane1_neuron_update1_delay131_halfway <= core0_host_reads0__pick_neuron0_pick25_only;
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_neuron_update1_delay131_delay133_shift
    core0_grid0_neuron_lane1_neuron_update1_held <= core0_grid0_neuron_lane1_neuron_update1_delay131_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_neuron_update1_add
    core0_grid0_neuron_lane1_neuron_update1_gathered <= (((core0_grid0_neuron_lane1_neuron_update1_held - core0_grid0_neuron_lane1_neuron_update1_leaked) + core0_grid0_neuron_lane1_neuron_update1_fed_back) - core0_grid0_neuron_lane1_neuron_update1_pushed);
    core0_grid0_neuron_lane1_neuron_update1_kept <= core0_grid0_neuron_lane1_neuron_update1_held;
    if (core0_sequencer0_control_priming) begin
        core0_grid0_neuron_lane1_neuron_update1_moved <= core0_grid0_neuron_lane1_neuron_update1_kept;
    end
    else begin
        core0_grid0_neuron_lane1_neuron_update1_moved <= ((core0_grid0_neuron_lane1_neuron_update1_gathered - core0_grid0_neuron_lane0_neuron_update0_job_bias) - core0_grid0_machine_lane1_multiply6_product);
    end
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_neuron_update1_clamp
    core0_grid0_neuron_lane1_neuron_update1_floor <= (-core0_host_writes0_state_limit_value);
    if ((core0_grid0_neuron_lane1_neuron_update1_moved > core0_host_writes0_state_limit_value)) begin
        core0_grid0_neuron_lane1_new_state <= core0_host_writes0_state_limit_value;
        core0_grid0_neuron_lane1_clamped <= 1'b1;
    end
    else if ((core0_grid0_neuron_lane1_neuron_update1_moved < core0_grid0_neuron_lane1_neuron_update1_floor)) begin
        core0_grid0_neuron_lane1_new_state <= core0_grid0_neuron_lane1_neuron_update1_floor;
        core0_grid0_neuron_lane1_clamped <= 1'b1;
    end
    else begin
        core0_grid0_neuron_lane1_new_state <= core0_grid0_neuron_lane1_neuron_update1_moved;
        core0_grid0_neuron_lane1_clamped <= 1'b0;
    end
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_sigmoid1_fold_over
    reg signed [25-1:0] distance;
    if ((core0_grid0_neuron_lane1_new_state < 0)) begin
        distance = (-core0_grid0_neuron_lane1_new_state);
    end
    else begin
        distance = core0_grid0_neuron_lane1_new_state;
    end
    if (($signed(distance >>> 20) != 0)) begin
        core0_grid0_neuron_lane1_sigmoid1_place <= 65535;
    end
    else begin
        core0_grid0_neuron_lane1_sigmoid1_place <= $signed(distance >>> 4);
    end
    core0_grid0_neuron_lane1_sigmoid1_negative <= (core0_grid0_neuron_lane1_new_state < 0);
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_sigmoid1_look_up
    case (core0_grid0_neuron_lane1_sigmoid1_place[16-1:9])
        0: core0_grid0_neuron_lane1_sigmoid1_fetched <= 1050624;
        1: core0_grid0_neuron_lane1_sigmoid1_fetched <= 1042560;
        2: core0_grid0_neuron_lane1_sigmoid1_fetched <= 1026303;
        3: core0_grid0_neuron_lane1_sigmoid1_fetched <= 1001852;
        4: core0_grid0_neuron_lane1_sigmoid1_fetched <= 969206;
        5: core0_grid0_neuron_lane1_sigmoid1_fetched <= 936556;
        6: core0_grid0_neuron_lane1_sigmoid1_fetched <= 895710;
        7: core0_grid0_neuron_lane1_sigmoid1_fetched <= 846667;
        8: core0_grid0_neuron_lane1_sigmoid1_fetched <= 805810;
        9: core0_grid0_neuron_lane1_sigmoid1_fetched <= 756756;
        10: core0_grid0_neuron_lane1_sigmoid1_fetched <= 699504;
        11: core0_grid0_neuron_lane1_sigmoid1_fetched <= 658629;
        12: core0_grid0_neuron_lane1_sigmoid1_fetched <= 601365;
        13: core0_grid0_neuron_lane1_sigmoid1_fetched <= 560478;
        14: core0_grid0_neuron_lane1_sigmoid1_fetched <= 503202;
        15: core0_grid0_neuron_lane1_sigmoid1_fetched <= 470495;
        16: core0_grid0_neuron_lane1_sigmoid1_fetched <= 421400;
        17: core0_grid0_neuron_lane1_sigmoid1_fetched <= 380491;
        18: core0_grid0_neuron_lane1_sigmoid1_fetched <= 347769;
        19: core0_grid0_neuron_lane1_sigmoid1_fetched <= 315043;
        20: core0_grid0_neuron_lane1_sigmoid1_fetched <= 282313;
        21: core0_grid0_neuron_lane1_sigmoid1_fetched <= 257771;
        22: core0_grid0_neuron_lane1_sigmoid1_fetched <= 225034;
        23: core0_grid0_neuron_lane1_sigmoid1_fetched <= 208677;
        24: core0_grid0_neuron_lane1_sigmoid1_fetched <= 184126;
        25: core0_grid0_neuron_lane1_sigmoid1_fetched <= 159572;
        26: core0_grid0_neuron_lane1_sigmoid1_fetched <= 143207;
        27: core0_grid0_neuron_lane1_sigmoid1_fetched <= 135032;
        28: core0_grid0_neuron_lane1_sigmoid1_fetched <= 118664;
        29: core0_grid0_neuron_lane1_sigmoid1_fetched <= 102294;
        30: core0_grid0_neuron_lane1_sigmoid1_fetched <= 94114;
        31: core0_grid0_neuron_lane1_sigmoid1_fetched <= 77741;
        32: core0_grid0_neuron_lane1_sigmoid1_fetched <= 77750;
        33: core0_grid0_neuron_lane1_sigmoid1_fetched <= 61375;
        34: core0_grid0_neuron_lane1_sigmoid1_fetched <= 61382;
        35: core0_grid0_neuron_lane1_sigmoid1_fetched <= 53197;
        36: core0_grid0_neuron_lane1_sigmoid1_fetched <= 45011;
        37: core0_grid0_neuron_lane1_sigmoid1_fetched <= 45016;
        38: core0_grid0_neuron_lane1_sigmoid1_fetched <= 36829;
        39: core0_grid0_neuron_lane1_sigmoid1_fetched <= 36833;
        40: core0_grid0_neuron_lane1_sigmoid1_fetched <= 28645;
        41: core0_grid0_neuron_lane1_sigmoid1_fetched <= 28648;
        42: core0_grid0_neuron_lane1_sigmoid1_fetched <= 20459;
        43: core0_grid0_neuron_lane1_sigmoid1_fetched <= 20461;
        44: core0_grid0_neuron_lane1_sigmoid1_fetched <= 20463;
        45: core0_grid0_neuron_lane1_sigmoid1_fetched <= 20465;
        46: core0_grid0_neuron_lane1_sigmoid1_fetched <= 20467;
        47: core0_grid0_neuron_lane1_sigmoid1_fetched <= 12277;
        48: core0_grid0_neuron_lane1_sigmoid1_fetched <= 12278;
        49: core0_grid0_neuron_lane1_sigmoid1_fetched <= 12279;
        50: core0_grid0_neuron_lane1_sigmoid1_fetched <= 12280;
        51: core0_grid0_neuron_lane1_sigmoid1_fetched <= 12281;
        52: core0_grid0_neuron_lane1_sigmoid1_fetched <= 12282;
        53: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4091;
        54: core0_grid0_neuron_lane1_sigmoid1_fetched <= 12283;
        55: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4092;
        56: core0_grid0_neuron_lane1_sigmoid1_fetched <= 12284;
        57: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4093;
        58: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4093;
        59: core0_grid0_neuron_lane1_sigmoid1_fetched <= 12285;
        60: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4094;
        61: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4094;
        62: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4094;
        63: core0_grid0_neuron_lane1_sigmoid1_fetched <= 12286;
        64: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4095;
        65: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4095;
        66: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4095;
        67: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4095;
        68: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4095;
        69: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4095;
        70: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4095;
        71: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4095;
        72: core0_grid0_neuron_lane1_sigmoid1_fetched <= 12287;
        73: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        74: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        75: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        76: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        77: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        78: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        79: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        80: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        81: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        82: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        83: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        84: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        85: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        86: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        87: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        88: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        89: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        90: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        91: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        92: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        93: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        94: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        95: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        96: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        97: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        98: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        99: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        100: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        101: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        102: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        103: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        104: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        105: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        106: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        107: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        108: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        109: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        110: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        111: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        112: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        113: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        114: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        115: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        116: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        117: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        118: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        119: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        120: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        121: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        122: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        123: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        124: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        125: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        126: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
        default: core0_grid0_neuron_lane1_sigmoid1_fetched <= 4096;
    endcase
    core0_grid0_neuron_lane1_sigmoid1_chord <= core0_grid0_neuron_lane1_sigmoid1_fetched;
    core0_grid0_neuron_lane1_sigmoid1_early_offset <= core0_grid0_neuron_lane1_sigmoid1_place[9-1:0];
    core0_grid0_neuron_lane1_sigmoid1_offset <= core0_grid0_neuron_lane1_sigmoid1_early_offset;
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_sigmoid1_interpolate
    reg signed [9-1:0] slope;
    slope = core0_grid0_neuron_lane1_sigmoid1_chord[21-1:13];
    core0_grid0_neuron_lane1_sigmoid1_base <= core0_grid0_neuron_lane1_sigmoid1_chord[13-1:0];
    core0_grid0_neuron_lane1_sigmoid1_rise <= ((slope * core0_grid0_neuron_lane1_sigmoid1_offset) + 256);
    core0_grid0_neuron_lane1_sigmoid1_upper_half <= (core0_grid0_neuron_lane1_sigmoid1_base + $signed(core0_grid0_neuron_lane1_sigmoid1_rise >>> 9));
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_sigmoid1_mirror
    if ((!core0_grid0_neuron_lane1_sigmoid1_was_active)) begin
        core0_grid0_neuron_lane1_ram5_written <= 0;
    end
    else if (core0_grid0_neuron_lane1_sigmoid1_was_negative) begin
        core0_grid0_neuron_lane1_ram5_written <= (4096 - core0_grid0_neuron_lane1_sigmoid1_upper_half);
    end
    else begin
        core0_grid0_neuron_lane1_ram5_written <= core0_grid0_neuron_lane1_sigmoid1_upper_half;
    end
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_sigmoid1_delay134_delay135_delay136_shift
    core0_grid0_neuron_lane1_sigmoid1_delay134_delay135_halfway <= core0_grid0_neuron_lane1_sigmoid1_negative;
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_sigmoid1_delay134_delay135_delay137_shift
    core0_grid0_neuron_lane1_sigmoid1_delay134_halfway <= core0_grid0_neuron_lane1_sigmoid1_delay134_delay135_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_sigmoid1_delay134_delay138_delay139_shift
    core0_grid0_neuron_lane1_sigmoid1_delay134_delay138_halfway <= core0_grid0_neuron_lane1_sigmoid1_delay134_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_sigmoid1_delay134_delay138_delay140_shift
    core0_grid0_neuron_lane1_sigmoid1_was_negative <= core0_grid0_neuron_lane1_sigmoid1_delay134_delay138_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_sigmoid1_delay141_delay142_delay143_shift
    core0_grid0_neuron_lane1_sigmoid1_delay141_delay142_halfway <= core0_grid0_neuron_lane1_active;
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_sigmoid1_delay141_delay142_delay144_shift
    core0_grid0_neuron_lane1_sigmoid1_delay141_halfway <= core0_grid0_neuron_lane1_sigmoid1_delay141_delay142_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_sigmoid1_delay141_delay145_delay146_shift
    core0_grid0_neuron_lane1_sigmoid1_delay141_delay145_halfway <= core0_grid0_neuron_lane1_sigmoid1_delay141_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_sigmoid1_delay141_delay145_delay147_delay148_shift
    core0_grid0_neuron_lane1_sigmoid1_delay141_delay145_delay147_halfway <= core0_grid0_neuron_lane1_sigmoid1_delay141_delay145_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_sigmoid1_delay141_delay145_delay147_delay149_shift
    core0_grid0_neuron_lane1_sigmoid1_was_active <= core0_grid0_neuron_lane1_sigmoid1_delay141_delay145_delay147_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_multiply10_partial_products
    reg signed [17-1:0] a_high;
    reg signed [14-1:0] b_high;
    reg signed [1-1:0] a_low;
    reg signed [1-1:0] b_low;
    a_high = $signed(core0_grid0_neuron_lane0_multiply5_a >>> 0);
    b_high = $signed(core0_grid0_neuron_lane1_ram5_written >>> 0);
    a_low = (core0_grid0_neuron_lane0_multiply5_a & 0);
    b_low = (core0_grid0_neuron_lane1_ram5_written & 0);
    core0_grid0_neuron_lane1_multiply10_high_high <= (a_high * b_high);
    core0_grid0_neuron_lane1_multiply10_high_low <= (a_high * b_low);
    core0_grid0_neuron_lane1_multiply10_low_high <= (a_low * b_high);
    core0_grid0_neuron_lane1_multiply10_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_multiply10_add_and_round
    reg signed [30-1:0] half;
    reg signed [30-1:0] exact;
    half = 1;
    half = $signed((half << 12) >>> 1);
    exact = ((((((core0_grid0_neuron_lane1_multiply10_high_high << 0) + (core0_grid0_neuron_lane1_multiply10_high_low << 0)) + (core0_grid0_neuron_lane1_multiply10_low_high << 0)) + core0_grid0_neuron_lane1_multiply10_low_low) << 0) + half);
    core0_grid0_machine_lane1_load_sums1_adder_tree1_delay130_source <= $signed(exact >>> 12);
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_delay150_delay151_delay152_shift
    core0_grid0_neuron_lane1_delay150_delay151_halfway <= core0_grid0_neuron_lane1_on;
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_delay150_delay151_delay153_shift
    core0_grid0_neuron_lane1_delay150_halfway <= core0_grid0_neuron_lane1_delay150_delay151_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_delay150_delay154_delay155_shift
    core0_grid0_neuron_lane1_delay150_delay154_halfway <= core0_grid0_neuron_lane1_delay150_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_delay150_delay154_delay156_delay157_shift
    core0_grid0_neuron_lane1_delay150_delay154_delay156_halfway <= core0_grid0_neuron_lane1_delay150_delay154_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_delay150_delay154_delay156_delay158_shift
    core0_grid0_neuron_lane1_delay150_target <= core0_grid0_neuron_lane1_delay150_delay154_delay156_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_delay159_delay160_delay161_shift
    core0_grid0_neuron_lane1_delay159_delay160_halfway <= core0_grid0_neuron_lane1_soft;
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_delay159_delay160_delay162_shift
    core0_grid0_neuron_lane1_delay159_halfway <= core0_grid0_neuron_lane1_delay159_delay160_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_delay159_delay163_delay164_shift
    core0_grid0_neuron_lane1_delay159_delay163_halfway <= core0_grid0_neuron_lane1_delay159_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_delay159_delay163_delay165_delay166_shift
    core0_grid0_neuron_lane1_delay159_delay163_delay165_halfway <= core0_grid0_neuron_lane1_delay159_delay163_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_delay159_delay163_delay165_delay167_shift
    core0_grid0_neuron_lane1_delay159_target <= core0_grid0_neuron_lane1_delay159_delay163_delay165_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_delay168_delay169_delay170_shift
    core0_grid0_neuron_lane1_delay168_delay169_halfway <= core0_grid0_neuron_lane1_saturated;
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_delay168_delay169_delay171_shift
    core0_grid0_neuron_lane1_delay168_halfway <= core0_grid0_neuron_lane1_delay168_delay169_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_delay168_delay172_delay173_shift
    core0_grid0_neuron_lane1_delay168_delay172_halfway <= core0_grid0_neuron_lane1_delay168_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_delay168_delay172_delay174_delay175_shift
    core0_grid0_neuron_lane1_delay168_delay172_delay174_halfway <= core0_grid0_neuron_lane1_delay168_delay172_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_delay168_delay172_delay174_delay176_shift
    core0_grid0_neuron_lane1_delay168_target <= core0_grid0_neuron_lane1_delay168_delay172_delay174_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_write_back
    core0_grid0_neuron_lane1_active <= (core0__tag_line0_follow8_delay69_target && (core0__tag_line0_follow8_later_jobs_left > 0) && (core0__tag_line0_follow8_later_machines_left > 1));
    if (core0_seed_write) begin
        core0_grid0_neuron_lane1_write <= ((core0_host_reads0_delay39_source == 1) && (core0_host_reads0_delay35_source == 0));
        core0_grid0_neuron_lane1_write_at <= core0_find_place0_place_word;
        core0_grid0_neuron_lane1_written <= core0_seed_state;
    end
    else begin
        core0_grid0_neuron_lane1_write <= core0_grid0_neuron_lane1_active;
        core0_grid0_neuron_lane1_write_at <= core0__tag_line0_follow9_later_word;
        core0_grid0_neuron_lane1_written <= core0_grid0_neuron_lane1_new_state;
    end
end


always @(posedge clk) begin: core0_grid0_neuron_lane1_judge
    core0_grid0_neuron_lane1_low_margin <= (-core0_host_writes0_margin_value);
    core0_grid0_neuron_lane1_on <= 0;
    core0_grid0_neuron_lane1_soft <= 0;
    core0_grid0_neuron_lane1_saturated <= 0;
    if (core0_grid0_neuron_lane1_active) begin
        if ((core0_grid0_neuron_lane1_new_state >= 0)) begin
            core0_grid0_neuron_lane1_on <= 1;
        end
        if (((core0_grid0_neuron_lane1_new_state < core0_host_writes0_margin_value) && (core0_grid0_neuron_lane1_new_state > core0_grid0_neuron_lane1_low_margin))) begin
            core0_grid0_neuron_lane1_soft <= 1;
        end
        if ((core0_grid0_neuron_lane1_clamped && (!core0_sequencer0_control_priming) && (core0_host_writes0_state_limit_value == 8388607))) begin
            core0_grid0_neuron_lane1_saturated <= 1;
        end
    end
end



assign core0_grid0_machine_lane2_load_sums2_group_sum = core0_grid0_machine_lane2_load_sums2_adder_tree2_delay177_source;


always @(posedge clk) begin: core0_grid0_machine_lane2_load_sums2_ram6_access
    if (core0_grid0_machine_lane2_load_sums2_write) begin
        core0_grid0_machine_lane2_load_sums2_ram6_words[core0__tag_line0_follow18_later_fold] <= core0_grid0_machine_lane2_load_sums2_latest;
    end
    core0_grid0_machine_lane2_load_sums2_ram6_fetched <= core0_grid0_machine_lane2_load_sums2_ram6_words[core0__tag_line0_sweep0_tag_fold];
    core0_grid0_machine_lane2_load <= core0_grid0_machine_lane2_load_sums2_ram6_fetched;
end


always @(posedge clk) begin: core0_grid0_machine_lane2_load_sums2_add
    reg signed [24-1:0] total;
    if (core0__tag_line0_follow17_delay78_target) begin
        if (core0__tag_line0_follow17_later_first_group) begin
            total = core0_grid0_machine_lane2_load_sums2_group_sum;
        end
        else begin
            total = (core0_grid0_machine_lane2_load_sums2_running[core0__tag_line0_follow17_later_fold] + core0_grid0_machine_lane2_load_sums2_group_sum);
        end
        core0_grid0_machine_lane2_load_sums2_running[core0__tag_line0_follow17_later_fold] <= total;
        core0_grid0_machine_lane2_load_sums2_latest <= total;
    end
    core0_grid0_machine_lane2_load_sums2_write <= (core0__tag_line0_follow17_delay78_target && core0__tag_line0_follow17_later_last_group);
end


always @(posedge clk) begin: core0_grid0_machine_lane2_saturate3_cut
    if (($signed(core0_grid0_machine_lane2_positive >>> 26) > 0)) begin
        core0_grid0_machine_lane2_saturate3_result <= 67108863;
        core0_grid0_machine_lane2_cut <= 1;
    end
    else if ((($signed(core0_grid0_machine_lane2_positive >>> 26) + 1) < 0)) begin
        core0_grid0_machine_lane2_saturate3_result <= ((-1) - 67108863);
        core0_grid0_machine_lane2_cut <= 1;
    end
    else begin
        core0_grid0_machine_lane2_saturate3_result <= core0_grid0_machine_lane2_positive;
        core0_grid0_machine_lane2_cut <= 0;
    end
end


always @(posedge clk) begin: core0_grid0_machine_lane2_multiply11_partial_products
    reg signed [11-1:0] a_high;
    reg signed [5-1:0] b_high;
    reg signed [1-1:0] a_low;
    reg signed [1-1:0] b_low;
    a_high = $signed(core0_host_writes0_tie_break_value >>> 0);
    b_high = $signed(core0_grid0_machine_lane2_machine >>> 0);
    a_low = (core0_host_writes0_tie_break_value & 0);
    b_low = (core0_grid0_machine_lane2_machine & 0);
    core0_grid0_machine_lane2_multiply11_high_high <= (a_high * b_high);
    core0_grid0_machine_lane2_multiply11_high_low <= (a_high * b_low);
    core0_grid0_machine_lane2_multiply11_low_high <= (a_low * b_high);
    core0_grid0_machine_lane2_multiply11_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_machine_lane2_multiply11_add_and_round
    reg signed [15-1:0] half;
    reg signed [15-1:0] exact;
    half = 1;
    half = $signed((half << 0) >>> 1);
    exact = ((((((core0_grid0_machine_lane2_multiply11_high_high << 0) + (core0_grid0_machine_lane2_multiply11_high_low << 0)) + (core0_grid0_machine_lane2_multiply11_low_high << 0)) + core0_grid0_machine_lane2_multiply11_low_low) << 0) + half);
    core0_grid0_machine_lane2_multiply11_product <= $signed(exact >>> 0);
end


always @(posedge clk) begin: core0_grid0_machine_lane2_rectify
    core0_grid0_machine_lane2_excess <= (core0_grid0_machine_lane2_load - core0_makespan);
    if ((core0__tag_line0_follow2_delay63_target && (core0__tag_line0_follow2_later_machines_left > 2) && (!core0_sequencer0_control_priming) && (core0_grid0_machine_lane2_excess > 0))) begin
        core0_grid0_machine_lane2_positive <= core0_grid0_machine_lane2_excess;
    end
    else begin
        core0_grid0_machine_lane2_positive <= 0;
    end
    if ((core0__tag_line0_follow4_delay65_target && core0__tag_line0_follow4_later_first_group)) begin
        core0_grid0_machine_lane2_saturated <= core0_grid0_machine_lane2_cut;
    end
    else begin
        core0_grid0_machine_lane2_saturated <= 0;
    end
    core0_grid0_machine_lane2_machine <= (core0__tag_line0_follow4_later_first_machine + 2);
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_ram7_access
    if (core0_grid0_neuron_lane2_write) begin
        core0_grid0_neuron_lane2_ram7_words[core0_grid0_neuron_lane2_write_at] <= core0_grid0_neuron_lane2_written;
    end
    core0_grid0_neuron_lane2_ram7_fetched <= core0_grid0_neuron_lane2_ram7_words[core0_grid0_read_at];
    core0_host_reads0__pick_neuron0_pick26_only <= core0_grid0_neuron_lane2_ram7_fetched;
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_ram8_access
    if (core0__tag_line0_follow15_delay76_target) begin
        core0_grid0_neuron_lane2_ram8_words[core0__tag_line0_follow15_later_word] <= core0_grid0_neuron_lane2_ram8_written;
    end
    core0_grid0_neuron_lane2_ram8_fetched <= core0_grid0_neuron_lane2_ram8_words[core0_grid0_read_at];
    core0_host_reads0__pick_neuron1_pick49_only <= core0_grid0_neuron_lane2_ram8_fetched;
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply12_partial_products
    reg signed [17-1:0] a_high;
    reg signed [7-1:0] b_high;
    reg signed [1-1:0] a_low;
    reg signed [18-1:0] b_low;
    a_high = $signed(core0_host_writes0_leak_value >>> 0);
    b_high = $signed(core0_host_reads0__pick_neuron0_pick26_only >>> 17);
    a_low = (core0_host_writes0_leak_value & 0);
    b_low = (core0_host_reads0__pick_neuron0_pick26_only & 131071);
    core0_grid0_neuron_lane2_neuron_update2_multiply12_high_high <= (a_high * b_high);
    core0_grid0_neuron_lane2_neuron_update2_multiply12_high_low <= (a_high * b_low);
    core0_grid0_neuron_lane2_neuron_update2_multiply12_low_high <= (a_low * b_high);
    core0_grid0_neuron_lane2_neuron_update2_multiply12_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply12_add_and_round
    reg signed [40-1:0] half;
    reg signed [40-1:0] exact;
    half = 1;
    half = $signed((half << 16) >>> 1);
    exact = ((((((core0_grid0_neuron_lane2_neuron_update2_multiply12_high_high << 17) + (core0_grid0_neuron_lane2_neuron_update2_multiply12_high_low << 0)) + (core0_grid0_neuron_lane2_neuron_update2_multiply12_low_high << 17)) + core0_grid0_neuron_lane2_neuron_update2_multiply12_low_low) << 0) + half);
    core0_grid0_neuron_lane2_neuron_update2_leaked <= $signed(exact >>> 16);
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply13_partial_products
    reg signed [15-1:0] a_high;
    reg signed [14-1:0] b_high;
    reg signed [18-1:0] a_low;
    reg signed [1-1:0] b_low;
    a_high = $signed(core0_grid0_neuron_lane0_neuron_update0_multiply3_a >>> 17);
    b_high = $signed(core0_host_reads0__pick_neuron1_pick49_only >>> 0);
    a_low = (core0_grid0_neuron_lane0_neuron_update0_multiply3_a & 131071);
    b_low = (core0_host_reads0__pick_neuron1_pick49_only & 0);
    core0_grid0_neuron_lane2_neuron_update2_multiply13_high_high <= (a_high * b_high);
    core0_grid0_neuron_lane2_neuron_update2_multiply13_high_low <= (a_high * b_low);
    core0_grid0_neuron_lane2_neuron_update2_multiply13_low_high <= (a_low * b_high);
    core0_grid0_neuron_lane2_neuron_update2_multiply13_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply13_add_and_round
    reg signed [44-1:0] half;
    reg signed [44-1:0] exact;
    half = 1;
    half = $signed((half << 12) >>> 1);
    exact = ((((((core0_grid0_neuron_lane2_neuron_update2_multiply13_high_high << 17) + (core0_grid0_neuron_lane2_neuron_update2_multiply13_high_low << 17)) + (core0_grid0_neuron_lane2_neuron_update2_multiply13_low_high << 0)) + core0_grid0_neuron_lane2_neuron_update2_multiply13_low_low) << 0) + half);
    core0_grid0_neuron_lane2_neuron_update2_fed_back <= $signed(exact >>> 12);
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply14_partial_products
    reg signed [13-1:0] a_high;
    reg signed [10-1:0] b_high;
    reg signed [18-1:0] a_low;
    reg signed [18-1:0] b_low;
    a_high = $signed(core0_grid0_neuron_lane0_neuron_update0_multiply4_a >>> 17);
    b_high = $signed(core0_grid0_machine_lane2_saturate3_result >>> 17);
    a_low = (core0_grid0_neuron_lane0_neuron_update0_multiply4_a & 131071);
    b_low = (core0_grid0_machine_lane2_saturate3_result & 131071);
    core0_grid0_neuron_lane2_neuron_update2_multiply14_high_high <= (a_high * b_high);
    core0_grid0_neuron_lane2_neuron_update2_multiply14_high_low <= (a_high * b_low);
    core0_grid0_neuron_lane2_neuron_update2_multiply14_low_high <= (a_low * b_high);
    core0_grid0_neuron_lane2_neuron_update2_multiply14_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply14_add_and_round
    reg signed [56-1:0] half;
    reg signed [56-1:0] exact;
    half = 1;
    half = $signed((half << 16) >>> 1);
    exact = ((((((core0_grid0_neuron_lane2_neuron_update2_multiply14_high_high << 34) + (core0_grid0_neuron_lane2_neuron_update2_multiply14_high_low << 17)) + (core0_grid0_neuron_lane2_neuron_update2_multiply14_low_high << 17)) + core0_grid0_neuron_lane2_neuron_update2_multiply14_low_low) << 0) + half);
    core0_grid0_neuron_lane2_neuron_update2_pushed <= $signed(exact >>> 16);
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_neuron_update2_delay178_delay179_shift
    core0_grid0_neuron_lane2_neuron_update2_delay178_halfway <= core0_host_reads0__pick_neuron0_pick26_only;
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_neuron_update2_delay178_delay180_shift
    core0_grid0_neuron_lane2_neuron_update2_held <= core0_grid0_neuron_lane2_neuron_update2_delay178_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_neuron_update2_add
    core0_grid0_neuron_lane2_neuron_update2_gathered <= (((core0_grid0_neuron_lane2_neuron_update2_held - core0_grid0_neuron_lane2_neuron_update2_leaked) + core0_grid0_neuron_lane2_neuron_update2_fed_back) - core0_grid0_neuron_lane2_neuron_update2_pushed);
    core0_grid0_neuron_lane2_neuron_update2_kept <= core0_grid0_neuron_lane2_neuron_update2_held;
    if (core0_sequencer0_control_priming) begin
        core0_grid0_neuron_lane2_neuron_update2_moved <= core0_grid0_neuron_lane2_neuron_update2_kept;
    end
    else begin
        core0_grid0_neuron_lane2_neuron_update2_moved <= ((core0_grid0_neuron_lane2_neuron_update2_gathered - core0_grid0_neuron_lane0_neuron_update0_job_bias) - core0_grid0_machine_lane2_multiply11_product);
    end
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_neuron_update2_clamp
    core0_grid0_neuron_lane2_neuron_update2_floor <= (-core0_host_writes0_state_limit_value);
    if ((core0_grid0_neuron_lane2_neuron_update2_moved > core0_host_writes0_state_limit_value)) begin
        core0_grid0_neuron_lane2_new_state <= core0_host_writes0_state_limit_value;
        core0_grid0_neuron_lane2_clamped <= 1'b1;
    end
    else if ((core0_grid0_neuron_lane2_neuron_update2_moved < core0_grid0_neuron_lane2_neuron_update2_floor)) begin
        core0_grid0_neuron_lane2_new_state <= core0_grid0_neuron_lane2_neuron_update2_floor;
        core0_grid0_neuron_lane2_clamped <= 1'b1;
    end
    else begin
        core0_grid0_neuron_lane2_new_state <= core0_grid0_neuron_lane2_neuron_update2_moved;
        core0_grid0_neuron_lane2_clamped <= 1'b0;
    end
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_sigmoid2_fold_over
    reg signed [25-1:0] distance;
    if ((core0_grid0_neuron_lane2_new_state < 0)) begin
        distance = (-core0_grid0_neuron_lane2_new_state);
    end
    else begin
        distance = core0_grid0_neuron_lane2_new_state;
    end
    if (($signed(distance >>> 20) != 0)) begin
        core0_grid0_neuron_lane2_sigmoid2_place <= 65535;
    end
    else begin
        core0_grid0_neuron_lane2_sigmoid2_place <= $signed(distance >>> 4);
    end
    core0_grid0_neuron_lane2_sigmoid2_negative <= (core0_grid0_neuron_lane2_new_state < 0);
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_sigmoid2_look_up
    case (core0_grid0_neuron_lane2_sigmoid2_place[16-1:9])
        0: core0_grid0_neuron_lane2_sigmoid2_fetched <= 1050624;
        1: core0_grid0_neuron_lane2_sigmoid2_fetched <= 1042560;
        2: core0_grid0_neuron_lane2_sigmoid2_fetched <= 1026303;
        3: core0_grid0_neuron_lane2_sigmoid2_fetched <= 1001852;
        4: core0_grid0_neuron_lane2_sigmoid2_fetched <= 969206;
        5: core0_grid0_neuron_lane2_sigmoid2_fetched <= 936556;
        6: core0_grid0_neuron_lane2_sigmoid2_fetched <= 895710;
        7: core0_grid0_neuron_lane2_sigmoid2_fetched <= 846667;
        8: core0_grid0_neuron_lane2_sigmoid2_fetched <= 805810;
        9: core0_grid0_neuron_lane2_sigmoid2_fetched <= 756756;
        10: core0_grid0_neuron_lane2_sigmoid2_fetched <= 699504;
        11: core0_grid0_neuron_lane2_sigmoid2_fetched <= 658629;
        12: core0_grid0_neuron_lane2_sigmoid2_fetched <= 601365;
        13: core0_grid0_neuron_lane2_sigmoid2_fetched <= 560478;
        14: core0_grid0_neuron_lane2_sigmoid2_fetched <= 503202;
        15: core0_grid0_neuron_lane2_sigmoid2_fetched <= 470495;
        16: core0_grid0_neuron_lane2_sigmoid2_fetched <= 421400;
        17: core0_grid0_neuron_lane2_sigmoid2_fetched <= 380491;
        18: core0_grid0_neuron_lane2_sigmoid2_fetched <= 347769;
        19: core0_grid0_neuron_lane2_sigmoid2_fetched <= 315043;
        20: core0_grid0_neuron_lane2_sigmoid2_fetched <= 282313;
        21: core0_grid0_neuron_lane2_sigmoid2_fetched <= 257771;
        22: core0_grid0_neuron_lane2_sigmoid2_fetched <= 225034;
        23: core0_grid0_neuron_lane2_sigmoid2_fetched <= 208677;
        24: core0_grid0_neuron_lane2_sigmoid2_fetched <= 184126;
        25: core0_grid0_neuron_lane2_sigmoid2_fetched <= 159572;
        26: core0_grid0_neuron_lane2_sigmoid2_fetched <= 143207;
        27: core0_grid0_neuron_lane2_sigmoid2_fetched <= 135032;
        28: core0_grid0_neuron_lane2_sigmoid2_fetched <= 118664;
        29: core0_grid0_neuron_lane2_sigmoid2_fetched <= 102294;
        30: core0_grid0_neuron_lane2_sigmoid2_fetched <= 94114;
        31: core0_grid0_neuron_lane2_sigmoid2_fetched <= 77741;
        32: core0_grid0_neuron_lane2_sigmoid2_fetched <= 77750;
        33: core0_grid0_neuron_lane2_sigmoid2_fetched <= 61375;
        34: core0_grid0_neuron_lane2_sigmoid2_fetched <= 61382;
        35: core0_grid0_neuron_lane2_sigmoid2_fetched <= 53197;
        36: core0_grid0_neuron_lane2_sigmoid2_fetched <= 45011;
        37: core0_grid0_neuron_lane2_sigmoid2_fetched <= 45016;
        38: core0_grid0_neuron_lane2_sigmoid2_fetched <= 36829;
        39: core0_grid0_neuron_lane2_sigmoid2_fetched <= 36833;
        40: core0_grid0_neuron_lane2_sigmoid2_fetched <= 28645;
        41: core0_grid0_neuron_lane2_sigmoid2_fetched <= 28648;
        42: core0_grid0_neuron_lane2_sigmoid2_fetched <= 20459;
        43: core0_grid0_neuron_lane2_sigmoid2_fetched <= 20461;
        44: core0_grid0_neuron_lane2_sigmoid2_fetched <= 20463;
        45: core0_grid0_neuron_lane2_sigmoid2_fetched <= 20465;
        46: core0_grid0_neuron_lane2_sigmoid2_fetched <= 20467;
        47: core0_grid0_neuron_lane2_sigmoid2_fetched <= 12277;
        48: core0_grid0_neuron_lane2_sigmoid2_fetched <= 12278;
        49: core0_grid0_neuron_lane2_sigmoid2_fetched <= 12279;
        50: core0_grid0_neuron_lane2_sigmoid2_fetched <= 12280;
        51: core0_grid0_neuron_lane2_sigmoid2_fetched <= 12281;
        52: core0_grid0_neuron_lane2_sigmoid2_fetched <= 12282;
        53: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4091;
        54: core0_grid0_neuron_lane2_sigmoid2_fetched <= 12283;
        55: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4092;
        56: core0_grid0_neuron_lane2_sigmoid2_fetched <= 12284;
        57: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4093;
        58: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4093;
        59: core0_grid0_neuron_lane2_sigmoid2_fetched <= 12285;
        60: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4094;
        61: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4094;
        62: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4094;
        63: core0_grid0_neuron_lane2_sigmoid2_fetched <= 12286;
        64: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4095;
        65: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4095;
        66: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4095;
        67: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4095;
        68: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4095;
        69: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4095;
        70: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4095;
        71: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4095;
        72: core0_grid0_neuron_lane2_sigmoid2_fetched <= 12287;
        73: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        74: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        75: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        76: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        77: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        78: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        79: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        80: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        81: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        82: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        83: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        84: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        85: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        86: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        87: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        88: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        89: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        90: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        91: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        92: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        93: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        94: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        95: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        96: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        97: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        98: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        99: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        100: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        101: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        102: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        103: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        104: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        105: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        106: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        107: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        108: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        109: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        110: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        111: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        112: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        113: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        114: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        115: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        116: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        117: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        118: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        119: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        120: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        121: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        122: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        123: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        124: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        125: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        126: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
        default: core0_grid0_neuron_lane2_sigmoid2_fetched <= 4096;
    endcase
    core0_grid0_neuron_lane2_sigmoid2_chord <= core0_grid0_neuron_lane2_sigmoid2_fetched;
    core0_grid0_neuron_lane2_sigmoid2_early_offset <= core0_grid0_neuron_lane2_sigmoid2_place[9-1:0];
    core0_grid0_neuron_lane2_sigmoid2_offset <= core0_grid0_neuron_lane2_sigmoid2_early_offset;
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_sigmoid2_interpolate
    reg signed [9-1:0] slope;
    slope = core0_grid0_neuron_lane2_sigmoid2_chord[21-1:13];
    core0_grid0_neuron_lane2_sigmoid2_base <= core0_grid0_neuron_lane2_sigmoid2_chord[13-1:0];
    core0_grid0_neuron_lane2_sigmoid2_rise <= ((slope * core0_grid0_neuron_lane2_sigmoid2_offset) + 256);
    core0_grid0_neuron_lane2_sigmoid2_upper_half <= (core0_grid0_neuron_lane2_sigmoid2_base + $signed(core0_grid0_neuron_lane2_sigmoid2_rise >>> 9));
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_sigmoid2_mirror
    if ((!core0_grid0_neuron_lane2_sigmoid2_was_active)) begin
        core0_grid0_neuron_lane2_ram8_written <= 0;
    end
    else if (core0_grid0_neuron_lane2_sigmoid2_was_negative) begin
        core0_grid0_neuron_lane2_ram8_written <= (4096 - core0_grid0_neuron_lane2_sigmoid2_upper_half);
    end
    else begin
        core0_grid0_neuron_lane2_ram8_written <= core0_grid0_neuron_lane2_sigmoid2_upper_half;
    end
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_sigmoid2_delay181_delay182_delay183_shift
    core0_grid0_neuron_lane2_sigmoid2_delay181_delay182_halfway <= core0_grid0_neuron_lane2_sigmoid2_negative;
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_sigmoid2_delay181_delay182_delay184_shift
    core0_grid0_neuron_lane2_sigmoid2_delay181_halfway <= core0_grid0_neuron_lane2_sigmoid2_delay181_delay182_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_sigmoid2_delay181_delay185_delay186_shift
    core0_grid0_neuron_lane2_sigmoid2_delay181_delay185_halfway <= core0_grid0_neuron_lane2_sigmoid2_delay181_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_sigmoid2_delay181_delay185_delay187_shift
    core0_grid0_neuron_lane2_sigmoid2_was_negative <= core0_grid0_neuron_lane2_sigmoid2_delay181_delay185_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_sigmoid2_delay188_delay189_delay190_shift
    core0_grid0_neuron_lane2_sigmoid2_delay188_delay189_halfway <= core0_grid0_neuron_lane2_active;
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_sigmoid2_delay188_delay189_delay191_shift
    core0_grid0_neuron_lane2_sigmoid2_delay188_halfway <= core0_grid0_neuron_lane2_sigmoid2_delay188_delay189_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_sigmoid2_delay188_delay192_delay193_shift
    core0_grid0_neuron_lane2_sigmoid2_delay188_delay192_halfway <= core0_grid0_neuron_lane2_sigmoid2_delay188_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_sigmoid2_delay188_delay192_delay194_delay195_shift
    core0_grid0_neuron_lane2_sigmoid2_delay188_delay192_delay194_halfway <= core0_grid0_neuron_lane2_sigmoid2_delay188_delay192_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_sigmoid2_delay188_delay192_delay194_delay196_shift
    core0_grid0_neuron_lane2_sigmoid2_was_active <= core0_grid0_neuron_lane2_sigmoid2_delay188_delay192_delay194_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_multiply15_partial_products
    reg signed [17-1:0] a_high;
    reg signed [14-1:0] b_high;
    reg signed [1-1:0] a_low;
    reg signed [1-1:0] b_low;
    a_high = $signed(core0_grid0_neuron_lane0_multiply5_a >>> 0);
    b_high = $signed(core0_grid0_neuron_lane2_ram8_written >>> 0);
    a_low = (core0_grid0_neuron_lane0_multiply5_a & 0);
    b_low = (core0_grid0_neuron_lane2_ram8_written & 0);
    core0_grid0_neuron_lane2_multiply15_high_high <= (a_high * b_high);
    core0_grid0_neuron_lane2_multiply15_high_low <= (a_high * b_low);
    core0_grid0_neuron_lane2_multiply15_low_high <= (a_low * b_high);
    core0_grid0_neuron_lane2_multiply15_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_multiply15_add_and_round
    reg signed [30-1:0] half;
    reg signed [30-1:0] exact;
    half = 1;
    half = $signed((half << 12) >>> 1);
    exact = ((((((core0_grid0_neuron_lane2_multiply15_high_high << 0) + (core0_grid0_neuron_lane2_multiply15_high_low << 0)) + (core0_grid0_neuron_lane2_multiply15_low_high << 0)) + core0_grid0_neuron_lane2_multiply15_low_low) << 0) + half);
    core0_grid0_machine_lane2_load_sums2_adder_tree2_delay177_source <= $signed(exact >>> 12);
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_delay197_delay198_delay199_shift
    core0_grid0_neuron_lane2_delay197_delay198_halfway <= core0_grid0_neuron_lane2_on;
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_delay197_delay198_delay200_shift
    core0_grid0_neuron_lane2_delay197_halfway <= core0_grid0_neuron_lane2_delay197_delay198_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_delay197_delay201_delay202_shift
    core0_grid0_neuron_lane2_delay197_delay201_halfway <= core0_grid0_neuron_lane2_delay197_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_delay197_delay201_delay203_delay204_shift
    core0_grid0_neuron_lane2_delay197_delay201_delay203_halfway <= core0_grid0_neuron_lane2_delay197_delay201_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_delay197_delay201_delay203_delay205_shift
    core0_grid0_neuron_lane2_delay197_target <= core0_grid0_neuron_lane2_delay197_delay201_delay203_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_delay206_delay207_delay208_shift
    core0_grid0_neuron_lane2_delay206_delay207_halfway <= core0_grid0_neuron_lane2_soft;
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_delay206_delay207_delay209_shift
    core0_grid0_neuron_lane2_delay206_halfway <= core0_grid0_neuron_lane2_delay206_delay207_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_delay206_delay210_delay211_shift
    core0_grid0_neuron_lane2_delay206_delay210_halfway <= core0_grid0_neuron_lane2_delay206_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_delay206_delay210_delay212_delay213_shift
    core0_grid0_neuron_lane2_delay206_delay210_delay212_halfway <= core0_grid0_neuron_lane2_delay206_delay210_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_delay206_delay210_delay212_delay214_shift
    core0_grid0_neuron_lane2_delay206_target <= core0_grid0_neuron_lane2_delay206_delay210_delay212_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_delay215_delay216_delay217_shift
    core0_grid0_neuron_lane2_delay215_delay216_halfway <= core0_grid0_neuron_lane2_saturated;
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_delay215_delay216_delay218_shift
    core0_grid0_neuron_lane2_delay215_halfway <= core0_grid0_neuron_lane2_delay215_delay216_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_delay215_delay219_delay220_shift
    core0_grid0_neuron_lane2_delay215_delay219_halfway <= core0_grid0_neuron_lane2_delay215_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_delay215_delay219_delay221_delay222_shift
    core0_grid0_neuron_lane2_delay215_delay219_delay221_halfway <= core0_grid0_neuron_lane2_delay215_delay219_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_delay215_delay219_delay221_delay223_shift
    core0_grid0_neuron_lane2_delay215_target <= core0_grid0_neuron_lane2_delay215_delay219_delay221_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_write_back
    core0_grid0_neuron_lane2_active <= (core0__tag_line0_follow8_delay69_target && (core0__tag_line0_follow8_later_jobs_left > 0) && (core0__tag_line0_follow8_later_machines_left > 2));
    if (core0_seed_write) begin
        core0_grid0_neuron_lane2_write <= ((core0_host_reads0_delay39_source == 2) && (core0_host_reads0_delay35_source == 0));
        core0_grid0_neuron_lane2_write_at <= core0_find_place0_place_word;
        core0_grid0_neuron_lane2_written <= core0_seed_state;
    end
    else begin
        core0_grid0_neuron_lane2_write <= core0_grid0_neuron_lane2_active;
        core0_grid0_neuron_lane2_write_at <= core0__tag_line0_follow9_later_word;
        core0_grid0_neuron_lane2_written <= core0_grid0_neuron_lane2_new_state;
    end
end


always @(posedge clk) begin: core0_grid0_neuron_lane2_judge
    core0_grid0_neuron_lane2_low_margin <= (-core0_host_writes0_margin_value);
    core0_grid0_neuron_lane2_on <= 0;
    core0_grid0_neuron_lane2_soft <= 0;
    core0_grid0_neuron_lane2_saturated <= 0;
    if (core0_grid0_neuron_lane2_active) begin
        if ((core0_grid0_neuron_lane2_new_state >= 0)) begin
            core0_grid0_neuron_lane2_on <= 1;
        end
        if (((core0_grid0_neuron_lane2_new_state < core0_host_writes0_margin_value) && (core0_grid0_neuron_lane2_new_state > core0_grid0_neuron_lane2_low_margin))) begin
            core0_grid0_neuron_lane2_soft <= 1;
        end
        if ((core0_grid0_neuron_lane2_clamped && (!core0_sequencer0_control_priming) && (core0_host_writes0_state_limit_value == 8388607))) begin
            core0_grid0_neuron_lane2_saturated <= 1;
        end
    end
end



assign core0_grid0_machine_lane3_load_sums3_group_sum = core0_grid0_machine_lane3_load_sums3_adder_tree3_delay224_source;


always @(posedge clk) begin: core0_grid0_machine_lane3_load_sums3_ram9_access
    if (core0_grid0_machine_lane3_load_sums3_write) begin
        core0_grid0_machine_lane3_load_sums3_ram9_words[core0__tag_line0_follow18_later_fold] <= core0_grid0_machine_lane3_load_sums3_latest;
    end
    core0_grid0_machine_lane3_load_sums3_ram9_fetched <= core0_grid0_machine_lane3_load_sums3_ram9_words[core0__tag_line0_sweep0_tag_fold];
    core0_grid0_machine_lane3_load <= core0_grid0_machine_lane3_load_sums3_ram9_fetched;
end


always @(posedge clk) begin: core0_grid0_machine_lane3_load_sums3_add
    reg signed [24-1:0] total;
    if (core0__tag_line0_follow17_delay78_target) begin
        if (core0__tag_line0_follow17_later_first_group) begin
            total = core0_grid0_machine_lane3_load_sums3_group_sum;
        end
        else begin
            total = (core0_grid0_machine_lane3_load_sums3_running[core0__tag_line0_follow17_later_fold] + core0_grid0_machine_lane3_load_sums3_group_sum);
        end
        core0_grid0_machine_lane3_load_sums3_running[core0__tag_line0_follow17_later_fold] <= total;
        core0_grid0_machine_lane3_load_sums3_latest <= total;
    end
    core0_grid0_machine_lane3_load_sums3_write <= (core0__tag_line0_follow17_delay78_target && core0__tag_line0_follow17_later_last_group);
end


always @(posedge clk) begin: core0_grid0_machine_lane3_saturate4_cut
    if (($signed(core0_grid0_machine_lane3_positive >>> 26) > 0)) begin
        core0_grid0_machine_lane3_saturate4_result <= 67108863;
        core0_grid0_machine_lane3_cut <= 1;
    end
    else if ((($signed(core0_grid0_machine_lane3_positive >>> 26) + 1) < 0)) begin
        core0_grid0_machine_lane3_saturate4_result <= ((-1) - 67108863);
        core0_grid0_machine_lane3_cut <= 1;
    end
    else begin
        core0_grid0_machine_lane3_saturate4_result <= core0_grid0_machine_lane3_positive;
        core0_grid0_machine_lane3_cut <= 0;
    end
end


always @(posedge clk) begin: core0_grid0_machine_lane3_multiply16_partial_products
    reg signed [11-1:0] a_high;
    reg signed [5-1:0] b_high;
    reg signed [1-1:0] a_low;
    reg signed [1-1:0] b_low;
    a_high = $signed(core0_host_writes0_tie_break_value >>> 0);
    b_high = $signed(core0_grid0_machine_lane3_machine >>> 0);
    a_low = (core0_host_writes0_tie_break_value & 0);
    b_low = (core0_grid0_machine_lane3_machine & 0);
    core0_grid0_machine_lane3_multiply16_high_high <= (a_high * b_high);
    core0_grid0_machine_lane3_multiply16_high_low <= (a_high * b_low);
    core0_grid0_machine_lane3_multiply16_low_high <= (a_low * b_high);
    core0_grid0_machine_lane3_multiply16_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_machine_lane3_multiply16_add_and_round
    reg signed [15-1:0] half;
    reg signed [15-1:0] exact;
    half = 1;
    half = $signed((half << 0) >>> 1);
    exact = ((((((core0_grid0_machine_lane3_multiply16_high_high << 0) + (core0_grid0_machine_lane3_multiply16_high_low << 0)) + (core0_grid0_machine_lane3_multiply16_low_high << 0)) + core0_grid0_machine_lane3_multiply16_low_low) << 0) + half);
    core0_grid0_machine_lane3_multiply16_product <= $signed(exact >>> 0);
end


always @(posedge clk) begin: core0_grid0_machine_lane3_rectify
    core0_grid0_machine_lane3_excess <= (core0_grid0_machine_lane3_load - core0_makespan);
    if ((core0__tag_line0_follow2_delay63_target && (core0__tag_line0_follow2_later_machines_left > 3) && (!core0_sequencer0_control_priming) && (core0_grid0_machine_lane3_excess > 0))) begin
        core0_grid0_machine_lane3_positive <= core0_grid0_machine_lane3_excess;
    end
    else begin
        core0_grid0_machine_lane3_positive <= 0;
    end
    if ((core0__tag_line0_follow4_delay65_target && core0__tag_line0_follow4_later_first_group)) begin
        core0_grid0_machine_lane3_saturated <= core0_grid0_machine_lane3_cut;
    end
    else begin
        core0_grid0_machine_lane3_saturated <= 0;
    end
    core0_grid0_machine_lane3_machine <= (core0__tag_line0_follow4_later_first_machine + 3);
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_ram10_access
    if (core0_grid0_neuron_lane3_write) begin
        core0_grid0_neuron_lane3_ram10_words[core0_grid0_neuron_lane3_write_at] <= core0_grid0_neuron_lane3_written;
    end
    core0_grid0_neuron_lane3_ram10_fetched <= core0_grid0_neuron_lane3_ram10_words[core0_grid0_read_at];
    core0_host_reads0__pick_neuron0_pick27_only <= core0_grid0_neuron_lane3_ram10_fetched;
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_ram11_access
    if (core0__tag_line0_follow15_delay76_target) begin
        core0_grid0_neuron_lane3_ram11_words[core0__tag_line0_follow15_later_word] <= core0_grid0_neuron_lane3_ram11_written;
    end
    core0_grid0_neuron_lane3_ram11_fetched <= core0_grid0_neuron_lane3_ram11_words[core0_grid0_read_at];
    core0_host_reads0__pick_neuron1_pick50_only <= core0_grid0_neuron_lane3_ram11_fetched;
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply17_partial_products
    reg signed [17-1:0] a_high;
    reg signed [7-1:0] b_high;
    reg signed [1-1:0] a_low;
    reg signed [18-1:0] b_low;
    a_high = $signed(core0_host_writes0_leak_value >>> 0);
    b_high = $signed(core0_host_reads0__pick_neuron0_pick27_only >>> 17);
    a_low = (core0_host_writes0_leak_value & 0);
    b_low = (core0_host_reads0__pick_neuron0_pick27_only & 131071);
    core0_grid0_neuron_lane3_neuron_update3_multiply17_high_high <= (a_high * b_high);
    core0_grid0_neuron_lane3_neuron_update3_multiply17_high_low <= (a_high * b_low);
    core0_grid0_neuron_lane3_neuron_update3_multiply17_low_high <= (a_low * b_high);
    core0_grid0_neuron_lane3_neuron_update3_multiply17_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply17_add_and_round
    reg signed [40-1:0] half;
    reg signed [40-1:0] exact;
    half = 1;
    half = $signed((half << 16) >>> 1);
    exact = ((((((core0_grid0_neuron_lane3_neuron_update3_multiply17_high_high << 17) + (core0_grid0_neuron_lane3_neuron_update3_multiply17_high_low << 0)) + (core0_grid0_neuron_lane3_neuron_update3_multiply17_low_high << 17)) + core0_grid0_neuron_lane3_neuron_update3_multiply17_low_low) << 0) + half);
    core0_grid0_neuron_lane3_neuron_update3_leaked <= $signed(exact >>> 16);
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply18_partial_products
    reg signed [15-1:0] a_high;
    reg signed [14-1:0] b_high;
    reg signed [18-1:0] a_low;
    reg signed [1-1:0] b_low;
    a_high = $signed(core0_grid0_neuron_lane0_neuron_update0_multiply3_a >>> 17);
    b_high = $signed(core0_host_reads0__pick_neuron1_pick50_only >>> 0);
    a_low = (core0_grid0_neuron_lane0_neuron_update0_multiply3_a & 131071);
    b_low = (core0_host_reads0__pick_neuron1_pick50_only & 0);
    core0_grid0_neuron_lane3_neuron_update3_multiply18_high_high <= (a_high * b_high);
    core0_grid0_neuron_lane3_neuron_update3_multiply18_high_low <= (a_high * b_low);
    core0_grid0_neuron_lane3_neuron_update3_multiply18_low_high <= (a_low * b_high);
    core0_grid0_neuron_lane3_neuron_update3_multiply18_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply18_add_and_round
    reg signed [44-1:0] half;
    reg signed [44-1:0] exact;
    half = 1;
    half = $signed((half << 12) >>> 1);
    exact = ((((((core0_grid0_neuron_lane3_neuron_update3_multiply18_high_high << 17) + (core0_grid0_neuron_lane3_neuron_update3_multiply18_high_low << 17)) + (core0_grid0_neuron_lane3_neuron_update3_multiply18_low_high << 0)) + core0_grid0_neuron_lane3_neuron_update3_multiply18_low_low) << 0) + half);
    core0_grid0_neuron_lane3_neuron_update3_fed_back <= $signed(exact >>> 12);
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply19_partial_products
    reg signed [13-1:0] a_high;
    reg signed [10-1:0] b_high;
    reg signed [18-1:0] a_low;
    reg signed [18-1:0] b_low;
    a_high = $signed(core0_grid0_neuron_lane0_neuron_update0_multiply4_a >>> 17);
    b_high = $signed(core0_grid0_machine_lane3_saturate4_result >>> 17);
    a_low = (core0_grid0_neuron_lane0_neuron_update0_multiply4_a & 131071);
    b_low = (core0_grid0_machine_lane3_saturate4_result & 131071);
    core0_grid0_neuron_lane3_neuron_update3_multiply19_high_high <= (a_high * b_high);
    core0_grid0_neuron_lane3_neuron_update3_multiply19_high_low <= (a_high * b_low);
    core0_grid0_neuron_lane3_neuron_update3_multiply19_low_high <= (a_low * b_high);
    core0_grid0_neuron_lane3_neuron_update3_multiply19_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply19_add_and_round
    reg signed [56-1:0] half;
    reg signed [56-1:0] exact;
    half = 1;
    half = $signed((half << 16) >>> 1);
    exact = ((((((core0_grid0_neuron_lane3_neuron_update3_multiply19_high_high << 34) + (core0_grid0_neuron_lane3_neuron_update3_multiply19_high_low << 17)) + (core0_grid0_neuron_lane3_neuron_update3_multiply19_low_high << 17)) + core0_grid0_neuron_lane3_neuron_update3_multiply19_low_low) << 0) + half);
    core0_grid0_neuron_lane3_neuron_update3_pushed <= $signed(exact >>> 16);
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_neuron_update3_delay225_delay226_shift
    core0_grid0_neuron_lane3_neuron_update3_delay225_halfway <= core0_host_reads0__pick_neuron0_pick27_only;
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_neuron_update3_delay225_delay227_shift
    core0_grid0_neuron_lane3_neuron_update3_held <= core0_grid0_neuron_lane3_neuron_update3_delay225_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_neuron_update3_add
    core0_grid0_neuron_lane3_neuron_update3_gathered <= (((core0_grid0_neuron_lane3_neuron_update3_held - core0_grid0_neuron_lane3_neuron_update3_leaked) + core0_grid0_neuron_lane3_neuron_update3_fed_back) - core0_grid0_neuron_lane3_neuron_update3_pushed);
    core0_grid0_neuron_lane3_neuron_update3_kept <= core0_grid0_neuron_lane3_neuron_update3_held;
    if (core0_sequencer0_control_priming) begin
        core0_grid0_neuron_lane3_neuron_update3_moved <= core0_grid0_neuron_lane3_neuron_update3_kept;
    end
    else begin
        core0_grid0_neuron_lane3_neuron_update3_moved <= ((core0_grid0_neuron_lane3_neuron_update3_gathered - core0_grid0_neuron_lane0_neuron_update0_job_bias) - core0_grid0_machine_lane3_multiply16_product);
    end
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_neuron_update3_clamp
    core0_grid0_neuron_lane3_neuron_update3_floor <= (-core0_host_writes0_state_limit_value);
    if ((core0_grid0_neuron_lane3_neuron_update3_moved > core0_host_writes0_state_limit_value)) begin
        core0_grid0_neuron_lane3_new_state <= core0_host_writes0_state_limit_value;
        core0_grid0_neuron_lane3_clamped <= 1'b1;
    end
    else if ((core0_grid0_neuron_lane3_neuron_update3_moved < core0_grid0_neuron_lane3_neuron_update3_floor)) begin
        core0_grid0_neuron_lane3_new_state <= core0_grid0_neuron_lane3_neuron_update3_floor;
        core0_grid0_neuron_lane3_clamped <= 1'b1;
    end
    else begin
        core0_grid0_neuron_lane3_new_state <= core0_grid0_neuron_lane3_neuron_update3_moved;
        core0_grid0_neuron_lane3_clamped <= 1'b0;
    end
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_sigmoid3_fold_over
    reg signed [25-1:0] distance;
    if ((core0_grid0_neuron_lane3_new_state < 0)) begin
        distance = (-core0_grid0_neuron_lane3_new_state);
    end
    else begin
        distance = core0_grid0_neuron_lane3_new_state;
    end
    if (($signed(distance >>> 20) != 0)) begin
        core0_grid0_neuron_lane3_sigmoid3_place <= 65535;
    end
    else begin
        core0_grid0_neuron_lane3_sigmoid3_place <= $signed(distance >>> 4);
    end
    core0_grid0_neuron_lane3_sigmoid3_negative <= (core0_grid0_neuron_lane3_new_state < 0);
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_sigmoid3_look_up
    case (core0_grid0_neuron_lane3_sigmoid3_place[16-1:9])
        0: core0_grid0_neuron_lane3_sigmoid3_fetched <= 1050624;
        1: core0_grid0_neuron_lane3_sigmoid3_fetched <= 1042560;
        2: core0_grid0_neuron_lane3_sigmoid3_fetched <= 1026303;
        3: core0_grid0_neuron_lane3_sigmoid3_fetched <= 1001852;
        4: core0_grid0_neuron_lane3_sigmoid3_fetched <= 969206;
        5: core0_grid0_neuron_lane3_sigmoid3_fetched <= 936556;
        6: core0_grid0_neuron_lane3_sigmoid3_fetched <= 895710;
        7: core0_grid0_neuron_lane3_sigmoid3_fetched <= 846667;
        8: core0_grid0_neuron_lane3_sigmoid3_fetched <= 805810;
        9: core0_grid0_neuron_lane3_sigmoid3_fetched <= 756756;
        10: core0_grid0_neuron_lane3_sigmoid3_fetched <= 699504;
        11: core0_grid0_neuron_lane3_sigmoid3_fetched <= 658629;
        12: core0_grid0_neuron_lane3_sigmoid3_fetched <= 601365;
        13: core0_grid0_neuron_lane3_sigmoid3_fetched <= 560478;
        14: core0_grid0_neuron_lane3_sigmoid3_fetched <= 503202;
        15: core0_grid0_neuron_lane3_sigmoid3_fetched <= 470495;
        16: core0_grid0_neuron_lane3_sigmoid3_fetched <= 421400;
        17: core0_grid0_neuron_lane3_sigmoid3_fetched <= 380491;
        18: core0_grid0_neuron_lane3_sigmoid3_fetched <= 347769;
        19: core0_grid0_neuron_lane3_sigmoid3_fetched <= 315043;
        20: core0_grid0_neuron_lane3_sigmoid3_fetched <= 282313;
        21: core0_grid0_neuron_lane3_sigmoid3_fetched <= 257771;
        22: core0_grid0_neuron_lane3_sigmoid3_fetched <= 225034;
        23: core0_grid0_neuron_lane3_sigmoid3_fetched <= 208677;
        24: core0_grid0_neuron_lane3_sigmoid3_fetched <= 184126;
        25: core0_grid0_neuron_lane3_sigmoid3_fetched <= 159572;
        26: core0_grid0_neuron_lane3_sigmoid3_fetched <= 143207;
        27: core0_grid0_neuron_lane3_sigmoid3_fetched <= 135032;
        28: core0_grid0_neuron_lane3_sigmoid3_fetched <= 118664;
        29: core0_grid0_neuron_lane3_sigmoid3_fetched <= 102294;
        30: core0_grid0_neuron_lane3_sigmoid3_fetched <= 94114;
        31: core0_grid0_neuron_lane3_sigmoid3_fetched <= 77741;
        32: core0_grid0_neuron_lane3_sigmoid3_fetched <= 77750;
        33: core0_grid0_neuron_lane3_sigmoid3_fetched <= 61375;
        34: core0_grid0_neuron_lane3_sigmoid3_fetched <= 61382;
        35: core0_grid0_neuron_lane3_sigmoid3_fetched <= 53197;
        36: core0_grid0_neuron_lane3_sigmoid3_fetched <= 45011;
        37: core0_grid0_neuron_lane3_sigmoid3_fetched <= 45016;
        38: core0_grid0_neuron_lane3_sigmoid3_fetched <= 36829;
        39: core0_grid0_neuron_lane3_sigmoid3_fetched <= 36833;
        40: core0_grid0_neuron_lane3_sigmoid3_fetched <= 28645;
        41: core0_grid0_neuron_lane3_sigmoid3_fetched <= 28648;
        42: core0_grid0_neuron_lane3_sigmoid3_fetched <= 20459;
        43: core0_grid0_neuron_lane3_sigmoid3_fetched <= 20461;
        44: core0_grid0_neuron_lane3_sigmoid3_fetched <= 20463;
        45: core0_grid0_neuron_lane3_sigmoid3_fetched <= 20465;
        46: core0_grid0_neuron_lane3_sigmoid3_fetched <= 20467;
        47: core0_grid0_neuron_lane3_sigmoid3_fetched <= 12277;
        48: core0_grid0_neuron_lane3_sigmoid3_fetched <= 12278;
        49: core0_grid0_neuron_lane3_sigmoid3_fetched <= 12279;
        50: core0_grid0_neuron_lane3_sigmoid3_fetched <= 12280;
        51: core0_grid0_neuron_lane3_sigmoid3_fetched <= 12281;
        52: core0_grid0_neuron_lane3_sigmoid3_fetched <= 12282;
        53: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4091;
        54: core0_grid0_neuron_lane3_sigmoid3_fetched <= 12283;
        55: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4092;
        56: core0_grid0_neuron_lane3_sigmoid3_fetched <= 12284;
        57: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4093;
        58: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4093;
        59: core0_grid0_neuron_lane3_sigmoid3_fetched <= 12285;
        60: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4094;
        61: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4094;
        62: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4094;
        63: core0_grid0_neuron_lane3_sigmoid3_fetched <= 12286;
        64: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4095;
        65: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4095;
        66: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4095;
        67: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4095;
        68: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4095;
        69: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4095;
        70: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4095;
        71: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4095;
        72: core0_grid0_neuron_lane3_sigmoid3_fetched <= 12287;
        73: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        74: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        75: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        76: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        77: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        78: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        79: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        80: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        81: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        82: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        83: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        84: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        85: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        86: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        87: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        88: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        89: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        90: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        91: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        92: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        93: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        94: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        95: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        96: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        97: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        98: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        99: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        100: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        101: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        102: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        103: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        104: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        105: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        106: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        107: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        108: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        109: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        110: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        111: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        112: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        113: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        114: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        115: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        116: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        117: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        118: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        119: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        120: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        121: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        122: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        123: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        124: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        125: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        126: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
        default: core0_grid0_neuron_lane3_sigmoid3_fetched <= 4096;
    endcase
    core0_grid0_neuron_lane3_sigmoid3_chord <= core0_grid0_neuron_lane3_sigmoid3_fetched;
    core0_grid0_neuron_lane3_sigmoid3_early_offset <= core0_grid0_neuron_lane3_sigmoid3_place[9-1:0];
    core0_grid0_neuron_lane3_sigmoid3_offset <= core0_grid0_neuron_lane3_sigmoid3_early_offset;
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_sigmoid3_interpolate
    reg signed [9-1:0] slope;
    slope = core0_grid0_neuron_lane3_sigmoid3_chord[21-1:13];
    core0_grid0_neuron_lane3_sigmoid3_base <= core0_grid0_neuron_lane3_sigmoid3_chord[13-1:0];
    core0_grid0_neuron_lane3_sigmoid3_rise <= ((slope * core0_grid0_neuron_lane3_sigmoid3_offset) + 256);
    core0_grid0_neuron_lane3_sigmoid3_upper_half <= (core0_grid0_neuron_lane3_sigmoid3_base + $signed(core0_grid0_neuron_lane3_sigmoid3_rise >>> 9));
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_sigmoid3_mirror
    if ((!core0_grid0_neuron_lane3_sigmoid3_was_active)) begin
        core0_grid0_neuron_lane3_ram11_written <= 0;
    end
    else if (core0_grid0_neuron_lane3_sigmoid3_was_negative) begin
        core0_grid0_neuron_lane3_ram11_written <= (4096 - core0_grid0_neuron_lane3_sigmoid3_upper_half);
    end
    else begin
        core0_grid0_neuron_lane3_ram11_written <= core0_grid0_neuron_lane3_sigmoid3_upper_half;
    end
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_sigmoid3_delay228_delay229_delay230_shift
    core0_grid0_neuron_lane3_sigmoid3_delay228_delay229_halfway <= core0_grid0_neuron_lane3_sigmoid3_negative;
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_sigmoid3_delay228_delay229_delay231_shift
    core0_grid0_neuron_lane3_sigmoid3_delay228_halfway <= core0_grid0_neuron_lane3_sigmoid3_delay228_delay229_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_sigmoid3_delay228_delay232_delay233_shift
    core0_grid0_neuron_lane3_sigmoid3_delay228_delay232_halfway <= core0_grid0_neuron_lane3_sigmoid3_delay228_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_sigmoid3_delay228_delay232_delay234_shift
    core0_grid0_neuron_lane3_sigmoid3_was_negative <= core0_grid0_neuron_lane3_sigmoid3_delay228_delay232_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_sigmoid3_delay235_delay236_delay237_shift
    core0_grid0_neuron_lane3_sigmoid3_delay235_delay236_halfway <= core0_grid0_neuron_lane3_active;
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_sigmoid3_delay235_delay236_delay238_shift
    core0_grid0_neuron_lane3_sigmoid3_delay235_halfway <= core0_grid0_neuron_lane3_sigmoid3_delay235_delay236_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_sigmoid3_delay235_delay239_delay240_shift
    core0_grid0_neuron_lane3_sigmoid3_delay235_delay239_halfway <= core0_grid0_neuron_lane3_sigmoid3_delay235_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_sigmoid3_delay235_delay239_delay241_delay242_shift
    core0_grid0_neuron_lane3_sigmoid3_delay235_delay239_delay241_halfway <= core0_grid0_neuron_lane3_sigmoid3_delay235_delay239_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_sigmoid3_delay235_delay239_delay241_delay243_shift
    core0_grid0_neuron_lane3_sigmoid3_was_active <= core0_grid0_neuron_lane3_sigmoid3_delay235_delay239_delay241_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_multiply20_partial_products
    reg signed [17-1:0] a_high;
    reg signed [14-1:0] b_high;
    reg signed [1-1:0] a_low;
    reg signed [1-1:0] b_low;
    a_high = $signed(core0_grid0_neuron_lane0_multiply5_a >>> 0);
    b_high = $signed(core0_grid0_neuron_lane3_ram11_written >>> 0);
    a_low = (core0_grid0_neuron_lane0_multiply5_a & 0);
    b_low = (core0_grid0_neuron_lane3_ram11_written & 0);
    core0_grid0_neuron_lane3_multiply20_high_high <= (a_high * b_high);
    core0_grid0_neuron_lane3_multiply20_high_low <= (a_high * b_low);
    core0_grid0_neuron_lane3_multiply20_low_high <= (a_low * b_high);
    core0_grid0_neuron_lane3_multiply20_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_multiply20_add_and_round
    reg signed [30-1:0] half;
    reg signed [30-1:0] exact;
    half = 1;
    half = $signed((half << 12) >>> 1);
    exact = ((((((core0_grid0_neuron_lane3_multiply20_high_high << 0) + (core0_grid0_neuron_lane3_multiply20_high_low << 0)) + (core0_grid0_neuron_lane3_multiply20_low_high << 0)) + core0_grid0_neuron_lane3_multiply20_low_low) << 0) + half);
    core0_grid0_machine_lane3_load_sums3_adder_tree3_delay224_source <= $signed(exact >>> 12);
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_delay244_delay245_delay246_shift
    core0_grid0_neuron_lane3_delay244_delay245_halfway <= core0_grid0_neuron_lane3_on;
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_delay244_delay245_delay247_shift
    core0_grid0_neuron_lane3_delay244_halfway <= core0_grid0_neuron_lane3_delay244_delay245_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_delay244_delay248_delay249_shift
    core0_grid0_neuron_lane3_delay244_delay248_halfway <= core0_grid0_neuron_lane3_delay244_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_delay244_delay248_delay250_delay251_shift
    core0_grid0_neuron_lane3_delay244_delay248_delay250_halfway <= core0_grid0_neuron_lane3_delay244_delay248_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_delay244_delay248_delay250_delay252_shift
    core0_grid0_neuron_lane3_delay244_target <= core0_grid0_neuron_lane3_delay244_delay248_delay250_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_delay253_delay254_delay255_shift
    core0_grid0_neuron_lane3_delay253_delay254_halfway <= core0_grid0_neuron_lane3_soft;
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_delay253_delay254_delay256_shift
    core0_grid0_neuron_lane3_delay253_halfway <= core0_grid0_neuron_lane3_delay253_delay254_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_delay253_delay257_delay258_shift
    core0_grid0_neuron_lane3_delay253_delay257_halfway <= core0_grid0_neuron_lane3_delay253_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_delay253_delay257_delay259_delay260_shift
    core0_grid0_neuron_lane3_delay253_delay257_delay259_halfway <= core0_grid0_neuron_lane3_delay253_delay257_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_delay253_delay257_delay259_delay261_shift
    core0_grid0_neuron_lane3_delay253_target <= core0_grid0_neuron_lane3_delay253_delay257_delay259_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_delay262_delay263_delay264_shift
    core0_grid0_neuron_lane3_delay262_delay263_halfway <= core0_grid0_neuron_lane3_saturated;
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_delay262_delay263_delay265_shift
    core0_grid0_neuron_lane3_delay262_halfway <= core0_grid0_neuron_lane3_delay262_delay263_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_delay262_delay266_delay267_shift
    core0_grid0_neuron_lane3_delay262_delay266_halfway <= core0_grid0_neuron_lane3_delay262_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_delay262_delay266_delay268_delay269_shift
    core0_grid0_neuron_lane3_delay262_delay266_delay268_halfway <= core0_grid0_neuron_lane3_delay262_delay266_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_delay262_delay266_delay268_delay270_shift
    core0_grid0_neuron_lane3_delay262_target <= core0_grid0_neuron_lane3_delay262_delay266_delay268_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_write_back
    core0_grid0_neuron_lane3_active <= (core0__tag_line0_follow8_delay69_target && (core0__tag_line0_follow8_later_jobs_left > 0) && (core0__tag_line0_follow8_later_machines_left > 3));
    if (core0_seed_write) begin
        core0_grid0_neuron_lane3_write <= ((core0_host_reads0_delay39_source == 3) && (core0_host_reads0_delay35_source == 0));
        core0_grid0_neuron_lane3_write_at <= core0_find_place0_place_word;
        core0_grid0_neuron_lane3_written <= core0_seed_state;
    end
    else begin
        core0_grid0_neuron_lane3_write <= core0_grid0_neuron_lane3_active;
        core0_grid0_neuron_lane3_write_at <= core0__tag_line0_follow9_later_word;
        core0_grid0_neuron_lane3_written <= core0_grid0_neuron_lane3_new_state;
    end
end


always @(posedge clk) begin: core0_grid0_neuron_lane3_judge
    core0_grid0_neuron_lane3_low_margin <= (-core0_host_writes0_margin_value);
    core0_grid0_neuron_lane3_on <= 0;
    core0_grid0_neuron_lane3_soft <= 0;
    core0_grid0_neuron_lane3_saturated <= 0;
    if (core0_grid0_neuron_lane3_active) begin
        if ((core0_grid0_neuron_lane3_new_state >= 0)) begin
            core0_grid0_neuron_lane3_on <= 1;
        end
        if (((core0_grid0_neuron_lane3_new_state < core0_host_writes0_margin_value) && (core0_grid0_neuron_lane3_new_state > core0_grid0_neuron_lane3_low_margin))) begin
            core0_grid0_neuron_lane3_soft <= 1;
        end
        if ((core0_grid0_neuron_lane3_clamped && (!core0_sequencer0_control_priming) && (core0_host_writes0_state_limit_value == 8388607))) begin
            core0_grid0_neuron_lane3_saturated <= 1;
        end
    end
end



assign core0_grid0_machine_lane4_load_sums4_group_sum = core0_grid0_machine_lane4_load_sums4_adder_tree4_delay271_source;


always @(posedge clk) begin: core0_grid0_machine_lane4_load_sums4_ram12_access
    if (core0_grid0_machine_lane4_load_sums4_write) begin
        core0_grid0_machine_lane4_load_sums4_ram12_words[core0__tag_line0_follow18_later_fold] <= core0_grid0_machine_lane4_load_sums4_latest;
    end
    core0_grid0_machine_lane4_load_sums4_ram12_fetched <= core0_grid0_machine_lane4_load_sums4_ram12_words[core0__tag_line0_sweep0_tag_fold];
    core0_grid0_machine_lane4_load <= core0_grid0_machine_lane4_load_sums4_ram12_fetched;
end


always @(posedge clk) begin: core0_grid0_machine_lane4_load_sums4_add
    reg signed [24-1:0] total;
    if (core0__tag_line0_follow17_delay78_target) begin
        if (core0__tag_line0_follow17_later_first_group) begin
            total = core0_grid0_machine_lane4_load_sums4_group_sum;
        end
        else begin
            total = (core0_grid0_machine_lane4_load_sums4_running[core0__tag_line0_follow17_later_fold] + core0_grid0_machine_lane4_load_sums4_group_sum);
        end
        core0_grid0_machine_lane4_load_sums4_running[core0__tag_line0_follow17_later_fold] <= total;
        core0_grid0_machine_lane4_load_sums4_latest <= total;
    end
    core0_grid0_machine_lane4_load_sums4_write <= (core0__tag_line0_follow17_delay78_target && core0__tag_line0_follow17_later_last_group);
end


always @(posedge clk) begin: core0_grid0_machine_lane4_saturate5_cut
    if (($signed(core0_grid0_machine_lane4_positive >>> 26) > 0)) begin
        core0_grid0_machine_lane4_saturate5_result <= 67108863;
        core0_grid0_machine_lane4_cut <= 1;
    end
    else if ((($signed(core0_grid0_machine_lane4_positive >>> 26) + 1) < 0)) begin
        core0_grid0_machine_lane4_saturate5_result <= ((-1) - 67108863);
        core0_grid0_machine_lane4_cut <= 1;
    end
    else begin
        core0_grid0_machine_lane4_saturate5_result <= core0_grid0_machine_lane4_positive;
        core0_grid0_machine_lane4_cut <= 0;
    end
end


always @(posedge clk) begin: core0_grid0_machine_lane4_multiply21_partial_products
    reg signed [11-1:0] a_high;
    reg signed [5-1:0] b_high;
    reg signed [1-1:0] a_low;
    reg signed [1-1:0] b_low;
    a_high = $signed(core0_host_writes0_tie_break_value >>> 0);
    b_high = $signed(core0_grid0_machine_lane4_machine >>> 0);
    a_low = (core0_host_writes0_tie_break_value & 0);
    b_low = (core0_grid0_machine_lane4_machine & 0);
    core0_grid0_machine_lane4_multiply21_high_high <= (a_high * b_high);
    core0_grid0_machine_lane4_multiply21_high_low <= (a_high * b_low);
    core0_grid0_machine_lane4_multiply21_low_high <= (a_low * b_high);
    core0_grid0_machine_lane4_multiply21_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_machine_lane4_multiply21_add_and_round
    reg signed [15-1:0] half;
    reg signed [15-1:0] exact;
    half = 1;
    half = $signed((half << 0) >>> 1);
    exact = ((((((core0_grid0_machine_lane4_multiply21_high_high << 0) + (core0_grid0_machine_lane4_multiply21_high_low << 0)) + (core0_grid0_machine_lane4_multiply21_low_high << 0)) + core0_grid0_machine_lane4_multiply21_low_low) << 0) + half);
    core0_grid0_machine_lane4_multiply21_product <= $signed(exact >>> 0);
end


always @(posedge clk) begin: core0_grid0_machine_lane4_rectify
    core0_grid0_machine_lane4_excess <= (core0_grid0_machine_lane4_load - core0_makespan);
    if ((core0__tag_line0_follow2_delay63_target && (core0__tag_line0_follow2_later_machines_left > 4) && (!core0_sequencer0_control_priming) && (core0_grid0_machine_lane4_excess > 0))) begin
        core0_grid0_machine_lane4_positive <= core0_grid0_machine_lane4_excess;
    end
    else begin
        core0_grid0_machine_lane4_positive <= 0;
    end
    if ((core0__tag_line0_follow4_delay65_target && core0__tag_line0_follow4_later_first_group)) begin
        core0_grid0_machine_lane4_saturated <= core0_grid0_machine_lane4_cut;
    end
    else begin
        core0_grid0_machine_lane4_saturated <= 0;
    end
    core0_grid0_machine_lane4_machine <= (core0__tag_line0_follow4_later_first_machine + 4);
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_ram13_access
    if (core0_grid0_neuron_lane4_write) begin
        core0_grid0_neuron_lane4_ram13_words[core0_grid0_neuron_lane4_write_at] <= core0_grid0_neuron_lane4_written;
    end
    core0_grid0_neuron_lane4_ram13_fetched <= core0_grid0_neuron_lane4_ram13_words[core0_grid0_read_at];
    core0_host_reads0__pick_neuron0_pick28_only <= core0_grid0_neuron_lane4_ram13_fetched;
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_ram14_access
    if (core0__tag_line0_follow15_delay76_target) begin
        core0_grid0_neuron_lane4_ram14_words[core0__tag_line0_follow15_later_word] <= core0_grid0_neuron_lane4_ram14_written;
    end
    core0_grid0_neuron_lane4_ram14_fetched <= core0_grid0_neuron_lane4_ram14_words[core0_grid0_read_at];
    core0_host_reads0__pick_neuron1_pick51_only <= core0_grid0_neuron_lane4_ram14_fetched;
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply22_partial_products
    reg signed [17-1:0] a_high;
    reg signed [7-1:0] b_high;
    reg signed [1-1:0] a_low;
    reg signed [18-1:0] b_low;
    a_high = $signed(core0_host_writes0_leak_value >>> 0);
    b_high = $signed(core0_host_reads0__pick_neuron0_pick28_only >>> 17);
    a_low = (core0_host_writes0_leak_value & 0);
    b_low = (core0_host_reads0__pick_neuron0_pick28_only & 131071);
    core0_grid0_neuron_lane4_neuron_update4_multiply22_high_high <= (a_high * b_high);
    core0_grid0_neuron_lane4_neuron_update4_multiply22_high_low <= (a_high * b_low);
    core0_grid0_neuron_lane4_neuron_update4_multiply22_low_high <= (a_low * b_high);
    core0_grid0_neuron_lane4_neuron_update4_multiply22_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply22_add_and_round
    reg signed [40-1:0] half;
    reg signed [40-1:0] exact;
    half = 1;
    half = $signed((half << 16) >>> 1);
    exact = ((((((core0_grid0_neuron_lane4_neuron_update4_multiply22_high_high << 17) + (core0_grid0_neuron_lane4_neuron_update4_multiply22_high_low << 0)) + (core0_grid0_neuron_lane4_neuron_update4_multiply22_low_high << 17)) + core0_grid0_neuron_lane4_neuron_update4_multiply22_low_low) << 0) + half);
    core0_grid0_neuron_lane4_neuron_update4_leaked <= $signed(exact >>> 16);
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply23_partial_products
    reg signed [15-1:0] a_high;
    reg signed [14-1:0] b_high;
    reg signed [18-1:0] a_low;
    reg signed [1-1:0] b_low;
    a_high = $signed(core0_grid0_neuron_lane0_neuron_update0_multiply3_a >>> 17);
    b_high = $signed(core0_host_reads0__pick_neuron1_pick51_only >>> 0);
    a_low = (core0_grid0_neuron_lane0_neuron_update0_multiply3_a & 131071);
    b_low = (core0_host_reads0__pick_neuron1_pick51_only & 0);
    core0_grid0_neuron_lane4_neuron_update4_multiply23_high_high <= (a_high * b_high);
    core0_grid0_neuron_lane4_neuron_update4_multiply23_high_low <= (a_high * b_low);
    core0_grid0_neuron_lane4_neuron_update4_multiply23_low_high <= (a_low * b_high);
    core0_grid0_neuron_lane4_neuron_update4_multiply23_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply23_add_and_round
    reg signed [44-1:0] half;
    reg signed [44-1:0] exact;
    half = 1;
    half = $signed((half << 12) >>> 1);
    exact = ((((((core0_grid0_neuron_lane4_neuron_update4_multiply23_high_high << 17) + (core0_grid0_neuron_lane4_neuron_update4_multiply23_high_low << 17)) + (core0_grid0_neuron_lane4_neuron_update4_multiply23_low_high << 0)) + core0_grid0_neuron_lane4_neuron_update4_multiply23_low_low) << 0) + half);
    core0_grid0_neuron_lane4_neuron_update4_fed_back <= $signed(exact >>> 12);
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply24_partial_products
    reg signed [13-1:0] a_high;
    reg signed [10-1:0] b_high;
    reg signed [18-1:0] a_low;
    reg signed [18-1:0] b_low;
    a_high = $signed(core0_grid0_neuron_lane0_neuron_update0_multiply4_a >>> 17);
    b_high = $signed(core0_grid0_machine_lane4_saturate5_result >>> 17);
    a_low = (core0_grid0_neuron_lane0_neuron_update0_multiply4_a & 131071);
    b_low = (core0_grid0_machine_lane4_saturate5_result & 131071);
    core0_grid0_neuron_lane4_neuron_update4_multiply24_high_high <= (a_high * b_high);
    core0_grid0_neuron_lane4_neuron_update4_multiply24_high_low <= (a_high * b_low);
    core0_grid0_neuron_lane4_neuron_update4_multiply24_low_high <= (a_low * b_high);
    core0_grid0_neuron_lane4_neuron_update4_multiply24_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply24_add_and_round
    reg signed [56-1:0] half;
    reg signed [56-1:0] exact;
    half = 1;
    half = $signed((half << 16) >>> 1);
    exact = ((((((core0_grid0_neuron_lane4_neuron_update4_multiply24_high_high << 34) + (core0_grid0_neuron_lane4_neuron_update4_multiply24_high_low << 17)) + (core0_grid0_neuron_lane4_neuron_update4_multiply24_low_high << 17)) + core0_grid0_neuron_lane4_neuron_update4_multiply24_low_low) << 0) + half);
    core0_grid0_neuron_lane4_neuron_update4_pushed <= $signed(exact >>> 16);
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_neuron_update4_delay272_delay273_shift
    core0_grid0_neuron_lane4_neuron_update4_delay272_halfway <= core0_host_reads0__pick_neuron0_pick28_only;
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_neuron_update4_delay272_delay274_shift
    core0_grid0_neuron_lane4_neuron_update4_held <= core0_grid0_neuron_lane4_neuron_update4_delay272_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_neuron_update4_add
    core0_grid0_neuron_lane4_neuron_update4_gathered <= (((core0_grid0_neuron_lane4_neuron_update4_held - core0_grid0_neuron_lane4_neuron_update4_leaked) + core0_grid0_neuron_lane4_neuron_update4_fed_back) - core0_grid0_neuron_lane4_neuron_update4_pushed);
    core0_grid0_neuron_lane4_neuron_update4_kept <= core0_grid0_neuron_lane4_neuron_update4_held;
    if (core0_sequencer0_control_priming) begin
        core0_grid0_neuron_lane4_neuron_update4_moved <= core0_grid0_neuron_lane4_neuron_update4_kept;
    end
    else begin
        core0_grid0_neuron_lane4_neuron_update4_moved <= ((core0_grid0_neuron_lane4_neuron_update4_gathered - core0_grid0_neuron_lane0_neuron_update0_job_bias) - core0_grid0_machine_lane4_multiply21_product);
    end
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_neuron_update4_clamp
    core0_grid0_neuron_lane4_neuron_update4_floor <= (-core0_host_writes0_state_limit_value);
    if ((core0_grid0_neuron_lane4_neuron_update4_moved > core0_host_writes0_state_limit_value)) begin
        core0_grid0_neuron_lane4_new_state <= core0_host_writes0_state_limit_value;
        core0_grid0_neuron_lane4_clamped <= 1'b1;
    end
    else if ((core0_grid0_neuron_lane4_neuron_update4_moved < core0_grid0_neuron_lane4_neuron_update4_floor)) begin
        core0_grid0_neuron_lane4_new_state <= core0_grid0_neuron_lane4_neuron_update4_floor;
        core0_grid0_neuron_lane4_clamped <= 1'b1;
    end
    else begin
        core0_grid0_neuron_lane4_new_state <= core0_grid0_neuron_lane4_neuron_update4_moved;
        core0_grid0_neuron_lane4_clamped <= 1'b0;
    end
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_sigmoid4_fold_over
    reg signed [25-1:0] distance;
    if ((core0_grid0_neuron_lane4_new_state < 0)) begin
        distance = (-core0_grid0_neuron_lane4_new_state);
    end
    else begin
        distance = core0_grid0_neuron_lane4_new_state;
    end
    if (($signed(distance >>> 20) != 0)) begin
        core0_grid0_neuron_lane4_sigmoid4_place <= 65535;
    end
    else begin
        core0_grid0_neuron_lane4_sigmoid4_place <= $signed(distance >>> 4);
    end
    core0_grid0_neuron_lane4_sigmoid4_negative <= (core0_grid0_neuron_lane4_new_state < 0);
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_sigmoid4_look_up
    case (core0_grid0_neuron_lane4_sigmoid4_place[16-1:9])
        0: core0_grid0_neuron_lane4_sigmoid4_fetched <= 1050624;
        1: core0_grid0_neuron_lane4_sigmoid4_fetched <= 1042560;
        2: core0_grid0_neuron_lane4_sigmoid4_fetched <= 1026303;
        3: core0_grid0_neuron_lane4_sigmoid4_fetched <= 1001852;
        4: core0_grid0_neuron_lane4_sigmoid4_fetched <= 969206;
        5: core0_grid0_neuron_lane4_sigmoid4_fetched <= 936556;
        6: core0_grid0_neuron_lane4_sigmoid4_fetched <= 895710;
        7: core0_grid0_neuron_lane4_sigmoid4_fetched <= 846667;
        8: core0_grid0_neuron_lane4_sigmoid4_fetched <= 805810;
        9: core0_grid0_neuron_lane4_sigmoid4_fetched <= 756756;
        10: core0_grid0_neuron_lane4_sigmoid4_fetched <= 699504;
        11: core0_grid0_neuron_lane4_sigmoid4_fetched <= 658629;
        12: core0_grid0_neuron_lane4_sigmoid4_fetched <= 601365;
        13: core0_grid0_neuron_lane4_sigmoid4_fetched <= 560478;
        14: core0_grid0_neuron_lane4_sigmoid4_fetched <= 503202;
        15: core0_grid0_neuron_lane4_sigmoid4_fetched <= 470495;
        16: core0_grid0_neuron_lane4_sigmoid4_fetched <= 421400;
        17: core0_grid0_neuron_lane4_sigmoid4_fetched <= 380491;
        18: core0_grid0_neuron_lane4_sigmoid4_fetched <= 347769;
        19: core0_grid0_neuron_lane4_sigmoid4_fetched <= 315043;
        20: core0_grid0_neuron_lane4_sigmoid4_fetched <= 282313;
        21: core0_grid0_neuron_lane4_sigmoid4_fetched <= 257771;
        22: core0_grid0_neuron_lane4_sigmoid4_fetched <= 225034;
        23: core0_grid0_neuron_lane4_sigmoid4_fetched <= 208677;
        24: core0_grid0_neuron_lane4_sigmoid4_fetched <= 184126;
        25: core0_grid0_neuron_lane4_sigmoid4_fetched <= 159572;
        26: core0_grid0_neuron_lane4_sigmoid4_fetched <= 143207;
        27: core0_grid0_neuron_lane4_sigmoid4_fetched <= 135032;
        28: core0_grid0_neuron_lane4_sigmoid4_fetched <= 118664;
        29: core0_grid0_neuron_lane4_sigmoid4_fetched <= 102294;
        30: core0_grid0_neuron_lane4_sigmoid4_fetched <= 94114;
        31: core0_grid0_neuron_lane4_sigmoid4_fetched <= 77741;
        32: core0_grid0_neuron_lane4_sigmoid4_fetched <= 77750;
        33: core0_grid0_neuron_lane4_sigmoid4_fetched <= 61375;
        34: core0_grid0_neuron_lane4_sigmoid4_fetched <= 61382;
        35: core0_grid0_neuron_lane4_sigmoid4_fetched <= 53197;
        36: core0_grid0_neuron_lane4_sigmoid4_fetched <= 45011;
        37: core0_grid0_neuron_lane4_sigmoid4_fetched <= 45016;
        38: core0_grid0_neuron_lane4_sigmoid4_fetched <= 36829;
        39: core0_grid0_neuron_lane4_sigmoid4_fetched <= 36833;
        40: core0_grid0_neuron_lane4_sigmoid4_fetched <= 28645;
        41: core0_grid0_neuron_lane4_sigmoid4_fetched <= 28648;
        42: core0_grid0_neuron_lane4_sigmoid4_fetched <= 20459;
        43: core0_grid0_neuron_lane4_sigmoid4_fetched <= 20461;
        44: core0_grid0_neuron_lane4_sigmoid4_fetched <= 20463;
        45: core0_grid0_neuron_lane4_sigmoid4_fetched <= 20465;
        46: core0_grid0_neuron_lane4_sigmoid4_fetched <= 20467;
        47: core0_grid0_neuron_lane4_sigmoid4_fetched <= 12277;
        48: core0_grid0_neuron_lane4_sigmoid4_fetched <= 12278;
        49: core0_grid0_neuron_lane4_sigmoid4_fetched <= 12279;
        50: core0_grid0_neuron_lane4_sigmoid4_fetched <= 12280;
        51: core0_grid0_neuron_lane4_sigmoid4_fetched <= 12281;
        52: core0_grid0_neuron_lane4_sigmoid4_fetched <= 12282;
        53: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4091;
        54: core0_grid0_neuron_lane4_sigmoid4_fetched <= 12283;
        55: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4092;
        56: core0_grid0_neuron_lane4_sigmoid4_fetched <= 12284;
        57: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4093;
        58: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4093;
        59: core0_grid0_neuron_lane4_sigmoid4_fetched <= 12285;
        60: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4094;
        61: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4094;
        62: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4094;
        63: core0_grid0_neuron_lane4_sigmoid4_fetched <= 12286;
        64: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4095;
        65: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4095;
        66: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4095;
        67: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4095;
        68: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4095;
        69: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4095;
        70: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4095;
        71: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4095;
        72: core0_grid0_neuron_lane4_sigmoid4_fetched <= 12287;
        73: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        74: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        75: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        76: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        77: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        78: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        79: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        80: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        81: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        82: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        83: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        84: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        85: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        86: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        87: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        88: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        89: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        90: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        91: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        92: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        93: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        94: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        95: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        96: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        97: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        98: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        99: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        100: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        101: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        102: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        103: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        104: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        105: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        106: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        107: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        108: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        109: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        110: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        111: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        112: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        113: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        114: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        115: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        116: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        117: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        118: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        119: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        120: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        121: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        122: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        123: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        124: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        125: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        126: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
        default: core0_grid0_neuron_lane4_sigmoid4_fetched <= 4096;
    endcase
    core0_grid0_neuron_lane4_sigmoid4_chord <= core0_grid0_neuron_lane4_sigmoid4_fetched;
    core0_grid0_neuron_lane4_sigmoid4_early_offset <= core0_grid0_neuron_lane4_sigmoid4_place[9-1:0];
    core0_grid0_neuron_lane4_sigmoid4_offset <= core0_grid0_neuron_lane4_sigmoid4_early_offset;
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_sigmoid4_interpolate
    reg signed [9-1:0] slope;
    slope = core0_grid0_neuron_lane4_sigmoid4_chord[21-1:13];
    core0_grid0_neuron_lane4_sigmoid4_base <= core0_grid0_neuron_lane4_sigmoid4_chord[13-1:0];
    core0_grid0_neuron_lane4_sigmoid4_rise <= ((slope * core0_grid0_neuron_lane4_sigmoid4_offset) + 256);
    core0_grid0_neuron_lane4_sigmoid4_upper_half <= (core0_grid0_neuron_lane4_sigmoid4_base + $signed(core0_grid0_neuron_lane4_sigmoid4_rise >>> 9));
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_sigmoid4_mirror
    if ((!core0_grid0_neuron_lane4_sigmoid4_was_active)) begin
        core0_grid0_neuron_lane4_ram14_written <= 0;
    end
    else if (core0_grid0_neuron_lane4_sigmoid4_was_negative) begin
        core0_grid0_neuron_lane4_ram14_written <= (4096 - core0_grid0_neuron_lane4_sigmoid4_upper_half);
    end
    else begin
        core0_grid0_neuron_lane4_ram14_written <= core0_grid0_neuron_lane4_sigmoid4_upper_half;
    end
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_sigmoid4_delay275_delay276_delay277_shift
    core0_grid0_neuron_lane4_sigmoid4_delay275_delay276_halfway <= core0_grid0_neuron_lane4_sigmoid4_negative;
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_sigmoid4_delay275_delay276_delay278_shift
    core0_grid0_neuron_lane4_sigmoid4_delay275_halfway <= core0_grid0_neuron_lane4_sigmoid4_delay275_delay276_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_sigmoid4_delay275_delay279_delay280_shift
    core0_grid0_neuron_lane4_sigmoid4_delay275_delay279_halfway <= core0_grid0_neuron_lane4_sigmoid4_delay275_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_sigmoid4_delay275_delay279_delay281_shift
    core0_grid0_neuron_lane4_sigmoid4_was_negative <= core0_grid0_neuron_lane4_sigmoid4_delay275_delay279_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_sigmoid4_delay282_delay283_delay284_shift
    core0_grid0_neuron_lane4_sigmoid4_delay282_delay283_halfway <= core0_grid0_neuron_lane4_active;
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_sigmoid4_delay282_delay283_delay285_shift
    core0_grid0_neuron_lane4_sigmoid4_delay282_halfway <= core0_grid0_neuron_lane4_sigmoid4_delay282_delay283_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_sigmoid4_delay282_delay286_delay287_shift
    core0_grid0_neuron_lane4_sigmoid4_delay282_delay286_halfway <= core0_grid0_neuron_lane4_sigmoid4_delay282_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_sigmoid4_delay282_delay286_delay288_delay289_shift
    core0_grid0_neuron_lane4_sigmoid4_delay282_delay286_delay288_halfway <= core0_grid0_neuron_lane4_sigmoid4_delay282_delay286_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_sigmoid4_delay282_delay286_delay288_delay290_shift
    core0_grid0_neuron_lane4_sigmoid4_was_active <= core0_grid0_neuron_lane4_sigmoid4_delay282_delay286_delay288_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_multiply25_partial_products
    reg signed [17-1:0] a_high;
    reg signed [14-1:0] b_high;
    reg signed [1-1:0] a_low;
    reg signed [1-1:0] b_low;
    a_high = $signed(core0_grid0_neuron_lane0_multiply5_a >>> 0);
    b_high = $signed(core0_grid0_neuron_lane4_ram14_written >>> 0);
    a_low = (core0_grid0_neuron_lane0_multiply5_a & 0);
    b_low = (core0_grid0_neuron_lane4_ram14_written & 0);
    core0_grid0_neuron_lane4_multiply25_high_high <= (a_high * b_high);
    core0_grid0_neuron_lane4_multiply25_high_low <= (a_high * b_low);
    core0_grid0_neuron_lane4_multiply25_low_high <= (a_low * b_high);
    core0_grid0_neuron_lane4_multiply25_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_multiply25_add_and_round
    reg signed [30-1:0] half;
    reg signed [30-1:0] exact;
    half = 1;
    half = $signed((half << 12) >>> 1);
    exact = ((((((core0_grid0_neuron_lane4_multiply25_high_high << 0) + (core0_grid0_neuron_lane4_multiply25_high_low << 0)) + (core0_grid0_neuron_lane4_multiply25_low_high << 0)) + core0_grid0_neuron_lane4_multiply25_low_low) << 0) + half);
    core0_grid0_machine_lane4_load_sums4_adder_tree4_delay271_source <= $signed(exact >>> 12);
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_delay291_delay292_delay293_shift
    core0_grid0_neuron_lane4_delay291_delay292_halfway <= core0_grid0_neuron_lane4_on;
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_delay291_delay292_delay294_shift
    core0_grid0_neuron_lane4_delay291_halfway <= core0_grid0_neuron_lane4_delay291_delay292_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_delay291_delay295_delay296_shift
    core0_grid0_neuron_lane4_delay291_delay295_halfway <= core0_grid0_neuron_lane4_delay291_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_delay291_delay295_delay297_delay298_shift
    core0_grid0_neuron_lane4_delay291_delay295_delay297_halfway <= core0_grid0_neuron_lane4_delay291_delay295_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_delay291_delay295_delay297_delay299_shift
    core0_grid0_neuron_lane4_delay291_target <= core0_grid0_neuron_lane4_delay291_delay295_delay297_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_delay300_delay301_delay302_shift
    core0_grid0_neuron_lane4_delay300_delay301_halfway <= core0_grid0_neuron_lane4_soft;
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_delay300_delay301_delay303_shift
    core0_grid0_neuron_lane4_delay300_halfway <= core0_grid0_neuron_lane4_delay300_delay301_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_delay300_delay304_delay305_shift
    core0_grid0_neuron_lane4_delay300_delay304_halfway <= core0_grid0_neuron_lane4_delay300_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_delay300_delay304_delay306_delay307_shift
    core0_grid0_neuron_lane4_delay300_delay304_delay306_halfway <= core0_grid0_neuron_lane4_delay300_delay304_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_delay300_delay304_delay306_delay308_shift
    core0_grid0_neuron_lane4_delay300_target <= core0_grid0_neuron_lane4_delay300_delay304_delay306_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_delay309_delay310_delay311_shift
    core0_grid0_neuron_lane4_delay309_delay310_halfway <= core0_grid0_neuron_lane4_saturated;
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_delay309_delay310_delay312_shift
    core0_grid0_neuron_lane4_delay309_halfway <= core0_grid0_neuron_lane4_delay309_delay310_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_delay309_delay313_delay314_shift
    core0_grid0_neuron_lane4_delay309_delay313_halfway <= core0_grid0_neuron_lane4_delay309_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_delay309_delay313_delay315_delay316_shift
    core0_grid0_neuron_lane4_delay309_delay313_delay315_halfway <= core0_grid0_neuron_lane4_delay309_delay313_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_delay309_delay313_delay315_delay317_shift
    core0_grid0_neuron_lane4_delay309_target <= core0_grid0_neuron_lane4_delay309_delay313_delay315_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_write_back
    core0_grid0_neuron_lane4_active <= (core0__tag_line0_follow8_delay69_target && (core0__tag_line0_follow8_later_jobs_left > 0) && (core0__tag_line0_follow8_later_machines_left > 4));
    if (core0_seed_write) begin
        core0_grid0_neuron_lane4_write <= ((core0_host_reads0_delay39_source == 4) && (core0_host_reads0_delay35_source == 0));
        core0_grid0_neuron_lane4_write_at <= core0_find_place0_place_word;
        core0_grid0_neuron_lane4_written <= core0_seed_state;
    end
    else begin
        core0_grid0_neuron_lane4_write <= core0_grid0_neuron_lane4_active;
        core0_grid0_neuron_lane4_write_at <= core0__tag_line0_follow9_later_word;
        core0_grid0_neuron_lane4_written <= core0_grid0_neuron_lane4_new_state;
    end
end


always @(posedge clk) begin: core0_grid0_neuron_lane4_judge
    core0_grid0_neuron_lane4_low_margin <= (-core0_host_writes0_margin_value);
    core0_grid0_neuron_lane4_on <= 0;
    core0_grid0_neuron_lane4_soft <= 0;
    core0_grid0_neuron_lane4_saturated <= 0;
    if (core0_grid0_neuron_lane4_active) begin
        if ((core0_grid0_neuron_lane4_new_state >= 0)) begin
            core0_grid0_neuron_lane4_on <= 1;
        end
        if (((core0_grid0_neuron_lane4_new_state < core0_host_writes0_margin_value) && (core0_grid0_neuron_lane4_new_state > core0_grid0_neuron_lane4_low_margin))) begin
            core0_grid0_neuron_lane4_soft <= 1;
        end
        if ((core0_grid0_neuron_lane4_clamped && (!core0_sequencer0_control_priming) && (core0_host_writes0_state_limit_value == 8388607))) begin
            core0_grid0_neuron_lane4_saturated <= 1;
        end
    end
end



assign core0_grid0_machine_lane5_load_sums5_group_sum = core0_grid0_machine_lane5_load_sums5_adder_tree5_delay318_source;


always @(posedge clk) begin: core0_grid0_machine_lane5_load_sums5_ram15_access
    if (core0_grid0_machine_lane5_load_sums5_write) begin
        core0_grid0_machine_lane5_load_sums5_ram15_words[core0__tag_line0_follow18_later_fold] <= core0_grid0_machine_lane5_load_sums5_latest;
    end
    core0_grid0_machine_lane5_load_sums5_ram15_fetched <= core0_grid0_machine_lane5_load_sums5_ram15_words[core0__tag_line0_sweep0_tag_fold];
    core0_grid0_machine_lane5_load <= core0_grid0_machine_lane5_load_sums5_ram15_fetched;
end


always @(posedge clk) begin: core0_grid0_machine_lane5_load_sums5_add
    reg signed [24-1:0] total;
    if (core0__tag_line0_follow17_delay78_target) begin
        if (core0__tag_line0_follow17_later_first_group) begin
            total = core0_grid0_machine_lane5_load_sums5_group_sum;
        end
        else begin
            total = (core0_grid0_machine_lane5_load_sums5_running[core0__tag_line0_follow17_later_fold] + core0_grid0_machine_lane5_load_sums5_group_sum);
        end
        core0_grid0_machine_lane5_load_sums5_running[core0__tag_line0_follow17_later_fold] <= total;
        core0_grid0_machine_lane5_load_sums5_latest <= total;
    end
    core0_grid0_machine_lane5_load_sums5_write <= (core0__tag_line0_follow17_delay78_target && core0__tag_line0_follow17_later_last_group);
end


always @(posedge clk) begin: core0_grid0_machine_lane5_saturate6_cut
    if (($signed(core0_grid0_machine_lane5_positive >>> 26) > 0)) begin
        core0_grid0_machine_lane5_saturate6_result <= 67108863;
        core0_grid0_machine_lane5_cut <= 1;
    end
    else if ((($signed(core0_grid0_machine_lane5_positive >>> 26) + 1) < 0)) begin
        core0_grid0_machine_lane5_saturate6_result <= ((-1) - 67108863);
        core0_grid0_machine_lane5_cut <= 1;
    end
    else begin
        core0_grid0_machine_lane5_saturate6_result <= core0_grid0_machine_lane5_positive;
        core0_grid0_machine_lane5_cut <= 0;
    end
end


always @(posedge clk) begin: core0_grid0_machine_lane5_multiply26_partial_products
    reg signed [11-1:0] a_high;
    reg signed [5-1:0] b_high;
    reg signed [1-1:0] a_low;
    reg signed [1-1:0] b_low;
    a_high = $signed(core0_host_writes0_tie_break_value >>> 0);
    b_high = $signed(core0_grid0_machine_lane5_machine >>> 0);
    a_low = (core0_host_writes0_tie_break_value & 0);
    b_low = (core0_grid0_machine_lane5_machine & 0);
    core0_grid0_machine_lane5_multiply26_high_high <= (a_high * b_high);
    core0_grid0_machine_lane5_multiply26_high_low <= (a_high * b_low);
    core0_grid0_machine_lane5_multiply26_low_high <= (a_low * b_high);
    core0_grid0_machine_lane5_multiply26_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_machine_lane5_multiply26_add_and_round
    reg signed [15-1:0] half;
    reg signed [15-1:0] exact;
    half = 1;
    half = $signed((half << 0) >>> 1);
    exact = ((((((core0_grid0_machine_lane5_multiply26_high_high << 0) + (core0_grid0_machine_lane5_multiply26_high_low << 0)) + (core0_grid0_machine_lane5_multiply26_low_high << 0)) + core0_grid0_machine_lane5_multiply26_low_low) << 0) + half);
    core0_grid0_machine_lane5_multiply26_product <= $signed(exact >>> 0);
end


always @(posedge clk) begin: core0_grid0_machine_lane5_rectify
    core0_grid0_machine_lane5_excess <= (core0_grid0_machine_lane5_load - core0_makespan);
    if ((core0__tag_line0_follow2_delay63_target && (core0__tag_line0_follow2_later_machines_left > 5) && (!core0_sequencer0_control_priming) && (core0_grid0_machine_lane5_excess > 0))) begin
        core0_grid0_machine_lane5_positive <= core0_grid0_machine_lane5_excess;
    end
    else begin
        core0_grid0_machine_lane5_positive <= 0;
    end
    if ((core0__tag_line0_follow4_delay65_target && core0__tag_line0_follow4_later_first_group)) begin
        core0_grid0_machine_lane5_saturated <= core0_grid0_machine_lane5_cut;
    end
    else begin
        core0_grid0_machine_lane5_saturated <= 0;
    end
    core0_grid0_machine_lane5_machine <= (core0__tag_line0_follow4_later_first_machine + 5);
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_ram16_access
    if (core0_grid0_neuron_lane5_write) begin
        core0_grid0_neuron_lane5_ram16_words[core0_grid0_neuron_lane5_write_at] <= core0_grid0_neuron_lane5_written;
    end
    core0_grid0_neuron_lane5_ram16_fetched <= core0_grid0_neuron_lane5_ram16_words[core0_grid0_read_at];
    core0_host_reads0__pick_neuron0_pick29_only <= core0_grid0_neuron_lane5_ram16_fetched;
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_ram17_access
    if (core0__tag_line0_follow15_delay76_target) begin
        core0_grid0_neuron_lane5_ram17_words[core0__tag_line0_follow15_later_word] <= core0_grid0_neuron_lane5_ram17_written;
    end
    core0_grid0_neuron_lane5_ram17_fetched <= core0_grid0_neuron_lane5_ram17_words[core0_grid0_read_at];
    core0_host_reads0__pick_neuron1_pick52_only <= core0_grid0_neuron_lane5_ram17_fetched;
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply27_partial_products
    reg signed [17-1:0] a_high;
    reg signed [7-1:0] b_high;
    reg signed [1-1:0] a_low;
    reg signed [18-1:0] b_low;
    a_high = $signed(core0_host_writes0_leak_value >>> 0);
    b_high = $signed(core0_host_reads0__pick_neuron0_pick29_only >>> 17);
    a_low = (core0_host_writes0_leak_value & 0);
    b_low = (core0_host_reads0__pick_neuron0_pick29_only & 131071);
    core0_grid0_neuron_lane5_neuron_update5_multiply27_high_high <= (a_high * b_high);
    core0_grid0_neuron_lane5_neuron_update5_multiply27_high_low <= (a_high * b_low);
    core0_grid0_neuron_lane5_neuron_update5_multiply27_low_high <= (a_low * b_high);
    core0_grid0_neuron_lane5_neuron_update5_multiply27_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply27_add_and_round
    reg signed [40-1:0] half;
    reg signed [40-1:0] exact;
    half = 1;
    half = $signed((half << 16) >>> 1);
    exact = ((((((core0_grid0_neuron_lane5_neuron_update5_multiply27_high_high << 17) + (core0_grid0_neuron_lane5_neuron_update5_multiply27_high_low << 0)) + (core0_grid0_neuron_lane5_neuron_update5_multiply27_low_high << 17)) + core0_grid0_neuron_lane5_neuron_update5_multiply27_low_low) << 0) + half);
    core0_grid0_neuron_lane5_neuron_update5_leaked <= $signed(exact >>> 16);
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply28_partial_products
    reg signed [15-1:0] a_high;
    reg signed [14-1:0] b_high;
    reg signed [18-1:0] a_low;
    reg signed [1-1:0] b_low;
    a_high = $signed(core0_grid0_neuron_lane0_neuron_update0_multiply3_a >>> 17);
    b_high = $signed(core0_host_reads0__pick_neuron1_pick52_only >>> 0);
    a_low = (core0_grid0_neuron_lane0_neuron_update0_multiply3_a & 131071);
    b_low = (core0_host_reads0__pick_neuron1_pick52_only & 0);
    core0_grid0_neuron_lane5_neuron_update5_multiply28_high_high <= (a_high * b_high);
    core0_grid0_neuron_lane5_neuron_update5_multiply28_high_low <= (a_high * b_low);
    core0_grid0_neuron_lane5_neuron_update5_multiply28_low_high <= (a_low * b_high);
    core0_grid0_neuron_lane5_neuron_update5_multiply28_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply28_add_and_round
    reg signed [44-1:0] half;
    reg signed [44-1:0] exact;
    half = 1;
    half = $signed((half << 12) >>> 1);
    exact = ((((((core0_grid0_neuron_lane5_neuron_update5_multiply28_high_high << 17) + (core0_grid0_neuron_lane5_neuron_update5_multiply28_high_low << 17)) + (core0_grid0_neuron_lane5_neuron_update5_multiply28_low_high << 0)) + core0_grid0_neuron_lane5_neuron_update5_multiply28_low_low) << 0) + half);
    core0_grid0_neuron_lane5_neuron_update5_fed_back <= $signed(exact >>> 12);
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply29_partial_products
    reg signed [13-1:0] a_high;
    reg signed [10-1:0] b_high;
    reg signed [18-1:0] a_low;
    reg signed [18-1:0] b_low;
    a_high = $signed(core0_grid0_neuron_lane0_neuron_update0_multiply4_a >>> 17);
    b_high = $signed(core0_grid0_machine_lane5_saturate6_result >>> 17);
    a_low = (core0_grid0_neuron_lane0_neuron_update0_multiply4_a & 131071);
    b_low = (core0_grid0_machine_lane5_saturate6_result & 131071);
    core0_grid0_neuron_lane5_neuron_update5_multiply29_high_high <= (a_high * b_high);
    core0_grid0_neuron_lane5_neuron_update5_multiply29_high_low <= (a_high * b_low);
    core0_grid0_neuron_lane5_neuron_update5_multiply29_low_high <= (a_low * b_high);
    core0_grid0_neuron_lane5_neuron_update5_multiply29_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply29_add_and_round
    reg signed [56-1:0] half;
    reg signed [56-1:0] exact;
    half = 1;
    half = $signed((half << 16) >>> 1);
    exact = ((((((core0_grid0_neuron_lane5_neuron_update5_multiply29_high_high << 34) + (core0_grid0_neuron_lane5_neuron_update5_multiply29_high_low << 17)) + (core0_grid0_neuron_lane5_neuron_update5_multiply29_low_high << 17)) + core0_grid0_neuron_lane5_neuron_update5_multiply29_low_low) << 0) + half);
    core0_grid0_neuron_lane5_neuron_update5_pushed <= $signed(exact >>> 16);
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_neuron_update5_delay319_delay320_shift
    core0_grid0_neuron_lane5_neuron_update5_delay319_halfway <= core0_host_reads0__pick_neuron0_pick29_only;
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_neuron_update5_delay319_delay321_shift
    core0_grid0_neuron_lane5_neuron_update5_held <= core0_grid0_neuron_lane5_neuron_update5_delay319_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_neuron_update5_add
    core0_grid0_neuron_lane5_neuron_update5_gathered <= (((core0_grid0_neuron_lane5_neuron_update5_held - core0_grid0_neuron_lane5_neuron_update5_leaked) + core0_grid0_neuron_lane5_neuron_update5_fed_back) - core0_grid0_neuron_lane5_neuron_update5_pushed);
    core0_grid0_neuron_lane5_neuron_update5_kept <= core0_grid0_neuron_lane5_neuron_update5_held;
    if (core0_sequencer0_control_priming) begin
        core0_grid0_neuron_lane5_neuron_update5_moved <= core0_grid0_neuron_lane5_neuron_update5_kept;
    end
    else begin
        core0_grid0_neuron_lane5_neuron_update5_moved <= ((core0_grid0_neuron_lane5_neuron_update5_gathered - core0_grid0_neuron_lane0_neuron_update0_job_bias) - core0_grid0_machine_lane5_multiply26_product);
    end
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_neuron_update5_clamp
    core0_grid0_neuron_lane5_neuron_update5_floor <= (-core0_host_writes0_state_limit_value);
    if ((core0_grid0_neuron_lane5_neuron_update5_moved > core0_host_writes0_state_limit_value)) begin
        core0_grid0_neuron_lane5_new_state <= core0_host_writes0_state_limit_value;
        core0_grid0_neuron_lane5_clamped <= 1'b1;
    end
    else if ((core0_grid0_neuron_lane5_neuron_update5_moved < core0_grid0_neuron_lane5_neuron_update5_floor)) begin
        core0_grid0_neuron_lane5_new_state <= core0_grid0_neuron_lane5_neuron_update5_floor;
        core0_grid0_neuron_lane5_clamped <= 1'b1;
    end
    else begin
        core0_grid0_neuron_lane5_new_state <= core0_grid0_neuron_lane5_neuron_update5_moved;
        core0_grid0_neuron_lane5_clamped <= 1'b0;
    end
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_sigmoid5_fold_over
    reg signed [25-1:0] distance;
    if ((core0_grid0_neuron_lane5_new_state < 0)) begin
        distance = (-core0_grid0_neuron_lane5_new_state);
    end
    else begin
        distance = core0_grid0_neuron_lane5_new_state;
    end
    if (($signed(distance >>> 20) != 0)) begin
        core0_grid0_neuron_lane5_sigmoid5_place <= 65535;
    end
    else begin
        core0_grid0_neuron_lane5_sigmoid5_place <= $signed(distance >>> 4);
    end
    core0_grid0_neuron_lane5_sigmoid5_negative <= (core0_grid0_neuron_lane5_new_state < 0);
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_sigmoid5_look_up
    case (core0_grid0_neuron_lane5_sigmoid5_place[16-1:9])
        0: core0_grid0_neuron_lane5_sigmoid5_fetched <= 1050624;
        1: core0_grid0_neuron_lane5_sigmoid5_fetched <= 1042560;
        2: core0_grid0_neuron_lane5_sigmoid5_fetched <= 1026303;
        3: core0_grid0_neuron_lane5_sigmoid5_fetched <= 1001852;
        4: core0_grid0_neuron_lane5_sigmoid5_fetched <= 969206;
        5: core0_grid0_neuron_lane5_sigmoid5_fetched <= 936556;
        6: core0_grid0_neuron_lane5_sigmoid5_fetched <= 895710;
        7: core0_grid0_neuron_lane5_sigmoid5_fetched <= 846667;
        8: core0_grid0_neuron_lane5_sigmoid5_fetched <= 805810;
        9: core0_grid0_neuron_lane5_sigmoid5_fetched <= 756756;
        10: core0_grid0_neuron_lane5_sigmoid5_fetched <= 699504;
        11: core0_grid0_neuron_lane5_sigmoid5_fetched <= 658629;
        12: core0_grid0_neuron_lane5_sigmoid5_fetched <= 601365;
        13: core0_grid0_neuron_lane5_sigmoid5_fetched <= 560478;
        14: core0_grid0_neuron_lane5_sigmoid5_fetched <= 503202;
        15: core0_grid0_neuron_lane5_sigmoid5_fetched <= 470495;
        16: core0_grid0_neuron_lane5_sigmoid5_fetched <= 421400;
        17: core0_grid0_neuron_lane5_sigmoid5_fetched <= 380491;
        18: core0_grid0_neuron_lane5_sigmoid5_fetched <= 347769;
        19: core0_grid0_neuron_lane5_sigmoid5_fetched <= 315043;
        20: core0_grid0_neuron_lane5_sigmoid5_fetched <= 282313;
        21: core0_grid0_neuron_lane5_sigmoid5_fetched <= 257771;
        22: core0_grid0_neuron_lane5_sigmoid5_fetched <= 225034;
        23: core0_grid0_neuron_lane5_sigmoid5_fetched <= 208677;
        24: core0_grid0_neuron_lane5_sigmoid5_fetched <= 184126;
        25: core0_grid0_neuron_lane5_sigmoid5_fetched <= 159572;
        26: core0_grid0_neuron_lane5_sigmoid5_fetched <= 143207;
        27: core0_grid0_neuron_lane5_sigmoid5_fetched <= 135032;
        28: core0_grid0_neuron_lane5_sigmoid5_fetched <= 118664;
        29: core0_grid0_neuron_lane5_sigmoid5_fetched <= 102294;
        30: core0_grid0_neuron_lane5_sigmoid5_fetched <= 94114;
        31: core0_grid0_neuron_lane5_sigmoid5_fetched <= 77741;
        32: core0_grid0_neuron_lane5_sigmoid5_fetched <= 77750;
        33: core0_grid0_neuron_lane5_sigmoid5_fetched <= 61375;
        34: core0_grid0_neuron_lane5_sigmoid5_fetched <= 61382;
        35: core0_grid0_neuron_lane5_sigmoid5_fetched <= 53197;
        36: core0_grid0_neuron_lane5_sigmoid5_fetched <= 45011;
        37: core0_grid0_neuron_lane5_sigmoid5_fetched <= 45016;
        38: core0_grid0_neuron_lane5_sigmoid5_fetched <= 36829;
        39: core0_grid0_neuron_lane5_sigmoid5_fetched <= 36833;
        40: core0_grid0_neuron_lane5_sigmoid5_fetched <= 28645;
        41: core0_grid0_neuron_lane5_sigmoid5_fetched <= 28648;
        42: core0_grid0_neuron_lane5_sigmoid5_fetched <= 20459;
        43: core0_grid0_neuron_lane5_sigmoid5_fetched <= 20461;
        44: core0_grid0_neuron_lane5_sigmoid5_fetched <= 20463;
        45: core0_grid0_neuron_lane5_sigmoid5_fetched <= 20465;
        46: core0_grid0_neuron_lane5_sigmoid5_fetched <= 20467;
        47: core0_grid0_neuron_lane5_sigmoid5_fetched <= 12277;
        48: core0_grid0_neuron_lane5_sigmoid5_fetched <= 12278;
        49: core0_grid0_neuron_lane5_sigmoid5_fetched <= 12279;
        50: core0_grid0_neuron_lane5_sigmoid5_fetched <= 12280;
        51: core0_grid0_neuron_lane5_sigmoid5_fetched <= 12281;
        52: core0_grid0_neuron_lane5_sigmoid5_fetched <= 12282;
        53: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4091;
        54: core0_grid0_neuron_lane5_sigmoid5_fetched <= 12283;
        55: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4092;
        56: core0_grid0_neuron_lane5_sigmoid5_fetched <= 12284;
        57: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4093;
        58: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4093;
        59: core0_grid0_neuron_lane5_sigmoid5_fetched <= 12285;
        60: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4094;
        61: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4094;
        62: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4094;
        63: core0_grid0_neuron_lane5_sigmoid5_fetched <= 12286;
        64: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4095;
        65: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4095;
        66: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4095;
        67: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4095;
        68: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4095;
        69: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4095;
        70: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4095;
        71: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4095;
        72: core0_grid0_neuron_lane5_sigmoid5_fetched <= 12287;
        73: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        74: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        75: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        76: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        77: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        78: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        79: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        80: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        81: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        82: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        83: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        84: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        85: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        86: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        87: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        88: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        89: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        90: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        91: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        92: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        93: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        94: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        95: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        96: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        97: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        98: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        99: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        100: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        101: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        102: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        103: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        104: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        105: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        106: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        107: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        108: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        109: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        110: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        111: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        112: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        113: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        114: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        115: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        116: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        117: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        118: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        119: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        120: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        121: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        122: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        123: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        124: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        125: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        126: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
        default: core0_grid0_neuron_lane5_sigmoid5_fetched <= 4096;
    endcase
    core0_grid0_neuron_lane5_sigmoid5_chord <= core0_grid0_neuron_lane5_sigmoid5_fetched;
    core0_grid0_neuron_lane5_sigmoid5_early_offset <= core0_grid0_neuron_lane5_sigmoid5_place[9-1:0];
    core0_grid0_neuron_lane5_sigmoid5_offset <= core0_grid0_neuron_lane5_sigmoid5_early_offset;
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_sigmoid5_interpolate
    reg signed [9-1:0] slope;
    slope = core0_grid0_neuron_lane5_sigmoid5_chord[21-1:13];
    core0_grid0_neuron_lane5_sigmoid5_base <= core0_grid0_neuron_lane5_sigmoid5_chord[13-1:0];
    core0_grid0_neuron_lane5_sigmoid5_rise <= ((slope * core0_grid0_neuron_lane5_sigmoid5_offset) + 256);
    core0_grid0_neuron_lane5_sigmoid5_upper_half <= (core0_grid0_neuron_lane5_sigmoid5_base + $signed(core0_grid0_neuron_lane5_sigmoid5_rise >>> 9));
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_sigmoid5_mirror
    if ((!core0_grid0_neuron_lane5_sigmoid5_was_active)) begin
        core0_grid0_neuron_lane5_ram17_written <= 0;
    end
    else if (core0_grid0_neuron_lane5_sigmoid5_was_negative) begin
        core0_grid0_neuron_lane5_ram17_written <= (4096 - core0_grid0_neuron_lane5_sigmoid5_upper_half);
    end
    else begin
        core0_grid0_neuron_lane5_ram17_written <= core0_grid0_neuron_lane5_sigmoid5_upper_half;
    end
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_sigmoid5_delay322_delay323_delay324_shift
    core0_grid0_neuron_lane5_sigmoid5_delay322_delay323_halfway <= core0_grid0_neuron_lane5_sigmoid5_negative;
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_sigmoid5_delay322_delay323_delay325_shift
    core0_grid0_neuron_lane5_sigmoid5_delay322_halfway <= core0_grid0_neuron_lane5_sigmoid5_delay322_delay323_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_sigmoid5_delay322_delay326_delay327_shift
    core0_grid0_neuron_lane5_sigmoid5_delay322_delay326_halfway <= core0_grid0_neuron_lane5_sigmoid5_delay322_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_sigmoid5_delay322_delay326_delay328_shift
    core0_grid0_neuron_lane5_sigmoid5_was_negative <= core0_grid0_neuron_lane5_sigmoid5_delay322_delay326_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_sigmoid5_delay329_delay330_delay331_shift
    core0_grid0_neuron_lane5_sigmoid5_delay329_delay330_halfway <= core0_grid0_neuron_lane5_active;
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_sigmoid5_delay329_delay330_delay332_shift
    core0_grid0_neuron_lane5_sigmoid5_delay329_halfway <= core0_grid0_neuron_lane5_sigmoid5_delay329_delay330_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_sigmoid5_delay329_delay333_delay334_shift
    core0_grid0_neuron_lane5_sigmoid5_delay329_delay333_halfway <= core0_grid0_neuron_lane5_sigmoid5_delay329_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_sigmoid5_delay329_delay333_delay335_delay336_shift
    core0_grid0_neuron_lane5_sigmoid5_delay329_delay333_delay335_halfway <= core0_grid0_neuron_lane5_sigmoid5_delay329_delay333_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_sigmoid5_delay329_delay333_delay335_delay337_shift
    core0_grid0_neuron_lane5_sigmoid5_was_active <= core0_grid0_neuron_lane5_sigmoid5_delay329_delay333_delay335_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_multiply30_partial_products
    reg signed [17-1:0] a_high;
    reg signed [14-1:0] b_high;
    reg signed [1-1:0] a_low;
    reg signed [1-1:0] b_low;
    a_high = $signed(core0_grid0_neuron_lane0_multiply5_a >>> 0);
    b_high = $signed(core0_grid0_neuron_lane5_ram17_written >>> 0);
    a_low = (core0_grid0_neuron_lane0_multiply5_a & 0);
    b_low = (core0_grid0_neuron_lane5_ram17_written & 0);
    core0_grid0_neuron_lane5_multiply30_high_high <= (a_high * b_high);
    core0_grid0_neuron_lane5_multiply30_high_low <= (a_high * b_low);
    core0_grid0_neuron_lane5_multiply30_low_high <= (a_low * b_high);
    core0_grid0_neuron_lane5_multiply30_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_multiply30_add_and_round
    reg signed [30-1:0] half;
    reg signed [30-1:0] exact;
    half = 1;
    half = $signed((half << 12) >>> 1);
    exact = ((((((core0_grid0_neuron_lane5_multiply30_high_high << 0) + (core0_grid0_neuron_lane5_multiply30_high_low << 0)) + (core0_grid0_neuron_lane5_multiply30_low_high << 0)) + core0_grid0_neuron_lane5_multiply30_low_low) << 0) + half);
    core0_grid0_machine_lane5_load_sums5_adder_tree5_delay318_source <= $signed(exact >>> 12);
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_delay338_delay339_delay340_shift
    core0_grid0_neuron_lane5_delay338_delay339_halfway <= core0_grid0_neuron_lane5_on;
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_delay338_delay339_delay341_shift
    core0_grid0_neuron_lane5_delay338_halfway <= core0_grid0_neuron_lane5_delay338_delay339_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_delay338_delay342_delay343_shift
    core0_grid0_neuron_lane5_delay338_delay342_halfway <= core0_grid0_neuron_lane5_delay338_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_delay338_delay342_delay344_delay345_shift
    core0_grid0_neuron_lane5_delay338_delay342_delay344_halfway <= core0_grid0_neuron_lane5_delay338_delay342_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_delay338_delay342_delay344_delay346_shift
    core0_grid0_neuron_lane5_delay338_target <= core0_grid0_neuron_lane5_delay338_delay342_delay344_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_delay347_delay348_delay349_shift
    core0_grid0_neuron_lane5_delay347_delay348_halfway <= core0_grid0_neuron_lane5_soft;
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_delay347_delay348_delay350_shift
    core0_grid0_neuron_lane5_delay347_halfway <= core0_grid0_neuron_lane5_delay347_delay348_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_delay347_delay351_delay352_shift
    core0_grid0_neuron_lane5_delay347_delay351_halfway <= core0_grid0_neuron_lane5_delay347_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_delay347_delay351_delay353_delay354_shift
    core0_grid0_neuron_lane5_delay347_delay351_delay353_halfway <= core0_grid0_neuron_lane5_delay347_delay351_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_delay347_delay351_delay353_delay355_shift
    core0_grid0_neuron_lane5_delay347_target <= core0_grid0_neuron_lane5_delay347_delay351_delay353_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_delay356_delay357_delay358_shift
    core0_grid0_neuron_lane5_delay356_delay357_halfway <= core0_grid0_neuron_lane5_saturated;
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_delay356_delay357_delay359_shift
    core0_grid0_neuron_lane5_delay356_halfway <= core0_grid0_neuron_lane5_delay356_delay357_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_delay356_delay360_delay361_shift
    core0_grid0_neuron_lane5_delay356_delay360_halfway <= core0_grid0_neuron_lane5_delay356_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_delay356_delay360_delay362_delay363_shift
    core0_grid0_neuron_lane5_delay356_delay360_delay362_halfway <= core0_grid0_neuron_lane5_delay356_delay360_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_delay356_delay360_delay362_delay364_shift
    core0_grid0_neuron_lane5_delay356_target <= core0_grid0_neuron_lane5_delay356_delay360_delay362_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_write_back
    core0_grid0_neuron_lane5_active <= (core0__tag_line0_follow8_delay69_target && (core0__tag_line0_follow8_later_jobs_left > 0) && (core0__tag_line0_follow8_later_machines_left > 5));
    if (core0_seed_write) begin
        core0_grid0_neuron_lane5_write <= ((core0_host_reads0_delay39_source == 5) && (core0_host_reads0_delay35_source == 0));
        core0_grid0_neuron_lane5_write_at <= core0_find_place0_place_word;
        core0_grid0_neuron_lane5_written <= core0_seed_state;
    end
    else begin
        core0_grid0_neuron_lane5_write <= core0_grid0_neuron_lane5_active;
        core0_grid0_neuron_lane5_write_at <= core0__tag_line0_follow9_later_word;
        core0_grid0_neuron_lane5_written <= core0_grid0_neuron_lane5_new_state;
    end
end


always @(posedge clk) begin: core0_grid0_neuron_lane5_judge
    core0_grid0_neuron_lane5_low_margin <= (-core0_host_writes0_margin_value);
    core0_grid0_neuron_lane5_on <= 0;
    core0_grid0_neuron_lane5_soft <= 0;
    core0_grid0_neuron_lane5_saturated <= 0;
    if (core0_grid0_neuron_lane5_active) begin
        if ((core0_grid0_neuron_lane5_new_state >= 0)) begin
            core0_grid0_neuron_lane5_on <= 1;
        end
        if (((core0_grid0_neuron_lane5_new_state < core0_host_writes0_margin_value) && (core0_grid0_neuron_lane5_new_state > core0_grid0_neuron_lane5_low_margin))) begin
            core0_grid0_neuron_lane5_soft <= 1;
        end
        if ((core0_grid0_neuron_lane5_clamped && (!core0_sequencer0_control_priming) && (core0_host_writes0_state_limit_value == 8388607))) begin
            core0_grid0_neuron_lane5_saturated <= 1;
        end
    end
end



assign core0_grid0_machine_lane6_load_sums6_group_sum = core0_grid0_machine_lane6_load_sums6_adder_tree6_delay365_source;


always @(posedge clk) begin: core0_grid0_machine_lane6_load_sums6_ram18_access
    if (core0_grid0_machine_lane6_load_sums6_write) begin
        core0_grid0_machine_lane6_load_sums6_ram18_words[core0__tag_line0_follow18_later_fold] <= core0_grid0_machine_lane6_load_sums6_latest;
    end
    core0_grid0_machine_lane6_load_sums6_ram18_fetched <= core0_grid0_machine_lane6_load_sums6_ram18_words[core0__tag_line0_sweep0_tag_fold];
    core0_grid0_machine_lane6_load <= core0_grid0_machine_lane6_load_sums6_ram18_fetched;
end


always @(posedge clk) begin: core0_grid0_machine_lane6_load_sums6_add
    reg signed [24-1:0] total;
    if (core0__tag_line0_follow17_delay78_target) begin
        if (core0__tag_line0_follow17_later_first_group) begin
            total = core0_grid0_machine_lane6_load_sums6_group_sum;
        end
        else begin
            total = (core0_grid0_machine_lane6_load_sums6_running[core0__tag_line0_follow17_later_fold] + core0_grid0_machine_lane6_load_sums6_group_sum);
        end
        core0_grid0_machine_lane6_load_sums6_running[core0__tag_line0_follow17_later_fold] <= total;
        core0_grid0_machine_lane6_load_sums6_latest <= total;
    end
    core0_grid0_machine_lane6_load_sums6_write <= (core0__tag_line0_follow17_delay78_target && core0__tag_line0_follow17_later_last_group);
end


always @(posedge clk) begin: core0_grid0_machine_lane6_saturate7_cut
    if (($signed(core0_grid0_machine_lane6_positive >>> 26) > 0)) begin
        core0_grid0_machine_lane6_saturate7_result <= 67108863;
        core0_grid0_machine_lane6_cut <= 1;
    end
    else if ((($signed(core0_grid0_machine_lane6_positive >>> 26) + 1) < 0)) begin
        core0_grid0_machine_lane6_saturate7_result <= ((-1) - 67108863);
        core0_grid0_machine_lane6_cut <= 1;
    end
    else begin
        core0_grid0_machine_lane6_saturate7_result <= core0_grid0_machine_lane6_positive;
        core0_grid0_machine_lane6_cut <= 0;
    end
end


always @(posedge clk) begin: core0_grid0_machine_lane6_multiply31_partial_products
    reg signed [11-1:0] a_high;
    reg signed [5-1:0] b_high;
    reg signed [1-1:0] a_low;
    reg signed [1-1:0] b_low;
    a_high = $signed(core0_host_writes0_tie_break_value >>> 0);
    b_high = $signed(core0_grid0_machine_lane6_machine >>> 0);
    a_low = (core0_host_writes0_tie_break_value & 0);
    b_low = (core0_grid0_machine_lane6_machine & 0);
    core0_grid0_machine_lane6_multiply31_high_high <= (a_high * b_high);
    core0_grid0_machine_lane6_multiply31_high_low <= (a_high * b_low);
    core0_grid0_machine_lane6_multiply31_low_high <= (a_low * b_high);
    core0_grid0_machine_lane6_multiply31_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_machine_lane6_multiply31_add_and_round
    reg signed [15-1:0] half;
    reg signed [15-1:0] exact;
    half = 1;
    half = $signed((half << 0) >>> 1);
    exact = ((((((core0_grid0_machine_lane6_multiply31_high_high << 0) + (core0_grid0_machine_lane6_multiply31_high_low << 0)) + (core0_grid0_machine_lane6_multiply31_low_high << 0)) + core0_grid0_machine_lane6_multiply31_low_low) << 0) + half);
    core0_grid0_machine_lane6_multiply31_product <= $signed(exact >>> 0);
end


always @(posedge clk) begin: core0_grid0_machine_lane6_rectify
    core0_grid0_machine_lane6_excess <= (core0_grid0_machine_lane6_load - core0_makespan);
    if ((core0__tag_line0_follow2_delay63_target && (core0__tag_line0_follow2_later_machines_left > 6) && (!core0_sequencer0_control_priming) && (core0_grid0_machine_lane6_excess > 0))) begin
        core0_grid0_machine_lane6_positive <= core0_grid0_machine_lane6_excess;
    end
    else begin
        core0_grid0_machine_lane6_positive <= 0;
    end
    if ((core0__tag_line0_follow4_delay65_target && core0__tag_line0_follow4_later_first_group)) begin
        core0_grid0_machine_lane6_saturated <= core0_grid0_machine_lane6_cut;
    end
    else begin
        core0_grid0_machine_lane6_saturated <= 0;
    end
    core0_grid0_machine_lane6_machine <= (core0__tag_line0_follow4_later_first_machine + 6);
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_ram19_access
    if (core0_grid0_neuron_lane6_write) begin
        core0_grid0_neuron_lane6_ram19_words[core0_grid0_neuron_lane6_write_at] <= core0_grid0_neuron_lane6_written;
    end
    core0_grid0_neuron_lane6_ram19_fetched <= core0_grid0_neuron_lane6_ram19_words[core0_grid0_read_at];
    core0_host_reads0__pick_neuron0_pick30_only <= core0_grid0_neuron_lane6_ram19_fetched;
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_ram20_access
    if (core0__tag_line0_follow15_delay76_target) begin
        core0_grid0_neuron_lane6_ram20_words[core0__tag_line0_follow15_later_word] <= core0_grid0_neuron_lane6_ram20_written;
    end
    core0_grid0_neuron_lane6_ram20_fetched <= core0_grid0_neuron_lane6_ram20_words[core0_grid0_read_at];
    core0_host_reads0__pick_neuron1_pick53_only <= core0_grid0_neuron_lane6_ram20_fetched;
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply32_partial_products
    reg signed [17-1:0] a_high;
    reg signed [7-1:0] b_high;
    reg signed [1-1:0] a_low;
    reg signed [18-1:0] b_low;
    a_high = $signed(core0_host_writes0_leak_value >>> 0);
    b_high = $signed(core0_host_reads0__pick_neuron0_pick30_only >>> 17);
    a_low = (core0_host_writes0_leak_value & 0);
    b_low = (core0_host_reads0__pick_neuron0_pick30_only & 131071);
    core0_grid0_neuron_lane6_neuron_update6_multiply32_high_high <= (a_high * b_high);
    core0_grid0_neuron_lane6_neuron_update6_multiply32_high_low <= (a_high * b_low);
    core0_grid0_neuron_lane6_neuron_update6_multiply32_low_high <= (a_low * b_high);
    core0_grid0_neuron_lane6_neuron_update6_multiply32_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply32_add_and_round
    reg signed [40-1:0] half;
    reg signed [40-1:0] exact;
    half = 1;
    half = $signed((half << 16) >>> 1);
    exact = ((((((core0_grid0_neuron_lane6_neuron_update6_multiply32_high_high << 17) + (core0_grid0_neuron_lane6_neuron_update6_multiply32_high_low << 0)) + (core0_grid0_neuron_lane6_neuron_update6_multiply32_low_high << 17)) + core0_grid0_neuron_lane6_neuron_update6_multiply32_low_low) << 0) + half);
    core0_grid0_neuron_lane6_neuron_update6_leaked <= $signed(exact >>> 16);
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply33_partial_products
    reg signed [15-1:0] a_high;
    reg signed [14-1:0] b_high;
    reg signed [18-1:0] a_low;
    reg signed [1-1:0] b_low;
    a_high = $signed(core0_grid0_neuron_lane0_neuron_update0_multiply3_a >>> 17);
    b_high = $signed(core0_host_reads0__pick_neuron1_pick53_only >>> 0);
    a_low = (core0_grid0_neuron_lane0_neuron_update0_multiply3_a & 131071);
    b_low = (core0_host_reads0__pick_neuron1_pick53_only & 0);
    core0_grid0_neuron_lane6_neuron_update6_multiply33_high_high <= (a_high * b_high);
    core0_grid0_neuron_lane6_neuron_update6_multiply33_high_low <= (a_high * b_low);
    core0_grid0_neuron_lane6_neuron_update6_multiply33_low_high <= (a_low * b_high);
    core0_grid0_neuron_lane6_neuron_update6_multiply33_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply33_add_and_round
    reg signed [44-1:0] half;
    reg signed [44-1:0] exact;
    half = 1;
    half = $signed((half << 12) >>> 1);
    exact = ((((((core0_grid0_neuron_lane6_neuron_update6_multiply33_high_high << 17) + (core0_grid0_neuron_lane6_neuron_update6_multiply33_high_low << 17)) + (core0_grid0_neuron_lane6_neuron_update6_multiply33_low_high << 0)) + core0_grid0_neuron_lane6_neuron_update6_multiply33_low_low) << 0) + half);
    core0_grid0_neuron_lane6_neuron_update6_fed_back <= $signed(exact >>> 12);
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply34_partial_products
    reg signed [13-1:0] a_high;
    reg signed [10-1:0] b_high;
    reg signed [18-1:0] a_low;
    reg signed [18-1:0] b_low;
    a_high = $signed(core0_grid0_neuron_lane0_neuron_update0_multiply4_a >>> 17);
    b_high = $signed(core0_grid0_machine_lane6_saturate7_result >>> 17);
    a_low = (core0_grid0_neuron_lane0_neuron_update0_multiply4_a & 131071);
    b_low = (core0_grid0_machine_lane6_saturate7_result & 131071);
    core0_grid0_neuron_lane6_neuron_update6_multiply34_high_high <= (a_high * b_high);
    core0_grid0_neuron_lane6_neuron_update6_multiply34_high_low <= (a_high * b_low);
    core0_grid0_neuron_lane6_neuron_update6_multiply34_low_high <= (a_low * b_high);
    core0_grid0_neuron_lane6_neuron_update6_multiply34_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply34_add_and_round
    reg signed [56-1:0] half;
    reg signed [56-1:0] exact;
    half = 1;
    half = $signed((half << 16) >>> 1);
    exact = ((((((core0_grid0_neuron_lane6_neuron_update6_multiply34_high_high << 34) + (core0_grid0_neuron_lane6_neuron_update6_multiply34_high_low << 17)) + (core0_grid0_neuron_lane6_neuron_update6_multiply34_low_high << 17)) + core0_grid0_neuron_lane6_neuron_update6_multiply34_low_low) << 0) + half);
    core0_grid0_neuron_lane6_neuron_update6_pushed <= $signed(exact >>> 16);
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_neuron_update6_delay366_delay367_shift
    core0_grid0_neuron_lane6_neuron_update6_delay366_halfway <= core0_host_reads0__pick_neuron0_pick30_only;
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_neuron_update6_delay366_delay368_shift
    core0_grid0_neuron_lane6_neuron_update6_held <= core0_grid0_neuron_lane6_neuron_update6_delay366_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_neuron_update6_add
    core0_grid0_neuron_lane6_neuron_update6_gathered <= (((core0_grid0_neuron_lane6_neuron_update6_held - core0_grid0_neuron_lane6_neuron_update6_leaked) + core0_grid0_neuron_lane6_neuron_update6_fed_back) - core0_grid0_neuron_lane6_neuron_update6_pushed);
    core0_grid0_neuron_lane6_neuron_update6_kept <= core0_grid0_neuron_lane6_neuron_update6_held;
    if (core0_sequencer0_control_priming) begin
        core0_grid0_neuron_lane6_neuron_update6_moved <= core0_grid0_neuron_lane6_neuron_update6_kept;
    end
    else begin
        core0_grid0_neuron_lane6_neuron_update6_moved <= ((core0_grid0_neuron_lane6_neuron_update6_gathered - core0_grid0_neuron_lane0_neuron_update0_job_bias) - core0_grid0_machine_lane6_multiply31_product);
    end
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_neuron_update6_clamp
    core0_grid0_neuron_lane6_neuron_update6_floor <= (-core0_host_writes0_state_limit_value);
    if ((core0_grid0_neuron_lane6_neuron_update6_moved > core0_host_writes0_state_limit_value)) begin
        core0_grid0_neuron_lane6_new_state <= core0_host_writes0_state_limit_value;
        core0_grid0_neuron_lane6_clamped <= 1'b1;
    end
    else if ((core0_grid0_neuron_lane6_neuron_update6_moved < core0_grid0_neuron_lane6_neuron_update6_floor)) begin
        core0_grid0_neuron_lane6_new_state <= core0_grid0_neuron_lane6_neuron_update6_floor;
        core0_grid0_neuron_lane6_clamped <= 1'b1;
    end
    else begin
        core0_grid0_neuron_lane6_new_state <= core0_grid0_neuron_lane6_neuron_update6_moved;
        core0_grid0_neuron_lane6_clamped <= 1'b0;
    end
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_sigmoid6_fold_over
    reg signed [25-1:0] distance;
    if ((core0_grid0_neuron_lane6_new_state < 0)) begin
        distance = (-core0_grid0_neuron_lane6_new_state);
    end
    else begin
        distance = core0_grid0_neuron_lane6_new_state;
    end
    if (($signed(distance >>> 20) != 0)) begin
        core0_grid0_neuron_lane6_sigmoid6_place <= 65535;
    end
    else begin
        core0_grid0_neuron_lane6_sigmoid6_place <= $signed(distance >>> 4);
    end
    core0_grid0_neuron_lane6_sigmoid6_negative <= (core0_grid0_neuron_lane6_new_state < 0);
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_sigmoid6_look_up
    case (core0_grid0_neuron_lane6_sigmoid6_place[16-1:9])
        0: core0_grid0_neuron_lane6_sigmoid6_fetched <= 1050624;
        1: core0_grid0_neuron_lane6_sigmoid6_fetched <= 1042560;
        2: core0_grid0_neuron_lane6_sigmoid6_fetched <= 1026303;
        3: core0_grid0_neuron_lane6_sigmoid6_fetched <= 1001852;
        4: core0_grid0_neuron_lane6_sigmoid6_fetched <= 969206;
        5: core0_grid0_neuron_lane6_sigmoid6_fetched <= 936556;
        6: core0_grid0_neuron_lane6_sigmoid6_fetched <= 895710;
        7: core0_grid0_neuron_lane6_sigmoid6_fetched <= 846667;
        8: core0_grid0_neuron_lane6_sigmoid6_fetched <= 805810;
        9: core0_grid0_neuron_lane6_sigmoid6_fetched <= 756756;
        10: core0_grid0_neuron_lane6_sigmoid6_fetched <= 699504;
        11: core0_grid0_neuron_lane6_sigmoid6_fetched <= 658629;
        12: core0_grid0_neuron_lane6_sigmoid6_fetched <= 601365;
        13: core0_grid0_neuron_lane6_sigmoid6_fetched <= 560478;
        14: core0_grid0_neuron_lane6_sigmoid6_fetched <= 503202;
        15: core0_grid0_neuron_lane6_sigmoid6_fetched <= 470495;
        16: core0_grid0_neuron_lane6_sigmoid6_fetched <= 421400;
        17: core0_grid0_neuron_lane6_sigmoid6_fetched <= 380491;
        18: core0_grid0_neuron_lane6_sigmoid6_fetched <= 347769;
        19: core0_grid0_neuron_lane6_sigmoid6_fetched <= 315043;
        20: core0_grid0_neuron_lane6_sigmoid6_fetched <= 282313;
        21: core0_grid0_neuron_lane6_sigmoid6_fetched <= 257771;
        22: core0_grid0_neuron_lane6_sigmoid6_fetched <= 225034;
        23: core0_grid0_neuron_lane6_sigmoid6_fetched <= 208677;
        24: core0_grid0_neuron_lane6_sigmoid6_fetched <= 184126;
        25: core0_grid0_neuron_lane6_sigmoid6_fetched <= 159572;
        26: core0_grid0_neuron_lane6_sigmoid6_fetched <= 143207;
        27: core0_grid0_neuron_lane6_sigmoid6_fetched <= 135032;
        28: core0_grid0_neuron_lane6_sigmoid6_fetched <= 118664;
        29: core0_grid0_neuron_lane6_sigmoid6_fetched <= 102294;
        30: core0_grid0_neuron_lane6_sigmoid6_fetched <= 94114;
        31: core0_grid0_neuron_lane6_sigmoid6_fetched <= 77741;
        32: core0_grid0_neuron_lane6_sigmoid6_fetched <= 77750;
        33: core0_grid0_neuron_lane6_sigmoid6_fetched <= 61375;
        34: core0_grid0_neuron_lane6_sigmoid6_fetched <= 61382;
        35: core0_grid0_neuron_lane6_sigmoid6_fetched <= 53197;
        36: core0_grid0_neuron_lane6_sigmoid6_fetched <= 45011;
        37: core0_grid0_neuron_lane6_sigmoid6_fetched <= 45016;
        38: core0_grid0_neuron_lane6_sigmoid6_fetched <= 36829;
        39: core0_grid0_neuron_lane6_sigmoid6_fetched <= 36833;
        40: core0_grid0_neuron_lane6_sigmoid6_fetched <= 28645;
        41: core0_grid0_neuron_lane6_sigmoid6_fetched <= 28648;
        42: core0_grid0_neuron_lane6_sigmoid6_fetched <= 20459;
        43: core0_grid0_neuron_lane6_sigmoid6_fetched <= 20461;
        44: core0_grid0_neuron_lane6_sigmoid6_fetched <= 20463;
        45: core0_grid0_neuron_lane6_sigmoid6_fetched <= 20465;
        46: core0_grid0_neuron_lane6_sigmoid6_fetched <= 20467;
        47: core0_grid0_neuron_lane6_sigmoid6_fetched <= 12277;
        48: core0_grid0_neuron_lane6_sigmoid6_fetched <= 12278;
        49: core0_grid0_neuron_lane6_sigmoid6_fetched <= 12279;
        50: core0_grid0_neuron_lane6_sigmoid6_fetched <= 12280;
        51: core0_grid0_neuron_lane6_sigmoid6_fetched <= 12281;
        52: core0_grid0_neuron_lane6_sigmoid6_fetched <= 12282;
        53: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4091;
        54: core0_grid0_neuron_lane6_sigmoid6_fetched <= 12283;
        55: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4092;
        56: core0_grid0_neuron_lane6_sigmoid6_fetched <= 12284;
        57: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4093;
        58: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4093;
        59: core0_grid0_neuron_lane6_sigmoid6_fetched <= 12285;
        60: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4094;
        61: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4094;
        62: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4094;
        63: core0_grid0_neuron_lane6_sigmoid6_fetched <= 12286;
        64: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4095;
        65: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4095;
        66: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4095;
        67: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4095;
        68: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4095;
        69: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4095;
        70: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4095;
        71: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4095;
        72: core0_grid0_neuron_lane6_sigmoid6_fetched <= 12287;
        73: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        74: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        75: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        76: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        77: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        78: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        79: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        80: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        81: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        82: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        83: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        84: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        85: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        86: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        87: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        88: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        89: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        90: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        91: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        92: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        93: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        94: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        95: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        96: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        97: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        98: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        99: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        100: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        101: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        102: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        103: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        104: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        105: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        106: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        107: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        108: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        109: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        110: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        111: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        112: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        113: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        114: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        115: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        116: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        117: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        118: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        119: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        120: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        121: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        122: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        123: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        124: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        125: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        126: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
        default: core0_grid0_neuron_lane6_sigmoid6_fetched <= 4096;
    endcase
    core0_grid0_neuron_lane6_sigmoid6_chord <= core0_grid0_neuron_lane6_sigmoid6_fetched;
    core0_grid0_neuron_lane6_sigmoid6_early_offset <= core0_grid0_neuron_lane6_sigmoid6_place[9-1:0];
    core0_grid0_neuron_lane6_sigmoid6_offset <= core0_grid0_neuron_lane6_sigmoid6_early_offset;
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_sigmoid6_interpolate
    reg signed [9-1:0] slope;
    slope = core0_grid0_neuron_lane6_sigmoid6_chord[21-1:13];
    core0_grid0_neuron_lane6_sigmoid6_base <= core0_grid0_neuron_lane6_sigmoid6_chord[13-1:0];
    core0_grid0_neuron_lane6_sigmoid6_rise <= ((slope * core0_grid0_neuron_lane6_sigmoid6_offset) + 256);
    core0_grid0_neuron_lane6_sigmoid6_upper_half <= (core0_grid0_neuron_lane6_sigmoid6_base + $signed(core0_grid0_neuron_lane6_sigmoid6_rise >>> 9));
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_sigmoid6_mirror
    if ((!core0_grid0_neuron_lane6_sigmoid6_was_active)) begin
        core0_grid0_neuron_lane6_ram20_written <= 0;
    end
    else if (core0_grid0_neuron_lane6_sigmoid6_was_negative) begin
        core0_grid0_neuron_lane6_ram20_written <= (4096 - core0_grid0_neuron_lane6_sigmoid6_upper_half);
    end
    else begin
        core0_grid0_neuron_lane6_ram20_written <= core0_grid0_neuron_lane6_sigmoid6_upper_half;
    end
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_sigmoid6_delay369_delay370_delay371_shift
    core0_grid0_neuron_lane6_sigmoid6_delay369_delay370_halfway <= core0_grid0_neuron_lane6_sigmoid6_negative;
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_sigmoid6_delay369_delay370_delay372_shift
    core0_grid0_neuron_lane6_sigmoid6_delay369_halfway <= core0_grid0_neuron_lane6_sigmoid6_delay369_delay370_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_sigmoid6_delay369_delay373_delay374_shift
    core0_grid0_neuron_lane6_sigmoid6_delay369_delay373_halfway <= core0_grid0_neuron_lane6_sigmoid6_delay369_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_sigmoid6_delay369_delay373_delay375_shift
    core0_grid0_neuron_lane6_sigmoid6_was_negative <= core0_grid0_neuron_lane6_sigmoid6_delay369_delay373_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_sigmoid6_delay376_delay377_delay378_shift
    core0_grid0_neuron_lane6_sigmoid6_delay376_delay377_halfway <= core0_grid0_neuron_lane6_active;
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_sigmoid6_delay376_delay377_delay379_shift
    core0_grid0_neuron_lane6_sigmoid6_delay376_halfway <= core0_grid0_neuron_lane6_sigmoid6_delay376_delay377_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_sigmoid6_delay376_delay380_delay381_shift
    core0_grid0_neuron_lane6_sigmoid6_delay376_delay380_halfway <= core0_grid0_neuron_lane6_sigmoid6_delay376_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_sigmoid6_delay376_delay380_delay382_delay383_shift
    core0_grid0_neuron_lane6_sigmoid6_delay376_delay380_delay382_halfway <= core0_grid0_neuron_lane6_sigmoid6_delay376_delay380_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_sigmoid6_delay376_delay380_delay382_delay384_shift
    core0_grid0_neuron_lane6_sigmoid6_was_active <= core0_grid0_neuron_lane6_sigmoid6_delay376_delay380_delay382_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_multiply35_partial_products
    reg signed [17-1:0] a_high;
    reg signed [14-1:0] b_high;
    reg signed [1-1:0] a_low;
    reg signed [1-1:0] b_low;
    a_high = $signed(core0_grid0_neuron_lane0_multiply5_a >>> 0);
    b_high = $signed(core0_grid0_neuron_lane6_ram20_written >>> 0);
    a_low = (core0_grid0_neuron_lane0_multiply5_a & 0);
    b_low = (core0_grid0_neuron_lane6_ram20_written & 0);
    core0_grid0_neuron_lane6_multiply35_high_high <= (a_high * b_high);
    core0_grid0_neuron_lane6_multiply35_high_low <= (a_high * b_low);
    core0_grid0_neuron_lane6_multiply35_low_high <= (a_low * b_high);
    core0_grid0_neuron_lane6_multiply35_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_multiply35_add_and_round
    reg signed [30-1:0] half;
    reg signed [30-1:0] exact;
    half = 1;
    half = $signed((half << 12) >>> 1);
    exact = ((((((core0_grid0_neuron_lane6_multiply35_high_high << 0) + (core0_grid0_neuron_lane6_multiply35_high_low << 0)) + (core0_grid0_neuron_lane6_multiply35_low_high << 0)) + core0_grid0_neuron_lane6_multiply35_low_low) << 0) + half);
    core0_grid0_machine_lane6_load_sums6_adder_tree6_delay365_source <= $signed(exact >>> 12);
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_delay385_delay386_delay387_shift
    core0_grid0_neuron_lane6_delay385_delay386_halfway <= core0_grid0_neuron_lane6_on;
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_delay385_delay386_delay388_shift
    core0_grid0_neuron_lane6_delay385_halfway <= core0_grid0_neuron_lane6_delay385_delay386_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_delay385_delay389_delay390_shift
    core0_grid0_neuron_lane6_delay385_delay389_halfway <= core0_grid0_neuron_lane6_delay385_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_delay385_delay389_delay391_delay392_shift
    core0_grid0_neuron_lane6_delay385_delay389_delay391_halfway <= core0_grid0_neuron_lane6_delay385_delay389_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_delay385_delay389_delay391_delay393_shift
    core0_grid0_neuron_lane6_delay385_target <= core0_grid0_neuron_lane6_delay385_delay389_delay391_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_delay394_delay395_delay396_shift
    core0_grid0_neuron_lane6_delay394_delay395_halfway <= core0_grid0_neuron_lane6_soft;
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_delay394_delay395_delay397_shift
    core0_grid0_neuron_lane6_delay394_halfway <= core0_grid0_neuron_lane6_delay394_delay395_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_delay394_delay398_delay399_shift
    core0_grid0_neuron_lane6_delay394_delay398_halfway <= core0_grid0_neuron_lane6_delay394_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_delay394_delay398_delay400_delay401_shift
    core0_grid0_neuron_lane6_delay394_delay398_delay400_halfway <= core0_grid0_neuron_lane6_delay394_delay398_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_delay394_delay398_delay400_delay402_shift
    core0_grid0_neuron_lane6_delay394_target <= core0_grid0_neuron_lane6_delay394_delay398_delay400_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_delay403_delay404_delay405_shift
    core0_grid0_neuron_lane6_delay403_delay404_halfway <= core0_grid0_neuron_lane6_saturated;
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_delay403_delay404_delay406_shift
    core0_grid0_neuron_lane6_delay403_halfway <= core0_grid0_neuron_lane6_delay403_delay404_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_delay403_delay407_delay408_shift
    core0_grid0_neuron_lane6_delay403_delay407_halfway <= core0_grid0_neuron_lane6_delay403_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_delay403_delay407_delay409_delay410_shift
    core0_grid0_neuron_lane6_delay403_delay407_delay409_halfway <= core0_grid0_neuron_lane6_delay403_delay407_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_delay403_delay407_delay409_delay411_shift
    core0_grid0_neuron_lane6_delay403_target <= core0_grid0_neuron_lane6_delay403_delay407_delay409_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_write_back
    core0_grid0_neuron_lane6_active <= (core0__tag_line0_follow8_delay69_target && (core0__tag_line0_follow8_later_jobs_left > 0) && (core0__tag_line0_follow8_later_machines_left > 6));
    if (core0_seed_write) begin
        core0_grid0_neuron_lane6_write <= ((core0_host_reads0_delay39_source == 6) && (core0_host_reads0_delay35_source == 0));
        core0_grid0_neuron_lane6_write_at <= core0_find_place0_place_word;
        core0_grid0_neuron_lane6_written <= core0_seed_state;
    end
    else begin
        core0_grid0_neuron_lane6_write <= core0_grid0_neuron_lane6_active;
        core0_grid0_neuron_lane6_write_at <= core0__tag_line0_follow9_later_word;
        core0_grid0_neuron_lane6_written <= core0_grid0_neuron_lane6_new_state;
    end
end


always @(posedge clk) begin: core0_grid0_neuron_lane6_judge
    core0_grid0_neuron_lane6_low_margin <= (-core0_host_writes0_margin_value);
    core0_grid0_neuron_lane6_on <= 0;
    core0_grid0_neuron_lane6_soft <= 0;
    core0_grid0_neuron_lane6_saturated <= 0;
    if (core0_grid0_neuron_lane6_active) begin
        if ((core0_grid0_neuron_lane6_new_state >= 0)) begin
            core0_grid0_neuron_lane6_on <= 1;
        end
        if (((core0_grid0_neuron_lane6_new_state < core0_host_writes0_margin_value) && (core0_grid0_neuron_lane6_new_state > core0_grid0_neuron_lane6_low_margin))) begin
            core0_grid0_neuron_lane6_soft <= 1;
        end
        if ((core0_grid0_neuron_lane6_clamped && (!core0_sequencer0_control_priming) && (core0_host_writes0_state_limit_value == 8388607))) begin
            core0_grid0_neuron_lane6_saturated <= 1;
        end
    end
end



assign core0_grid0_machine_lane7_load_sums7_group_sum = core0_grid0_machine_lane7_load_sums7_adder_tree7_delay412_source;


always @(posedge clk) begin: core0_grid0_machine_lane7_load_sums7_ram21_access
    if (core0_grid0_machine_lane7_load_sums7_write) begin
        core0_grid0_machine_lane7_load_sums7_ram21_words[core0__tag_line0_follow18_later_fold] <= core0_grid0_machine_lane7_load_sums7_latest;
    end
    core0_grid0_machine_lane7_load_sums7_ram21_fetched <= core0_grid0_machine_lane7_load_sums7_ram21_words[core0__tag_line0_sweep0_tag_fold];
    core0_grid0_machine_lane7_load <= core0_grid0_machine_lane7_load_sums7_ram21_fetched;
end


always @(posedge clk) begin: core0_grid0_machine_lane7_load_sums7_add
    reg signed [24-1:0] total;
    if (core0__tag_line0_follow17_delay78_target) begin
        if (core0__tag_line0_follow17_later_first_group) begin
            total = core0_grid0_machine_lane7_load_sums7_group_sum;
        end
        else begin
            total = (core0_grid0_machine_lane7_load_sums7_running[core0__tag_line0_follow17_later_fold] + core0_grid0_machine_lane7_load_sums7_group_sum);
        end
        core0_grid0_machine_lane7_load_sums7_running[core0__tag_line0_follow17_later_fold] <= total;
        core0_grid0_machine_lane7_load_sums7_latest <= total;
    end
    core0_grid0_machine_lane7_load_sums7_write <= (core0__tag_line0_follow17_delay78_target && core0__tag_line0_follow17_later_last_group);
end


always @(posedge clk) begin: core0_grid0_machine_lane7_saturate8_cut
    if (($signed(core0_grid0_machine_lane7_positive >>> 26) > 0)) begin
        core0_grid0_machine_lane7_saturate8_result <= 67108863;
        core0_grid0_machine_lane7_cut <= 1;
    end
    else if ((($signed(core0_grid0_machine_lane7_positive >>> 26) + 1) < 0)) begin
        core0_grid0_machine_lane7_saturate8_result <= ((-1) - 67108863);
        core0_grid0_machine_lane7_cut <= 1;
    end
    else begin
        core0_grid0_machine_lane7_saturate8_result <= core0_grid0_machine_lane7_positive;
        core0_grid0_machine_lane7_cut <= 0;
    end
end


always @(posedge clk) begin: core0_grid0_machine_lane7_multiply36_partial_products
    reg signed [11-1:0] a_high;
    reg signed [5-1:0] b_high;
    reg signed [1-1:0] a_low;
    reg signed [1-1:0] b_low;
    a_high = $signed(core0_host_writes0_tie_break_value >>> 0);
    b_high = $signed(core0_grid0_machine_lane7_machine >>> 0);
    a_low = (core0_host_writes0_tie_break_value & 0);
    b_low = (core0_grid0_machine_lane7_machine & 0);
    core0_grid0_machine_lane7_multiply36_high_high <= (a_high * b_high);
    core0_grid0_machine_lane7_multiply36_high_low <= (a_high * b_low);
    core0_grid0_machine_lane7_multiply36_low_high <= (a_low * b_high);
    core0_grid0_machine_lane7_multiply36_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_machine_lane7_multiply36_add_and_round
    reg signed [15-1:0] half;
    reg signed [15-1:0] exact;
    half = 1;
    half = $signed((half << 0) >>> 1);
    exact = ((((((core0_grid0_machine_lane7_multiply36_high_high << 0) + (core0_grid0_machine_lane7_multiply36_high_low << 0)) + (core0_grid0_machine_lane7_multiply36_low_high << 0)) + core0_grid0_machine_lane7_multiply36_low_low) << 0) + half);
    core0_grid0_machine_lane7_multiply36_product <= $signed(exact >>> 0);
end


always @(posedge clk) begin: core0_grid0_machine_lane7_rectify
    core0_grid0_machine_lane7_excess <= (core0_grid0_machine_lane7_load - core0_makespan);
    if ((core0__tag_line0_follow2_delay63_target && (core0__tag_line0_follow2_later_machines_left > 7) && (!core0_sequencer0_control_priming) && (core0_grid0_machine_lane7_excess > 0))) begin
        core0_grid0_machine_lane7_positive <= core0_grid0_machine_lane7_excess;
    end
    else begin
        core0_grid0_machine_lane7_positive <= 0;
    end
    if ((core0__tag_line0_follow4_delay65_target && core0__tag_line0_follow4_later_first_group)) begin
        core0_grid0_machine_lane7_saturated <= core0_grid0_machine_lane7_cut;
    end
    else begin
        core0_grid0_machine_lane7_saturated <= 0;
    end
    core0_grid0_machine_lane7_machine <= (core0__tag_line0_follow4_later_first_machine + 7);
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_ram22_access
    if (core0_grid0_neuron_lane7_write) begin
        core0_grid0_neuron_lane7_ram22_words[core0_grid0_neuron_lane7_write_at] <= core0_grid0_neuron_lane7_written;
    end
    core0_grid0_neuron_lane7_ram22_fetched <= core0_grid0_neuron_lane7_ram22_words[core0_grid0_read_at];
    core0_host_reads0__pick_neuron0_pick31_only <= core0_grid0_neuron_lane7_ram22_fetched;
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_ram23_access
    if (core0__tag_line0_follow15_delay76_target) begin
        core0_grid0_neuron_lane7_ram23_words[core0__tag_line0_follow15_later_word] <= core0_grid0_neuron_lane7_ram23_written;
    end
    core0_grid0_neuron_lane7_ram23_fetched <= core0_grid0_neuron_lane7_ram23_words[core0_grid0_read_at];
    core0_host_reads0__pick_neuron1_pick54_only <= core0_grid0_neuron_lane7_ram23_fetched;
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply37_partial_products
    reg signed [17-1:0] a_high;
    reg signed [7-1:0] b_high;
    reg signed [1-1:0] a_low;
    reg signed [18-1:0] b_low;
    a_high = $signed(core0_host_writes0_leak_value >>> 0);
    b_high = $signed(core0_host_reads0__pick_neuron0_pick31_only >>> 17);
    a_low = (core0_host_writes0_leak_value & 0);
    b_low = (core0_host_reads0__pick_neuron0_pick31_only & 131071);
    core0_grid0_neuron_lane7_neuron_update7_multiply37_high_high <= (a_high * b_high);
    core0_grid0_neuron_lane7_neuron_update7_multiply37_high_low <= (a_high * b_low);
    core0_grid0_neuron_lane7_neuron_update7_multiply37_low_high <= (a_low * b_high);
    core0_grid0_neuron_lane7_neuron_update7_multiply37_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply37_add_and_round
    reg signed [40-1:0] half;
    reg signed [40-1:0] exact;
    half = 1;
    half = $signed((half << 16) >>> 1);
    exact = ((((((core0_grid0_neuron_lane7_neuron_update7_multiply37_high_high << 17) + (core0_grid0_neuron_lane7_neuron_update7_multiply37_high_low << 0)) + (core0_grid0_neuron_lane7_neuron_update7_multiply37_low_high << 17)) + core0_grid0_neuron_lane7_neuron_update7_multiply37_low_low) << 0) + half);
    core0_grid0_neuron_lane7_neuron_update7_leaked <= $signed(exact >>> 16);
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply38_partial_products
    reg signed [15-1:0] a_high;
    reg signed [14-1:0] b_high;
    reg signed [18-1:0] a_low;
    reg signed [1-1:0] b_low;
    a_high = $signed(core0_grid0_neuron_lane0_neuron_update0_multiply3_a >>> 17);
    b_high = $signed(core0_host_reads0__pick_neuron1_pick54_only >>> 0);
    a_low = (core0_grid0_neuron_lane0_neuron_update0_multiply3_a & 131071);
    b_low = (core0_host_reads0__pick_neuron1_pick54_only & 0);
    core0_grid0_neuron_lane7_neuron_update7_multiply38_high_high <= (a_high * b_high);
    core0_grid0_neuron_lane7_neuron_update7_multiply38_high_low <= (a_high * b_low);
    core0_grid0_neuron_lane7_neuron_update7_multiply38_low_high <= (a_low * b_high);
    core0_grid0_neuron_lane7_neuron_update7_multiply38_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply38_add_and_round
    reg signed [44-1:0] half;
    reg signed [44-1:0] exact;
    half = 1;
    half = $signed((half << 12) >>> 1);
    exact = ((((((core0_grid0_neuron_lane7_neuron_update7_multiply38_high_high << 17) + (core0_grid0_neuron_lane7_neuron_update7_multiply38_high_low << 17)) + (core0_grid0_neuron_lane7_neuron_update7_multiply38_low_high << 0)) + core0_grid0_neuron_lane7_neuron_update7_multiply38_low_low) << 0) + half);
    core0_grid0_neuron_lane7_neuron_update7_fed_back <= $signed(exact >>> 12);
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply39_partial_products
    reg signed [13-1:0] a_high;
    reg signed [10-1:0] b_high;
    reg signed [18-1:0] a_low;
    reg signed [18-1:0] b_low;
    a_high = $signed(core0_grid0_neuron_lane0_neuron_update0_multiply4_a >>> 17);
    b_high = $signed(core0_grid0_machine_lane7_saturate8_result >>> 17);
    a_low = (core0_grid0_neuron_lane0_neuron_update0_multiply4_a & 131071);
    b_low = (core0_grid0_machine_lane7_saturate8_result & 131071);
    core0_grid0_neuron_lane7_neuron_update7_multiply39_high_high <= (a_high * b_high);
    core0_grid0_neuron_lane7_neuron_update7_multiply39_high_low <= (a_high * b_low);
    core0_grid0_neuron_lane7_neuron_update7_multiply39_low_high <= (a_low * b_high);
    core0_grid0_neuron_lane7_neuron_update7_multiply39_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply39_add_and_round
    reg signed [56-1:0] half;
    reg signed [56-1:0] exact;
    half = 1;
    half = $signed((half << 16) >>> 1);
    exact = ((((((core0_grid0_neuron_lane7_neuron_update7_multiply39_high_high << 34) + (core0_grid0_neuron_lane7_neuron_update7_multiply39_high_low << 17)) + (core0_grid0_neuron_lane7_neuron_update7_multiply39_low_high << 17)) + core0_grid0_neuron_lane7_neuron_update7_multiply39_low_low) << 0) + half);
    core0_grid0_neuron_lane7_neuron_update7_pushed <= $signed(exact >>> 16);
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_neuron_update7_delay413_delay414_shift
    core0_grid0_neuron_lane7_neuron_update7_delay413_halfway <= core0_host_reads0__pick_neuron0_pick31_only;
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_neuron_update7_delay413_delay415_shift
    core0_grid0_neuron_lane7_neuron_update7_held <= core0_grid0_neuron_lane7_neuron_update7_delay413_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_neuron_update7_add
    core0_grid0_neuron_lane7_neuron_update7_gathered <= (((core0_grid0_neuron_lane7_neuron_update7_held - core0_grid0_neuron_lane7_neuron_update7_leaked) + core0_grid0_neuron_lane7_neuron_update7_fed_back) - core0_grid0_neuron_lane7_neuron_update7_pushed);
    core0_grid0_neuron_lane7_neuron_update7_kept <= core0_grid0_neuron_lane7_neuron_update7_held;
    if (core0_sequencer0_control_priming) begin
        core0_grid0_neuron_lane7_neuron_update7_moved <= core0_grid0_neuron_lane7_neuron_update7_kept;
    end
    else begin
        core0_grid0_neuron_lane7_neuron_update7_moved <= ((core0_grid0_neuron_lane7_neuron_update7_gathered - core0_grid0_neuron_lane0_neuron_update0_job_bias) - core0_grid0_machine_lane7_multiply36_product);
    end
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_neuron_update7_clamp
    core0_grid0_neuron_lane7_neuron_update7_floor <= (-core0_host_writes0_state_limit_value);
    if ((core0_grid0_neuron_lane7_neuron_update7_moved > core0_host_writes0_state_limit_value)) begin
        core0_grid0_neuron_lane7_new_state <= core0_host_writes0_state_limit_value;
        core0_grid0_neuron_lane7_clamped <= 1'b1;
    end
    else if ((core0_grid0_neuron_lane7_neuron_update7_moved < core0_grid0_neuron_lane7_neuron_update7_floor)) begin
        core0_grid0_neuron_lane7_new_state <= core0_grid0_neuron_lane7_neuron_update7_floor;
        core0_grid0_neuron_lane7_clamped <= 1'b1;
    end
    else begin
        core0_grid0_neuron_lane7_new_state <= core0_grid0_neuron_lane7_neuron_update7_moved;
        core0_grid0_neuron_lane7_clamped <= 1'b0;
    end
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_sigmoid7_fold_over
    reg signed [25-1:0] distance;
    if ((core0_grid0_neuron_lane7_new_state < 0)) begin
        distance = (-core0_grid0_neuron_lane7_new_state);
    end
    else begin
        distance = core0_grid0_neuron_lane7_new_state;
    end
    if (($signed(distance >>> 20) != 0)) begin
        core0_grid0_neuron_lane7_sigmoid7_place <= 65535;
    end
    else begin
        core0_grid0_neuron_lane7_sigmoid7_place <= $signed(distance >>> 4);
    end
    core0_grid0_neuron_lane7_sigmoid7_negative <= (core0_grid0_neuron_lane7_new_state < 0);
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_sigmoid7_look_up
    case (core0_grid0_neuron_lane7_sigmoid7_place[16-1:9])
        0: core0_grid0_neuron_lane7_sigmoid7_fetched <= 1050624;
        1: core0_grid0_neuron_lane7_sigmoid7_fetched <= 1042560;
        2: core0_grid0_neuron_lane7_sigmoid7_fetched <= 1026303;
        3: core0_grid0_neuron_lane7_sigmoid7_fetched <= 1001852;
        4: core0_grid0_neuron_lane7_sigmoid7_fetched <= 969206;
        5: core0_grid0_neuron_lane7_sigmoid7_fetched <= 936556;
        6: core0_grid0_neuron_lane7_sigmoid7_fetched <= 895710;
        7: core0_grid0_neuron_lane7_sigmoid7_fetched <= 846667;
        8: core0_grid0_neuron_lane7_sigmoid7_fetched <= 805810;
        9: core0_grid0_neuron_lane7_sigmoid7_fetched <= 756756;
        10: core0_grid0_neuron_lane7_sigmoid7_fetched <= 699504;
        11: core0_grid0_neuron_lane7_sigmoid7_fetched <= 658629;
        12: core0_grid0_neuron_lane7_sigmoid7_fetched <= 601365;
        13: core0_grid0_neuron_lane7_sigmoid7_fetched <= 560478;
        14: core0_grid0_neuron_lane7_sigmoid7_fetched <= 503202;
        15: core0_grid0_neuron_lane7_sigmoid7_fetched <= 470495;
        16: core0_grid0_neuron_lane7_sigmoid7_fetched <= 421400;
        17: core0_grid0_neuron_lane7_sigmoid7_fetched <= 380491;
        18: core0_grid0_neuron_lane7_sigmoid7_fetched <= 347769;
        19: core0_grid0_neuron_lane7_sigmoid7_fetched <= 315043;
        20: core0_grid0_neuron_lane7_sigmoid7_fetched <= 282313;
        21: core0_grid0_neuron_lane7_sigmoid7_fetched <= 257771;
        22: core0_grid0_neuron_lane7_sigmoid7_fetched <= 225034;
        23: core0_grid0_neuron_lane7_sigmoid7_fetched <= 208677;
        24: core0_grid0_neuron_lane7_sigmoid7_fetched <= 184126;
        25: core0_grid0_neuron_lane7_sigmoid7_fetched <= 159572;
        26: core0_grid0_neuron_lane7_sigmoid7_fetched <= 143207;
        27: core0_grid0_neuron_lane7_sigmoid7_fetched <= 135032;
        28: core0_grid0_neuron_lane7_sigmoid7_fetched <= 118664;
        29: core0_grid0_neuron_lane7_sigmoid7_fetched <= 102294;
        30: core0_grid0_neuron_lane7_sigmoid7_fetched <= 94114;
        31: core0_grid0_neuron_lane7_sigmoid7_fetched <= 77741;
        32: core0_grid0_neuron_lane7_sigmoid7_fetched <= 77750;
        33: core0_grid0_neuron_lane7_sigmoid7_fetched <= 61375;
        34: core0_grid0_neuron_lane7_sigmoid7_fetched <= 61382;
        35: core0_grid0_neuron_lane7_sigmoid7_fetched <= 53197;
        36: core0_grid0_neuron_lane7_sigmoid7_fetched <= 45011;
        37: core0_grid0_neuron_lane7_sigmoid7_fetched <= 45016;
        38: core0_grid0_neuron_lane7_sigmoid7_fetched <= 36829;
        39: core0_grid0_neuron_lane7_sigmoid7_fetched <= 36833;
        40: core0_grid0_neuron_lane7_sigmoid7_fetched <= 28645;
        41: core0_grid0_neuron_lane7_sigmoid7_fetched <= 28648;
        42: core0_grid0_neuron_lane7_sigmoid7_fetched <= 20459;
        43: core0_grid0_neuron_lane7_sigmoid7_fetched <= 20461;
        44: core0_grid0_neuron_lane7_sigmoid7_fetched <= 20463;
        45: core0_grid0_neuron_lane7_sigmoid7_fetched <= 20465;
        46: core0_grid0_neuron_lane7_sigmoid7_fetched <= 20467;
        47: core0_grid0_neuron_lane7_sigmoid7_fetched <= 12277;
        48: core0_grid0_neuron_lane7_sigmoid7_fetched <= 12278;
        49: core0_grid0_neuron_lane7_sigmoid7_fetched <= 12279;
        50: core0_grid0_neuron_lane7_sigmoid7_fetched <= 12280;
        51: core0_grid0_neuron_lane7_sigmoid7_fetched <= 12281;
        52: core0_grid0_neuron_lane7_sigmoid7_fetched <= 12282;
        53: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4091;
        54: core0_grid0_neuron_lane7_sigmoid7_fetched <= 12283;
        55: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4092;
        56: core0_grid0_neuron_lane7_sigmoid7_fetched <= 12284;
        57: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4093;
        58: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4093;
        59: core0_grid0_neuron_lane7_sigmoid7_fetched <= 12285;
        60: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4094;
        61: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4094;
        62: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4094;
        63: core0_grid0_neuron_lane7_sigmoid7_fetched <= 12286;
        64: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4095;
        65: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4095;
        66: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4095;
        67: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4095;
        68: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4095;
        69: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4095;
        70: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4095;
        71: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4095;
        72: core0_grid0_neuron_lane7_sigmoid7_fetched <= 12287;
        73: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        74: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        75: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        76: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        77: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        78: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        79: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        80: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        81: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        82: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        83: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        84: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        85: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        86: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        87: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        88: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        89: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        90: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        91: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        92: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        93: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        94: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        95: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        96: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        97: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        98: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        99: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        100: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        101: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        102: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        103: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        104: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        105: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        106: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        107: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        108: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        109: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        110: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        111: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        112: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        113: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        114: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        115: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        116: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        117: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        118: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        119: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        120: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        121: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        122: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        123: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        124: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        125: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        126: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
        default: core0_grid0_neuron_lane7_sigmoid7_fetched <= 4096;
    endcase
    core0_grid0_neuron_lane7_sigmoid7_chord <= core0_grid0_neuron_lane7_sigmoid7_fetched;
    core0_grid0_neuron_lane7_sigmoid7_early_offset <= core0_grid0_neuron_lane7_sigmoid7_place[9-1:0];
    core0_grid0_neuron_lane7_sigmoid7_offset <= core0_grid0_neuron_lane7_sigmoid7_early_offset;
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_sigmoid7_interpolate
    reg signed [9-1:0] slope;
    slope = core0_grid0_neuron_lane7_sigmoid7_chord[21-1:13];
    core0_grid0_neuron_lane7_sigmoid7_base <= core0_grid0_neuron_lane7_sigmoid7_chord[13-1:0];
    core0_grid0_neuron_lane7_sigmoid7_rise <= ((slope * core0_grid0_neuron_lane7_sigmoid7_offset) + 256);
    core0_grid0_neuron_lane7_sigmoid7_upper_half <= (core0_grid0_neuron_lane7_sigmoid7_base + $signed(core0_grid0_neuron_lane7_sigmoid7_rise >>> 9));
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_sigmoid7_mirror
    if ((!core0_grid0_neuron_lane7_sigmoid7_was_active)) begin
        core0_grid0_neuron_lane7_ram23_written <= 0;
    end
    else if (core0_grid0_neuron_lane7_sigmoid7_was_negative) begin
        core0_grid0_neuron_lane7_ram23_written <= (4096 - core0_grid0_neuron_lane7_sigmoid7_upper_half);
    end
    else begin
        core0_grid0_neuron_lane7_ram23_written <= core0_grid0_neuron_lane7_sigmoid7_upper_half;
    end
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_sigmoid7_delay416_delay417_delay418_shift
    core0_grid0_neuron_lane7_sigmoid7_delay416_delay417_halfway <= core0_grid0_neuron_lane7_sigmoid7_negative;
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_sigmoid7_delay416_delay417_delay419_shift
    core0_grid0_neuron_lane7_sigmoid7_delay416_halfway <= core0_grid0_neuron_lane7_sigmoid7_delay416_delay417_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_sigmoid7_delay416_delay420_delay421_shift
    core0_grid0_neuron_lane7_sigmoid7_delay416_delay420_halfway <= core0_grid0_neuron_lane7_sigmoid7_delay416_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_sigmoid7_delay416_delay420_delay422_shift
    core0_grid0_neuron_lane7_sigmoid7_was_negative <= core0_grid0_neuron_lane7_sigmoid7_delay416_delay420_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_sigmoid7_delay423_delay424_delay425_shift
    core0_grid0_neuron_lane7_sigmoid7_delay423_delay424_halfway <= core0_grid0_neuron_lane7_active;
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_sigmoid7_delay423_delay424_delay426_shift
    core0_grid0_neuron_lane7_sigmoid7_delay423_halfway <= core0_grid0_neuron_lane7_sigmoid7_delay423_delay424_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_sigmoid7_delay423_delay427_delay428_shift
    core0_grid0_neuron_lane7_sigmoid7_delay423_delay427_halfway <= core0_grid0_neuron_lane7_sigmoid7_delay423_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_sigmoid7_delay423_delay427_delay429_delay430_shift
    core0_grid0_neuron_lane7_sigmoid7_delay423_delay427_delay429_halfway <= core0_grid0_neuron_lane7_sigmoid7_delay423_delay427_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_sigmoid7_delay423_delay427_delay429_delay431_shift
    core0_grid0_neuron_lane7_sigmoid7_was_active <= core0_grid0_neuron_lane7_sigmoid7_delay423_delay427_delay429_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_multiply40_partial_products
    reg signed [17-1:0] a_high;
    reg signed [14-1:0] b_high;
    reg signed [1-1:0] a_low;
    reg signed [1-1:0] b_low;
    a_high = $signed(core0_grid0_neuron_lane0_multiply5_a >>> 0);
    b_high = $signed(core0_grid0_neuron_lane7_ram23_written >>> 0);
    a_low = (core0_grid0_neuron_lane0_multiply5_a & 0);
    b_low = (core0_grid0_neuron_lane7_ram23_written & 0);
    core0_grid0_neuron_lane7_multiply40_high_high <= (a_high * b_high);
    core0_grid0_neuron_lane7_multiply40_high_low <= (a_high * b_low);
    core0_grid0_neuron_lane7_multiply40_low_high <= (a_low * b_high);
    core0_grid0_neuron_lane7_multiply40_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_multiply40_add_and_round
    reg signed [30-1:0] half;
    reg signed [30-1:0] exact;
    half = 1;
    half = $signed((half << 12) >>> 1);
    exact = ((((((core0_grid0_neuron_lane7_multiply40_high_high << 0) + (core0_grid0_neuron_lane7_multiply40_high_low << 0)) + (core0_grid0_neuron_lane7_multiply40_low_high << 0)) + core0_grid0_neuron_lane7_multiply40_low_low) << 0) + half);
    core0_grid0_machine_lane7_load_sums7_adder_tree7_delay412_source <= $signed(exact >>> 12);
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_delay432_delay433_delay434_shift
    core0_grid0_neuron_lane7_delay432_delay433_halfway <= core0_grid0_neuron_lane7_on;
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_delay432_delay433_delay435_shift
    core0_grid0_neuron_lane7_delay432_halfway <= core0_grid0_neuron_lane7_delay432_delay433_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_delay432_delay436_delay437_shift
    core0_grid0_neuron_lane7_delay432_delay436_halfway <= core0_grid0_neuron_lane7_delay432_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_delay432_delay436_delay438_delay439_shift
    core0_grid0_neuron_lane7_delay432_delay436_delay438_halfway <= core0_grid0_neuron_lane7_delay432_delay436_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_delay432_delay436_delay438_delay440_shift
    core0_grid0_neuron_lane7_delay432_target <= core0_grid0_neuron_lane7_delay432_delay436_delay438_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_delay441_delay442_delay443_shift
    core0_grid0_neuron_lane7_delay441_delay442_halfway <= core0_grid0_neuron_lane7_soft;
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_delay441_delay442_delay444_shift
    core0_grid0_neuron_lane7_delay441_halfway <= core0_grid0_neuron_lane7_delay441_delay442_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_delay441_delay445_delay446_shift
    core0_grid0_neuron_lane7_delay441_delay445_halfway <= core0_grid0_neuron_lane7_delay441_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_delay441_delay445_delay447_delay448_shift
    core0_grid0_neuron_lane7_delay441_delay445_delay447_halfway <= core0_grid0_neuron_lane7_delay441_delay445_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_delay441_delay445_delay447_delay449_shift
    core0_grid0_neuron_lane7_delay441_target <= core0_grid0_neuron_lane7_delay441_delay445_delay447_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_delay450_delay451_delay452_shift
    core0_grid0_neuron_lane7_delay450_delay451_halfway <= core0_grid0_neuron_lane7_saturated;
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_delay450_delay451_delay453_shift
    core0_grid0_neuron_lane7_delay450_halfway <= core0_grid0_neuron_lane7_delay450_delay451_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_delay450_delay454_delay455_shift
    core0_grid0_neuron_lane7_delay450_delay454_halfway <= core0_grid0_neuron_lane7_delay450_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_delay450_delay454_delay456_delay457_shift
    core0_grid0_neuron_lane7_delay450_delay454_delay456_halfway <= core0_grid0_neuron_lane7_delay450_delay454_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_delay450_delay454_delay456_delay458_shift
    core0_grid0_neuron_lane7_delay450_target <= core0_grid0_neuron_lane7_delay450_delay454_delay456_halfway;
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_write_back
    core0_grid0_neuron_lane7_active <= (core0__tag_line0_follow8_delay69_target && (core0__tag_line0_follow8_later_jobs_left > 0) && (core0__tag_line0_follow8_later_machines_left > 7));
    if (core0_seed_write) begin
        core0_grid0_neuron_lane7_write <= ((core0_host_reads0_delay39_source == 7) && (core0_host_reads0_delay35_source == 0));
        core0_grid0_neuron_lane7_write_at <= core0_find_place0_place_word;
        core0_grid0_neuron_lane7_written <= core0_seed_state;
    end
    else begin
        core0_grid0_neuron_lane7_write <= core0_grid0_neuron_lane7_active;
        core0_grid0_neuron_lane7_write_at <= core0__tag_line0_follow9_later_word;
        core0_grid0_neuron_lane7_written <= core0_grid0_neuron_lane7_new_state;
    end
end


always @(posedge clk) begin: core0_grid0_neuron_lane7_judge
    core0_grid0_neuron_lane7_low_margin <= (-core0_host_writes0_margin_value);
    core0_grid0_neuron_lane7_on <= 0;
    core0_grid0_neuron_lane7_soft <= 0;
    core0_grid0_neuron_lane7_saturated <= 0;
    if (core0_grid0_neuron_lane7_active) begin
        if ((core0_grid0_neuron_lane7_new_state >= 0)) begin
            core0_grid0_neuron_lane7_on <= 1;
        end
        if (((core0_grid0_neuron_lane7_new_state < core0_host_writes0_margin_value) && (core0_grid0_neuron_lane7_new_state > core0_grid0_neuron_lane7_low_margin))) begin
            core0_grid0_neuron_lane7_soft <= 1;
        end
        if ((core0_grid0_neuron_lane7_clamped && (!core0_sequencer0_control_priming) && (core0_host_writes0_state_limit_value == 8388607))) begin
            core0_grid0_neuron_lane7_saturated <= 1;
        end
    end
end


always @(posedge clk) begin: core0_grid0_job_lane0_job_data0_ram24_access
    if (core0_grid0_job_lane0_job_data0_write_duration) begin
        core0_grid0_job_lane0_job_data0_ram24_words[core0_find_place0_place_group] <= core0_host_writes0_delay10_target;
    end
    core0_grid0_job_lane0_job_data0_ram24_fetched <= core0_grid0_job_lane0_job_data0_ram24_words[core0__tag_line0_sweep0_tag_group];
    core0_grid0_job_lane0_duration <= core0_grid0_job_lane0_job_data0_ram24_fetched;
end


always @(posedge clk) begin: core0_grid0_job_lane0_job_data0_ram25_access
    if (core0_grid0_job_lane0_job_data0_write_weight) begin
        core0_grid0_job_lane0_job_data0_ram25_words[core0_find_place0_place_group] <= core0_host_writes0_delay10_target;
    end
    core0_grid0_job_lane0_job_data0_ram25_fetched <= core0_grid0_job_lane0_job_data0_ram25_words[core0__tag_line0_sweep0_tag_group];
    core0_grid0_job_lane0_weight <= core0_grid0_job_lane0_job_data0_ram25_fetched;
end



assign core0_grid0_job_lane0_job_data0_write_duration = (core0_host_writes0_delay0_target && (core0_host_reads0_delay35_source == 0));
assign core0_grid0_job_lane0_job_data0_write_weight = (core0_host_writes0_delay5_target && (core0_host_reads0_delay35_source == 0));



assign core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_adder_tree10_left = core0_grid0_neuron_lane0_ram2_written;



assign core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_adder_tree10_right = core0_grid0_neuron_lane1_ram5_written;


always @(posedge clk) begin: core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_adder_tree10_add
    core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_left <= (core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_adder_tree10_left + core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_adder_tree10_right);
end



assign core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_adder_tree13_left = core0_grid0_neuron_lane2_ram8_written;



assign core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_adder_tree13_right = core0_grid0_neuron_lane3_ram11_written;


always @(posedge clk) begin: core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_adder_tree13_add
    core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_right <= (core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_adder_tree13_left + core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_adder_tree13_right);
end


always @(posedge clk) begin: core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_add
    core0_grid0_job_lane0_column_sums0_adder_tree8_left <= (core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_left + core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_right);
end



assign core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_adder_tree17_left = core0_grid0_neuron_lane4_ram14_written;



assign core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_adder_tree17_right = core0_grid0_neuron_lane5_ram17_written;


always @(posedge clk) begin: core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_adder_tree17_add
    core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_left <= (core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_adder_tree17_left + core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_adder_tree17_right);
end



assign core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_adder_tree20_left = core0_grid0_neuron_lane6_ram20_written;



assign core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_adder_tree20_right = core0_grid0_neuron_lane7_ram23_written;


always @(posedge clk) begin: core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_adder_tree20_add
    core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_right <= (core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_adder_tree20_left + core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_adder_tree20_right);
end


always @(posedge clk) begin: core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_add
    core0_grid0_job_lane0_column_sums0_adder_tree8_right <= (core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_left + core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_right);
end


always @(posedge clk) begin: core0_grid0_job_lane0_column_sums0_adder_tree8_add
    core0_grid0_job_lane0_fold_sum <= (core0_grid0_job_lane0_column_sums0_adder_tree8_left + core0_grid0_job_lane0_column_sums0_adder_tree8_right);
end


always @(posedge clk) begin: core0_grid0_job_lane0_column_sums0_accumulate0_add
    if (core0__tag_line0_follow18_delay79_target) begin
        if (core0__tag_line0_follow18_later_first_fold) begin
            core0_grid0_job_lane0_column_sums0_running <= core0_grid0_job_lane0_fold_sum;
        end
        else begin
            core0_grid0_job_lane0_column_sums0_running <= (core0_grid0_job_lane0_column_sums0_running + core0_grid0_job_lane0_fold_sum);
        end
    end
end


always @(posedge clk) begin: core0_grid0_job_lane0_column_sums0_ram26_access
    if (core0_grid0_job_lane0_column_sums0_write) begin
        core0_grid0_job_lane0_column_sums0_ram26_words[core0__tag_line0_follow19_later_group] <= core0_grid0_job_lane0_column_sums0_running;
    end
    core0_grid0_job_lane0_column_sums0_ram26_fetched <= core0_grid0_job_lane0_column_sums0_ram26_words[core0__tag_line0_sweep0_tag_group];
    core0_grid0_job_lane0_column <= core0_grid0_job_lane0_column_sums0_ram26_fetched;
end


always @(posedge clk) begin: core0_grid0_job_lane0_column_sums0_end_of_column
    core0_grid0_job_lane0_column_sums0_write <= (core0__tag_line0_follow18_delay79_target && core0__tag_line0_follow18_later_last_fold);
end


always @(posedge clk) begin: core0_grid0_job_lane0_multiply41_partial_products
    reg signed [12-1:0] a_high;
    reg signed [17-1:0] b_high;
    reg signed [18-1:0] a_low;
    reg signed [1-1:0] b_low;
    a_high = $signed(core0_host_reads0_pick0_pick1_pick9_pick13_pick15_only >>> 17);
    b_high = $signed(core0_grid0_job_lane0_duration >>> 0);
    a_low = (core0_host_reads0_pick0_pick1_pick9_pick13_pick15_only & 131071);
    b_low = (core0_grid0_job_lane0_duration & 0);
    core0_grid0_job_lane0_multiply41_high_high <= (a_high * b_high);
    core0_grid0_job_lane0_multiply41_high_low <= (a_high * b_low);
    core0_grid0_job_lane0_multiply41_low_high <= (a_low * b_high);
    core0_grid0_job_lane0_multiply41_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_job_lane0_multiply41_add_and_round
    reg signed [45-1:0] half;
    reg signed [45-1:0] exact;
    half = 1;
    half = $signed((half << 16) >>> 1);
    exact = ((((((core0_grid0_job_lane0_multiply41_high_high << 17) + (core0_grid0_job_lane0_multiply41_high_low << 17)) + (core0_grid0_job_lane0_multiply41_low_high << 0)) + core0_grid0_job_lane0_multiply41_low_low) << 0) + half);
    core0_grid0_job_lane0_pull <= $signed(exact >>> 16);
end


always @(posedge clk) begin: core0_grid0_job_lane0_multiply42_partial_products
    reg signed [12-1:0] a_high;
    reg signed [17-1:0] b_high;
    reg signed [18-1:0] a_low;
    reg signed [1-1:0] b_low;
    a_high = $signed(core0_host_reads0_pick0_pick16_pick17_pick19_only >>> 17);
    b_high = $signed(core0_grid0_job_lane0_weight >>> 0);
    a_low = (core0_host_reads0_pick0_pick16_pick17_pick19_only & 131071);
    b_low = (core0_grid0_job_lane0_weight & 0);
    core0_grid0_job_lane0_multiply42_high_high <= (a_high * b_high);
    core0_grid0_job_lane0_multiply42_high_low <= (a_high * b_low);
    core0_grid0_job_lane0_multiply42_low_high <= (a_low * b_high);
    core0_grid0_job_lane0_multiply42_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_job_lane0_multiply42_add_and_round
    reg signed [45-1:0] half;
    reg signed [45-1:0] exact;
    half = 1;
    half = $signed((half << 16) >>> 1);
    exact = ((((((core0_grid0_job_lane0_multiply42_high_high << 17) + (core0_grid0_job_lane0_multiply42_high_low << 17)) + (core0_grid0_job_lane0_multiply42_low_high << 0)) + core0_grid0_job_lane0_multiply42_low_low) << 0) + half);
    core0_grid0_job_lane0_binary <= $signed(exact >>> 16);
end


always @(posedge clk) begin: core0_grid0_job_lane0_multiply43_partial_products
    reg signed [12-1:0] a_high;
    reg signed [17-1:0] b_high;
    reg signed [18-1:0] a_low;
    reg signed [1-1:0] b_low;
    a_high = $signed(core0_host_reads0_pick0_pick16_pick20_pick21_only >>> 17);
    b_high = $signed(core0_grid0_job_lane0_weight >>> 0);
    a_low = (core0_host_reads0_pick0_pick16_pick20_pick21_only & 131071);
    b_low = (core0_grid0_job_lane0_weight & 0);
    core0_grid0_job_lane0_multiply43_high_high <= (a_high * b_high);
    core0_grid0_job_lane0_multiply43_high_low <= (a_high * b_low);
    core0_grid0_job_lane0_multiply43_low_high <= (a_low * b_high);
    core0_grid0_job_lane0_multiply43_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_job_lane0_multiply43_add_and_round
    reg signed [45-1:0] half;
    reg signed [45-1:0] exact;
    half = 1;
    half = $signed((half << 16) >>> 1);
    exact = ((((((core0_grid0_job_lane0_multiply43_high_high << 17) + (core0_grid0_job_lane0_multiply43_high_low << 17)) + (core0_grid0_job_lane0_multiply43_low_high << 0)) + core0_grid0_job_lane0_multiply43_low_low) << 0) + half);
    core0_grid0_job_lane0_exclusion <= $signed(exact >>> 16);
end


always @(posedge clk) begin: core0_grid0_job_lane0_multiply44_partial_products
    reg signed [13-1:0] a_high;
    reg signed [17-1:0] b_high;
    reg signed [18-1:0] a_low;
    reg signed [1-1:0] b_low;
    a_high = $signed(core0_grid0_job_lane0_column_gain >>> 17);
    b_high = $signed(core0_grid0_job_lane0_late_column >>> 0);
    a_low = (core0_grid0_job_lane0_column_gain & 131071);
    b_low = (core0_grid0_job_lane0_late_column & 0);
    core0_grid0_job_lane0_multiply44_high_high <= (a_high * b_high);
    core0_grid0_job_lane0_multiply44_high_low <= (a_high * b_low);
    core0_grid0_job_lane0_multiply44_low_high <= (a_low * b_high);
    core0_grid0_job_lane0_multiply44_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_grid0_job_lane0_multiply44_add_and_round
    reg signed [45-1:0] half;
    reg signed [45-1:0] exact;
    half = 1;
    half = $signed((half << 12) >>> 1);
    exact = ((((((core0_grid0_job_lane0_multiply44_high_high << 17) + (core0_grid0_job_lane0_multiply44_high_low << 17)) + (core0_grid0_job_lane0_multiply44_low_high << 0)) + core0_grid0_job_lane0_multiply44_low_low) << 0) + half);
    core0_grid0_job_lane0_from_column <= $signed(exact >>> 12);
end


always @(posedge clk) begin: core0_grid0_job_lane0_delay467_delay468_shift
    core0_grid0_job_lane0_delay467_halfway <= core0_grid0_job_lane0_column;
end


always @(posedge clk) begin: core0_grid0_job_lane0_delay467_delay469_delay470_shift
    core0_grid0_job_lane0_delay467_delay469_halfway <= core0_grid0_job_lane0_delay467_halfway;
end


always @(posedge clk) begin: core0_grid0_job_lane0_delay467_delay469_delay471_shift
    core0_grid0_job_lane0_late_column <= core0_grid0_job_lane0_delay467_delay469_halfway;
end


always @(posedge clk) begin: core0_grid0_job_lane0_delay472_delay473_shift
    core0_grid0_job_lane0_delay472_halfway <= core0_grid0_job_lane0_constant;
end


always @(posedge clk) begin: core0_grid0_job_lane0_delay472_delay474_shift
    core0_grid0_job_lane0_late_constant <= core0_grid0_job_lane0_delay472_halfway;
end


always @(posedge clk) begin: core0_grid0_job_lane0_delay475_delay476_delay477_delay478_shift
    core0_grid0_job_lane0_delay475_delay476_delay477_halfway <= core0_grid0_job_lane0_real_duration;
end


always @(posedge clk) begin: core0_grid0_job_lane0_delay475_delay476_delay477_delay479_delay480_shift
    core0_grid0_job_lane0_delay475_delay476_delay477_delay479_halfway <= core0_grid0_job_lane0_delay475_delay476_delay477_halfway;
end


always @(posedge clk) begin: core0_grid0_job_lane0_delay475_delay476_delay477_delay479_delay481_shift
    core0_grid0_job_lane0_delay475_delay476_halfway <= core0_grid0_job_lane0_delay475_delay476_delay477_delay479_halfway;
end


always @(posedge clk) begin: core0_grid0_job_lane0_delay475_delay476_delay482_delay483_shift
    core0_grid0_job_lane0_delay475_delay476_delay482_halfway <= core0_grid0_job_lane0_delay475_delay476_halfway;
end


always @(posedge clk) begin: core0_grid0_job_lane0_delay475_delay476_delay482_delay484_delay485_shift
    core0_grid0_job_lane0_delay475_delay476_delay482_delay484_halfway <= core0_grid0_job_lane0_delay475_delay476_delay482_halfway;
end


always @(posedge clk) begin: core0_grid0_job_lane0_delay475_delay476_delay482_delay484_delay486_shift
    core0_grid0_job_lane0_delay475_halfway <= core0_grid0_job_lane0_delay475_delay476_delay482_delay484_halfway;
end


always @(posedge clk) begin: core0_grid0_job_lane0_delay475_delay487_delay488_delay489_shift
    core0_grid0_job_lane0_delay475_delay487_delay488_halfway <= core0_grid0_job_lane0_delay475_halfway;
end


always @(posedge clk) begin: core0_grid0_job_lane0_delay475_delay487_delay488_delay490_delay491_shift
    core0_grid0_job_lane0_delay475_delay487_delay488_delay490_halfway <= core0_grid0_job_lane0_delay475_delay487_delay488_halfway;
end


always @(posedge clk) begin: core0_grid0_job_lane0_delay475_delay487_delay488_delay490_delay492_shift
    core0_grid0_job_lane0_delay475_delay487_halfway <= core0_grid0_job_lane0_delay475_delay487_delay488_delay490_halfway;
end


always @(posedge clk) begin: core0_grid0_job_lane0_delay475_delay487_delay493_delay494_delay495_shift
    core0_grid0_job_lane0_delay475_delay487_delay493_delay494_halfway <= core0_grid0_job_lane0_delay475_delay487_halfway;
end


always @(posedge clk) begin: core0_grid0_job_lane0_delay475_delay487_delay493_delay494_delay496_shift
    core0_grid0_job_lane0_delay475_delay487_delay493_halfway <= core0_grid0_job_lane0_delay475_delay487_delay493_delay494_halfway;
end


always @(posedge clk) begin: core0_grid0_job_lane0_delay475_delay487_delay493_delay497_delay498_shift
    core0_grid0_job_lane0_delay475_delay487_delay493_delay497_halfway <= core0_grid0_job_lane0_delay475_delay487_delay493_halfway;
end


always @(posedge clk) begin: core0_grid0_job_lane0_delay475_delay487_delay493_delay497_delay499_shift
    core0_grid0_neuron_lane0_multiply5_a <= core0_grid0_job_lane0_delay475_delay487_delay493_delay497_halfway;
end


always @(posedge clk) begin: core0_grid0_job_lane0_combine
    if ((core0__tag_line0_follow1_delay62_target && (core0__tag_line0_follow1_later_jobs_left > 0))) begin
        core0_grid0_job_lane0_real_duration <= core0_grid0_job_lane0_duration;
    end
    else begin
        core0_grid0_job_lane0_real_duration <= 0;
    end
    core0_grid0_neuron_lane0_neuron_update0_multiply4_a <= core0_grid0_job_lane0_pull;
    core0_grid0_neuron_lane0_neuron_update0_multiply3_a <= (((core0_grid0_job_lane0_binary << 1) + core0_grid0_job_lane0_exclusion) - core0_feedback);
    core0_grid0_job_lane0_column_gain <= (core0_host_reads0_pick0_pick16_pick17_pick18_only + core0_grid0_job_lane0_exclusion);
    core0_grid0_job_lane0_constant <= (core0_grid0_job_lane0_binary - core0_host_reads0_pick0_pick16_pick17_pick18_only);
    core0_grid0_neuron_lane0_neuron_update0_job_bias <= ((core0_grid0_job_lane0_from_column + core0_grid0_job_lane0_late_constant) + core0_bias);
end


always @(posedge clk) begin: core0_grid0_job_decoder0__vote0_name_lane
    if ((core0_grid0_neuron_lane0_delay103_target != 0)) begin
        core0_grid0_job_decoder0__vote0_vote <= 0;
    end
    else begin
        core0_grid0_job_decoder0__vote0_vote <= 0;
    end
end


always @(posedge clk) begin: core0_grid0_job_decoder0__vote1_name_lane
    if ((core0_grid0_neuron_lane1_delay150_target != 0)) begin
        core0_grid0_job_decoder0__vote1_vote <= 1;
    end
    else begin
        core0_grid0_job_decoder0__vote1_vote <= 0;
    end
end


always @(posedge clk) begin: core0_grid0_job_decoder0__vote2_name_lane
    if ((core0_grid0_neuron_lane2_delay197_target != 0)) begin
        core0_grid0_job_decoder0__vote2_vote <= 2;
    end
    else begin
        core0_grid0_job_decoder0__vote2_vote <= 0;
    end
end


always @(posedge clk) begin: core0_grid0_job_decoder0__vote3_name_lane
    if ((core0_grid0_neuron_lane3_delay244_target != 0)) begin
        core0_grid0_job_decoder0__vote3_vote <= 3;
    end
    else begin
        core0_grid0_job_decoder0__vote3_vote <= 0;
    end
end


always @(posedge clk) begin: core0_grid0_job_decoder0__vote4_name_lane
    if ((core0_grid0_neuron_lane4_delay291_target != 0)) begin
        core0_grid0_job_decoder0__vote4_vote <= 4;
    end
    else begin
        core0_grid0_job_decoder0__vote4_vote <= 0;
    end
end


always @(posedge clk) begin: core0_grid0_job_decoder0__vote5_name_lane
    if ((core0_grid0_neuron_lane5_delay338_target != 0)) begin
        core0_grid0_job_decoder0__vote5_vote <= 5;
    end
    else begin
        core0_grid0_job_decoder0__vote5_vote <= 0;
    end
end


always @(posedge clk) begin: core0_grid0_job_decoder0__vote6_name_lane
    if ((core0_grid0_neuron_lane6_delay385_target != 0)) begin
        core0_grid0_job_decoder0__vote6_vote <= 6;
    end
    else begin
        core0_grid0_job_decoder0__vote6_vote <= 0;
    end
end


always @(posedge clk) begin: core0_grid0_job_decoder0__vote7_name_lane
    if ((core0_grid0_neuron_lane7_delay432_target != 0)) begin
        core0_grid0_job_decoder0__vote7_vote <= 7;
    end
    else begin
        core0_grid0_job_decoder0__vote7_vote <= 0;
    end
end



assign core0_grid0_job_decoder0_adder_tree23_adder_tree24_adder_tree25_left = core0_grid0_neuron_lane0_delay103_target;



assign core0_grid0_job_decoder0_adder_tree23_adder_tree24_adder_tree25_right = core0_grid0_neuron_lane1_delay150_target;


always @(posedge clk) begin: core0_grid0_job_decoder0_adder_tree23_adder_tree24_adder_tree25_add
    core0_grid0_job_decoder0_adder_tree23_adder_tree24_left <= (core0_grid0_job_decoder0_adder_tree23_adder_tree24_adder_tree25_left + core0_grid0_job_decoder0_adder_tree23_adder_tree24_adder_tree25_right);
end



assign core0_grid0_job_decoder0_adder_tree23_adder_tree24_adder_tree28_left = core0_grid0_neuron_lane2_delay197_target;



assign core0_grid0_job_decoder0_adder_tree23_adder_tree24_adder_tree28_right = core0_grid0_neuron_lane3_delay244_target;


always @(posedge clk) begin: core0_grid0_job_decoder0_adder_tree23_adder_tree24_adder_tree28_add
    core0_grid0_job_decoder0_adder_tree23_adder_tree24_right <= (core0_grid0_job_decoder0_adder_tree23_adder_tree24_adder_tree28_left + core0_grid0_job_decoder0_adder_tree23_adder_tree24_adder_tree28_right);
end


always @(posedge clk) begin: core0_grid0_job_decoder0_adder_tree23_adder_tree24_add
    core0_grid0_job_decoder0_adder_tree23_left <= (core0_grid0_job_decoder0_adder_tree23_adder_tree24_left + core0_grid0_job_decoder0_adder_tree23_adder_tree24_right);
end



assign core0_grid0_job_decoder0_adder_tree23_adder_tree31_adder_tree32_left = core0_grid0_neuron_lane4_delay291_target;



assign core0_grid0_job_decoder0_adder_tree23_adder_tree31_adder_tree32_right = core0_grid0_neuron_lane5_delay338_target;


always @(posedge clk) begin: core0_grid0_job_decoder0_adder_tree23_adder_tree31_adder_tree32_add
    core0_grid0_job_decoder0_adder_tree23_adder_tree31_left <= (core0_grid0_job_decoder0_adder_tree23_adder_tree31_adder_tree32_left + core0_grid0_job_decoder0_adder_tree23_adder_tree31_adder_tree32_right);
end



assign core0_grid0_job_decoder0_adder_tree23_adder_tree31_adder_tree35_left = core0_grid0_neuron_lane6_delay385_target;



assign core0_grid0_job_decoder0_adder_tree23_adder_tree31_adder_tree35_right = core0_grid0_neuron_lane7_delay432_target;


always @(posedge clk) begin: core0_grid0_job_decoder0_adder_tree23_adder_tree31_adder_tree35_add
    core0_grid0_job_decoder0_adder_tree23_adder_tree31_right <= (core0_grid0_job_decoder0_adder_tree23_adder_tree31_adder_tree35_left + core0_grid0_job_decoder0_adder_tree23_adder_tree31_adder_tree35_right);
end


always @(posedge clk) begin: core0_grid0_job_decoder0_adder_tree23_adder_tree31_add
    core0_grid0_job_decoder0_adder_tree23_right <= (core0_grid0_job_decoder0_adder_tree23_adder_tree31_left + core0_grid0_job_decoder0_adder_tree23_adder_tree31_right);
end


always @(posedge clk) begin: core0_grid0_job_decoder0_adder_tree23_add
    core0_grid0_job_decoder0_in_fold <= (core0_grid0_job_decoder0_adder_tree23_left + core0_grid0_job_decoder0_adder_tree23_right);
end



assign core0_grid0_job_decoder0_adder_tree38_adder_tree39_adder_tree40_left = core0_grid0_job_decoder0__vote0_vote;



assign core0_grid0_job_decoder0_adder_tree38_adder_tree39_adder_tree40_right = core0_grid0_job_decoder0__vote1_vote;


always @(posedge clk) begin: core0_grid0_job_decoder0_adder_tree38_adder_tree39_adder_tree40_add
    core0_grid0_job_decoder0_adder_tree38_adder_tree39_left <= (core0_grid0_job_decoder0_adder_tree38_adder_tree39_adder_tree40_left + core0_grid0_job_decoder0_adder_tree38_adder_tree39_adder_tree40_right);
end



assign core0_grid0_job_decoder0_adder_tree38_adder_tree39_adder_tree43_left = core0_grid0_job_decoder0__vote2_vote;



assign core0_grid0_job_decoder0_adder_tree38_adder_tree39_adder_tree43_right = core0_grid0_job_decoder0__vote3_vote;


always @(posedge clk) begin: core0_grid0_job_decoder0_adder_tree38_adder_tree39_adder_tree43_add
    core0_grid0_job_decoder0_adder_tree38_adder_tree39_right <= (core0_grid0_job_decoder0_adder_tree38_adder_tree39_adder_tree43_left + core0_grid0_job_decoder0_adder_tree38_adder_tree39_adder_tree43_right);
end


always @(posedge clk) begin: core0_grid0_job_decoder0_adder_tree38_adder_tree39_add
    core0_grid0_job_decoder0_adder_tree38_left <= (core0_grid0_job_decoder0_adder_tree38_adder_tree39_left + core0_grid0_job_decoder0_adder_tree38_adder_tree39_right);
end



assign core0_grid0_job_decoder0_adder_tree38_adder_tree46_adder_tree47_left = core0_grid0_job_decoder0__vote4_vote;



assign core0_grid0_job_decoder0_adder_tree38_adder_tree46_adder_tree47_right = core0_grid0_job_decoder0__vote5_vote;


always @(posedge clk) begin: core0_grid0_job_decoder0_adder_tree38_adder_tree46_adder_tree47_add
    core0_grid0_job_decoder0_adder_tree38_adder_tree46_left <= (core0_grid0_job_decoder0_adder_tree38_adder_tree46_adder_tree47_left + core0_grid0_job_decoder0_adder_tree38_adder_tree46_adder_tree47_right);
end



assign core0_grid0_job_decoder0_adder_tree38_adder_tree46_adder_tree50_left = core0_grid0_job_decoder0__vote6_vote;



assign core0_grid0_job_decoder0_adder_tree38_adder_tree46_adder_tree50_right = core0_grid0_job_decoder0__vote7_vote;


always @(posedge clk) begin: core0_grid0_job_decoder0_adder_tree38_adder_tree46_adder_tree50_add
    core0_grid0_job_decoder0_adder_tree38_adder_tree46_right <= (core0_grid0_job_decoder0_adder_tree38_adder_tree46_adder_tree50_left + core0_grid0_job_decoder0_adder_tree38_adder_tree46_adder_tree50_right);
end


always @(posedge clk) begin: core0_grid0_job_decoder0_adder_tree38_adder_tree46_add
    core0_grid0_job_decoder0_adder_tree38_right <= (core0_grid0_job_decoder0_adder_tree38_adder_tree46_left + core0_grid0_job_decoder0_adder_tree38_adder_tree46_right);
end


always @(posedge clk) begin: core0_grid0_job_decoder0_adder_tree38_add
    core0_grid0_job_decoder0_voted <= (core0_grid0_job_decoder0_adder_tree38_left + core0_grid0_job_decoder0_adder_tree38_right);
end


always @(posedge clk) begin: core0_grid0_job_decoder0_accumulate1_add
    if (core0__tag_line0_follow18_delay79_target) begin
        if (core0__tag_line0_follow18_later_first_fold) begin
            core0_grid0_job_decoder0_count <= core0_grid0_job_decoder0_in_fold;
        end
        else begin
            core0_grid0_job_decoder0_count <= (core0_grid0_job_decoder0_count + core0_grid0_job_decoder0_in_fold);
        end
    end
end


always @(posedge clk) begin: core0_grid0_job_decoder0_ram27_access
    if (core0_grid0_job_decoder0_write) begin
        core0_grid0_job_decoder0_ram27_words[core0__tag_line0_follow20_later_group] <= core0_grid0_job_decoder0_decided;
    end
    core0_grid0_job_decoder0_ram27_fetched <= core0_grid0_job_decoder0_ram27_words[core0_find_place0_place_group];
    core0_host_reads0_pick23_only <= core0_grid0_job_decoder0_ram27_fetched;
end


always @(posedge clk) begin: core0_grid0_job_decoder0_decide
    core0_grid0_job_decoder0_was_in_fold <= core0_grid0_job_decoder0_in_fold;
    if ((core0__tag_line0_follow19_delay80_target && (core0_grid0_job_decoder0_was_in_fold == 1))) begin
        core0_grid0_job_decoder0_winner <= (core0__tag_line0_follow19_later_first_machine + core0_grid0_job_decoder0_voted);
    end
    if (((core0_grid0_job_decoder0_count != 1) || (!core0__tag_line0_follow19_delay80_target))) begin
        core0_grid0_job_decoder0_decided <= (-1);
    end
    else if ((core0_grid0_job_decoder0_was_in_fold == 1)) begin
        core0_grid0_job_decoder0_decided <= (core0__tag_line0_follow19_later_first_machine + core0_grid0_job_decoder0_voted);
    end
    else begin
        core0_grid0_job_decoder0_decided <= core0_grid0_job_decoder0_winner;
    end
    core0_grid0_job_decoder0_write <= (core0__tag_line0_follow19_delay80_target && core0__tag_line0_follow19_later_last_fold);
    core0_grid0_job_decoder0_none <= 0;
    core0_grid0_job_decoder0_several <= 0;
    if ((core0__tag_line0_follow19_delay80_target && core0__tag_line0_follow19_later_last_fold && (core0__tag_line0_follow19_later_jobs_left > 0))) begin
        if ((core0_grid0_job_decoder0_count == 0)) begin
            core0_grid0_job_decoder0_none <= 1;
        end
        if ((core0_grid0_job_decoder0_count > 1)) begin
            core0_grid0_job_decoder0_several <= 1;
        end
    end
end



assign core0_overload_total0_adder_tree53_adder_tree54_adder_tree55_left = core0_grid0_machine_lane0_saturate1_result;



assign core0_overload_total0_adder_tree53_adder_tree54_adder_tree55_right = core0_grid0_machine_lane1_saturate2_result;


always @(posedge clk) begin: core0_overload_total0_adder_tree53_adder_tree54_adder_tree55_add
    core0_overload_total0_adder_tree53_adder_tree54_left <= (core0_overload_total0_adder_tree53_adder_tree54_adder_tree55_left + core0_overload_total0_adder_tree53_adder_tree54_adder_tree55_right);
end



assign core0_overload_total0_adder_tree53_adder_tree54_adder_tree58_left = core0_grid0_machine_lane2_saturate3_result;



assign core0_overload_total0_adder_tree53_adder_tree54_adder_tree58_right = core0_grid0_machine_lane3_saturate4_result;


always @(posedge clk) begin: core0_overload_total0_adder_tree53_adder_tree54_adder_tree58_add
    core0_overload_total0_adder_tree53_adder_tree54_right <= (core0_overload_total0_adder_tree53_adder_tree54_adder_tree58_left + core0_overload_total0_adder_tree53_adder_tree54_adder_tree58_right);
end


always @(posedge clk) begin: core0_overload_total0_adder_tree53_adder_tree54_add
    core0_overload_total0_adder_tree53_left <= (core0_overload_total0_adder_tree53_adder_tree54_left + core0_overload_total0_adder_tree53_adder_tree54_right);
end



assign core0_overload_total0_adder_tree53_adder_tree61_adder_tree62_left = core0_grid0_machine_lane4_saturate5_result;



assign core0_overload_total0_adder_tree53_adder_tree61_adder_tree62_right = core0_grid0_machine_lane5_saturate6_result;


always @(posedge clk) begin: core0_overload_total0_adder_tree53_adder_tree61_adder_tree62_add
    core0_overload_total0_adder_tree53_adder_tree61_left <= (core0_overload_total0_adder_tree53_adder_tree61_adder_tree62_left + core0_overload_total0_adder_tree53_adder_tree61_adder_tree62_right);
end



assign core0_overload_total0_adder_tree53_adder_tree61_adder_tree65_left = core0_grid0_machine_lane6_saturate7_result;



assign core0_overload_total0_adder_tree53_adder_tree61_adder_tree65_right = core0_grid0_machine_lane7_saturate8_result;


always @(posedge clk) begin: core0_overload_total0_adder_tree53_adder_tree61_adder_tree65_add
    core0_overload_total0_adder_tree53_adder_tree61_right <= (core0_overload_total0_adder_tree53_adder_tree61_adder_tree65_left + core0_overload_total0_adder_tree53_adder_tree61_adder_tree65_right);
end


always @(posedge clk) begin: core0_overload_total0_adder_tree53_adder_tree61_add
    core0_overload_total0_adder_tree53_right <= (core0_overload_total0_adder_tree53_adder_tree61_left + core0_overload_total0_adder_tree53_adder_tree61_right);
end


always @(posedge clk) begin: core0_overload_total0_adder_tree53_add
    core0_overload_total0_in_fold <= (core0_overload_total0_adder_tree53_left + core0_overload_total0_adder_tree53_right);
end


always @(posedge clk) begin: core0_overload_total0_accumulate2_add
    if (core0_overload_total0_enable) begin
        if (core0__tag_line0_follow7_later_first_fold) begin
            core0_overload_total0_exact <= core0_overload_total0_in_fold;
        end
        else begin
            core0_overload_total0_exact <= (core0_overload_total0_exact + core0_overload_total0_in_fold);
        end
    end
end


always @(posedge clk) begin: core0_overload_total0_saturate9_cut
    if (($signed(core0_overload_total0_exact >>> 26) > 0)) begin
        core0_overload <= 67108863;
        core0_sum_cut <= 1;
    end
    else if ((($signed(core0_overload_total0_exact >>> 26) + 1) < 0)) begin
        core0_overload <= ((-1) - 67108863);
        core0_sum_cut <= 1;
    end
    else begin
        core0_overload <= core0_overload_total0_exact;
        core0_sum_cut <= 0;
    end
end


always @(posedge clk) begin: core0_overload_total0_in_first_group
    core0_overload_total0_enable <= (core0__tag_line0_follow6_delay67_target && core0__tag_line0_follow6_later_first_group);
end


always @(posedge clk) begin: core0_makespan_neuron0_multiply45_partial_products
    reg signed [12-1:0] a_high;
    reg signed [10-1:0] b_high;
    reg signed [18-1:0] a_low;
    reg signed [18-1:0] b_low;
    a_high = $signed(core0_host_reads0_pick0_pick1_pick9_pick13_pick15_only >>> 17);
    b_high = $signed(core0_overload >>> 17);
    a_low = (core0_host_reads0_pick0_pick1_pick9_pick13_pick15_only & 131071);
    b_low = (core0_overload & 131071);
    core0_makespan_neuron0_multiply45_high_high <= (a_high * b_high);
    core0_makespan_neuron0_multiply45_high_low <= (a_high * b_low);
    core0_makespan_neuron0_multiply45_low_high <= (a_low * b_high);
    core0_makespan_neuron0_multiply45_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_makespan_neuron0_multiply45_add_and_round
    reg signed [55-1:0] half;
    reg signed [55-1:0] exact;
    half = 1;
    half = $signed((half << 16) >>> 1);
    exact = ((((((core0_makespan_neuron0_multiply45_high_high << 34) + (core0_makespan_neuron0_multiply45_high_low << 17)) + (core0_makespan_neuron0_multiply45_low_high << 17)) + core0_makespan_neuron0_multiply45_low_low) << 0) + half);
    core0_makespan_neuron0_lift <= $signed(exact >>> 16);
end


always @(posedge clk) begin: core0_makespan_neuron0_saturate10_cut
    if (($signed(core0_makespan_neuron0_exact_force >>> 28) > 0)) begin
        core0_makespan_neuron0_force <= 268435455;
        core0_makespan_neuron0_force_cut <= 1;
    end
    else if ((($signed(core0_makespan_neuron0_exact_force >>> 28) + 1) < 0)) begin
        core0_makespan_neuron0_force <= ((-1) - 268435455);
        core0_makespan_neuron0_force_cut <= 1;
    end
    else begin
        core0_makespan_neuron0_force <= core0_makespan_neuron0_exact_force;
        core0_makespan_neuron0_force_cut <= 0;
    end
end


always @(posedge clk) begin: core0_makespan_neuron0_multiply46_partial_products
    reg signed [17-1:0] a_high;
    reg signed [12-1:0] b_high;
    reg signed [1-1:0] a_low;
    reg signed [18-1:0] b_low;
    a_high = $signed(core0_host_writes0_makespan_rate_value >>> 0);
    b_high = $signed(core0_makespan_neuron0_force >>> 17);
    a_low = (core0_host_writes0_makespan_rate_value & 0);
    b_low = (core0_makespan_neuron0_force & 131071);
    core0_makespan_neuron0_multiply46_high_high <= (a_high * b_high);
    core0_makespan_neuron0_multiply46_high_low <= (a_high * b_low);
    core0_makespan_neuron0_multiply46_low_high <= (a_low * b_high);
    core0_makespan_neuron0_multiply46_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_makespan_neuron0_multiply46_add_and_round
    reg signed [45-1:0] half;
    reg signed [45-1:0] exact;
    half = 1;
    half = $signed((half << 16) >>> 1);
    exact = ((((((core0_makespan_neuron0_multiply46_high_high << 17) + (core0_makespan_neuron0_multiply46_high_low << 0)) + (core0_makespan_neuron0_multiply46_low_high << 17)) + core0_makespan_neuron0_multiply46_low_low) << 0) + half);
    core0_makespan_neuron0_driven <= $signed(exact >>> 16);
end


always @(posedge clk) begin: core0_makespan_neuron0_multiply47_partial_products
    reg signed [17-1:0] a_high;
    reg signed [12-1:0] b_high;
    reg signed [1-1:0] a_low;
    reg signed [18-1:0] b_low;
    a_high = $signed(core0_host_writes0_makespan_leak_value >>> 0);
    b_high = $signed(core0_makespan_state >>> 17);
    a_low = (core0_host_writes0_makespan_leak_value & 0);
    b_low = (core0_makespan_state & 131071);
    core0_makespan_neuron0_multiply47_high_high <= (a_high * b_high);
    core0_makespan_neuron0_multiply47_high_low <= (a_high * b_low);
    core0_makespan_neuron0_multiply47_low_high <= (a_low * b_high);
    core0_makespan_neuron0_multiply47_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_makespan_neuron0_multiply47_add_and_round
    reg signed [45-1:0] half;
    reg signed [45-1:0] exact;
    half = 1;
    half = $signed((half << 16) >>> 1);
    exact = ((((((core0_makespan_neuron0_multiply47_high_high << 17) + (core0_makespan_neuron0_multiply47_high_low << 0)) + (core0_makespan_neuron0_multiply47_low_high << 17)) + core0_makespan_neuron0_multiply47_low_low) << 0) + half);
    core0_makespan_neuron0_leaked <= $signed(exact >>> 16);
end


always @(posedge clk) begin: core0_makespan_neuron0_multiply48_partial_products
    reg signed [17-1:0] a_high;
    reg signed [12-1:0] b_high;
    reg signed [1-1:0] a_low;
    reg signed [18-1:0] b_low;
    a_high = $signed(core0_host_writes0_makespan_feedback_share_value >>> 0);
    b_high = $signed(core0_feedback >>> 17);
    a_low = (core0_host_writes0_makespan_feedback_share_value & 0);
    b_low = (core0_feedback & 131071);
    core0_makespan_neuron0_multiply48_high_high <= (a_high * b_high);
    core0_makespan_neuron0_multiply48_high_low <= (a_high * b_low);
    core0_makespan_neuron0_multiply48_low_high <= (a_low * b_high);
    core0_makespan_neuron0_multiply48_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_makespan_neuron0_multiply48_add_and_round
    reg signed [45-1:0] half;
    reg signed [45-1:0] exact;
    half = 1;
    half = $signed((half << 16) >>> 1);
    exact = ((((((core0_makespan_neuron0_multiply48_high_high << 17) + (core0_makespan_neuron0_multiply48_high_low << 0)) + (core0_makespan_neuron0_multiply48_low_high << 17)) + core0_makespan_neuron0_multiply48_low_low) << 0) + half);
    core0_makespan_neuron0_share <= $signed(exact >>> 16);
end


always @(posedge clk) begin: core0_makespan_neuron0_multiply49_partial_products
    reg signed [12-1:0] a_high;
    reg signed [13-1:0] b_high;
    reg signed [18-1:0] a_low;
    reg signed [18-1:0] b_low;
    a_high = $signed(core0_makespan_neuron0_share >>> 17);
    b_high = $signed(core0_makespan_neuron0_above_bias >>> 17);
    a_low = (core0_makespan_neuron0_share & 131071);
    b_low = (core0_makespan_neuron0_above_bias & 131071);
    core0_makespan_neuron0_multiply49_high_high <= (a_high * b_high);
    core0_makespan_neuron0_multiply49_high_low <= (a_high * b_low);
    core0_makespan_neuron0_multiply49_low_high <= (a_low * b_high);
    core0_makespan_neuron0_multiply49_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_makespan_neuron0_multiply49_add_and_round
    reg signed [58-1:0] half;
    reg signed [58-1:0] exact;
    half = 1;
    half = $signed((half << 16) >>> 1);
    exact = ((((((core0_makespan_neuron0_multiply49_high_high << 34) + (core0_makespan_neuron0_multiply49_high_low << 17)) + (core0_makespan_neuron0_multiply49_low_high << 17)) + core0_makespan_neuron0_multiply49_low_low) << 0) + half);
    core0_makespan_neuron0_fed_back <= $signed(exact >>> 16);
end


always @(posedge clk) begin: core0_makespan_neuron0_saturate11_cut
    if (($signed(core0_makespan_neuron0_moved >>> 28) > 0)) begin
        core0_makespan_neuron0_following <= 268435455;
        core0_makespan_neuron0_state_cut <= 1;
    end
    else if ((($signed(core0_makespan_neuron0_moved >>> 28) + 1) < 0)) begin
        core0_makespan_neuron0_following <= ((-1) - 268435455);
        core0_makespan_neuron0_state_cut <= 1;
    end
    else begin
        core0_makespan_neuron0_following <= core0_makespan_neuron0_moved;
        core0_makespan_neuron0_state_cut <= 0;
    end
end


always @(posedge clk) begin: core0_makespan_neuron0_add
    core0_makespan_neuron0_exact_force <= (core0_makespan_neuron0_lift - core0_host_reads0_pick0_pick1_pick9_pick13_pick14_only);
    core0_makespan_neuron0_above_bias <= (core0_makespan - core0_host_writes0_makespan_feedback_bias_value);
    core0_makespan_neuron0_moved <= (((core0_makespan_state + core0_makespan_neuron0_driven) - core0_makespan_neuron0_leaked) - core0_makespan_neuron0_fed_back);
    core0_makespan_cut <= (core0_makespan_neuron0_force_cut + core0_makespan_neuron0_state_cut);
end


always @(posedge clk) begin: core0_makespan_neuron0_step
    if (core0_sequencer0_control_restart) begin
        core0_makespan_state <= core0_host_writes0_makespan_start_value;
        core0_makespan <= core0_host_writes0_makespan_start_value;
    end
    else if ((core0_sequencer0_control_commit && (!core0_sequencer0_control_priming))) begin
        core0_makespan_state <= core0_makespan_neuron0_following;
        if ((core0_makespan_neuron0_following < 0)) begin
            core0_makespan <= 0;
        end
        else begin
            core0_makespan <= core0_makespan_neuron0_following;
        end
    end
end


always @(posedge clk) begin: core0_self_feedback0_multiply50_partial_products
    reg signed [17-1:0] a_high;
    reg signed [12-1:0] b_high;
    reg signed [1-1:0] a_low;
    reg signed [18-1:0] b_low;
    a_high = $signed(core0_host_writes0_feedback_decay_value >>> 0);
    b_high = $signed(core0_feedback >>> 17);
    a_low = (core0_host_writes0_feedback_decay_value & 0);
    b_low = (core0_feedback & 131071);
    core0_feedback0_multiply50_high_high <= (a_high * b_high);
    core0_feedback0_multiply50_high_low <= (a_high * b_low);
    core0_feedback0_multiply50_low_high <= (a_low * b_high);
    core0_feedback0_multiply50_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_self_feedback0_multiply50_add_and_round
    reg signed [45-1:0] half;
    reg signed [45-1:0] exact;
    half = 1;
    half = $signed((half << 16) >>> 1);
    exact = ((((((core0_feedback0_multiply50_high_high << 17) + (core0_feedback0_multiply50_high_low << 0)) + (core0_feedback0_multiply50_low_high << 17)) + core0_feedback0_multiply50_low_low) << 0) + half);
    core0_feedback0_loss <= $signed(exact >>> 16);
end


always @(posedge clk) begin: core0_self_feedback0_step
    if (core0_sequencer0_control_restart) begin
        core0_feedback <= core0_host_writes0_feedback_value;
    end
    else if ((core0_sequencer0_control_commit && (!core0_sequencer0_control_priming))) begin
        core0_feedback <= (core0_feedback - core0_feedback0_loss);
    end
end



assign core0_shared_bias0_in_word = core0_grid0_job_lane0_fold_sum;


always @(posedge clk) begin: core0_shared_bias0_accumulate3_add
    if (core0__tag_line0_follow18_delay79_target) begin
        if (core0_shared_bias0_first) begin
            core0_shared_bias0_total <= core0_shared_bias0_in_word;
        end
        else begin
            core0_shared_bias0_total <= (core0_shared_bias0_total + core0_shared_bias0_in_word);
        end
    end
end


always @(posedge clk) begin: core0_shared_bias0_saturate12_cut
    if (($signed(core0_shared_bias0_exact_error >>> 22) > 0)) begin
        core0_shared_bias0_error <= 4194303;
        core0_count_cut <= 1;
    end
    else if ((($signed(core0_shared_bias0_exact_error >>> 22) + 1) < 0)) begin
        core0_shared_bias0_error <= ((-1) - 4194303);
        core0_count_cut <= 1;
    end
    else begin
        core0_shared_bias0_error <= core0_shared_bias0_exact_error;
        core0_count_cut <= 0;
    end
end


always @(posedge clk) begin: core0_shared_bias0_multiply51_partial_products
    reg signed [12-1:0] a_high;
    reg signed [6-1:0] b_high;
    reg signed [18-1:0] a_low;
    reg signed [18-1:0] b_low;
    a_high = $signed(core0_host_reads0_pick0_pick16_pick20_pick22_only >>> 17);
    b_high = $signed(core0_shared_bias0_error >>> 17);
    a_low = (core0_host_reads0_pick0_pick16_pick20_pick22_only & 131071);
    b_low = (core0_shared_bias0_error & 131071);
    core0_shared_bias0_multiply51_high_high <= (a_high * b_high);
    core0_shared_bias0_multiply51_high_low <= (a_high * b_low);
    core0_shared_bias0_multiply51_low_high <= (a_low * b_high);
    core0_shared_bias0_multiply51_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_shared_bias0_multiply51_add_and_round
    reg signed [51-1:0] half;
    reg signed [51-1:0] exact;
    half = 1;
    half = $signed((half << 12) >>> 1);
    exact = ((((((core0_shared_bias0_multiply51_high_high << 34) + (core0_shared_bias0_multiply51_high_low << 17)) + (core0_shared_bias0_multiply51_low_high << 17)) + core0_shared_bias0_multiply51_low_low) << 0) + half);
    core0_shared_bias0_from_count <= $signed(exact >>> 12);
end


always @(posedge clk) begin: core0_shared_bias0_multiply52_partial_products
    reg signed [12-1:0] a_high;
    reg signed [18-1:0] b_high;
    reg signed [18-1:0] a_low;
    reg signed [1-1:0] b_low;
    a_high = $signed(core0_feedback >>> 17);
    b_high = $signed(core0_host_writes0_feedback_bias_value >>> 0);
    a_low = (core0_feedback & 131071);
    b_low = (core0_host_writes0_feedback_bias_value & 0);
    core0_shared_bias0_multiply52_high_high <= (a_high * b_high);
    core0_shared_bias0_multiply52_high_low <= (a_high * b_low);
    core0_shared_bias0_multiply52_low_high <= (a_low * b_high);
    core0_shared_bias0_multiply52_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_shared_bias0_multiply52_add_and_round
    reg signed [46-1:0] half;
    reg signed [46-1:0] exact;
    half = 1;
    half = $signed((half << 16) >>> 1);
    exact = ((((((core0_shared_bias0_multiply52_high_high << 17) + (core0_shared_bias0_multiply52_high_low << 17)) + (core0_shared_bias0_multiply52_low_high << 0)) + core0_shared_bias0_multiply52_low_low) << 0) + half);
    core0_shared_bias0_from_feedback <= $signed(exact >>> 16);
end


always @(posedge clk) begin: core0_shared_bias0_combine
    core0_shared_bias0_first <= (core0__tag_line0_follow17_later_first_group && core0__tag_line0_follow17_later_first_fold);
    if (core0_sequencer0_control_commit) begin
        core0_shared_bias0_exact_error <= (core0_shared_bias0_total - (core0_host_writes0_jobs_value << 12));
    end
    core0_bias <= (core0_shared_bias0_from_count - core0_shared_bias0_from_feedback);
end



assign core0_constraints0_any_in_sweep0_total = core0_grid0_job_decoder0_none;


always @(posedge clk) begin: core0_constraints0_any_in_sweep0_remember
    if (core0_sequencer0_control_launch) begin
        core0_constraints0_none <= 1'b0;
    end
    else if ((core0_constraints0_any_in_sweep0_total != 0)) begin
        core0_constraints0_none <= 1'b1;
    end
end



assign core0_constraints0_any_in_sweep1_total = core0_grid0_job_decoder0_several;


always @(posedge clk) begin: core0_constraints0_any_in_sweep1_remember
    if (core0_sequencer0_control_launch) begin
        core0_constraints0_several <= 1'b0;
    end
    else if ((core0_constraints0_any_in_sweep1_total != 0)) begin
        core0_constraints0_several <= 1'b1;
    end
end



assign core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_adder_tree73_left = core0_grid0_neuron_lane0_delay112_target;



assign core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_adder_tree73_right = core0_grid0_neuron_lane1_delay159_target;


always @(posedge clk) begin: core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_adder_tree73_add
    core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_left <= (core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_adder_tree73_left + core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_adder_tree73_right);
end



assign core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_adder_tree76_left = core0_grid0_neuron_lane2_delay206_target;



assign core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_adder_tree76_right = core0_grid0_neuron_lane3_delay253_target;


always @(posedge clk) begin: core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_adder_tree76_add
    core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_right <= (core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_adder_tree76_left + core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_adder_tree76_right);
end


always @(posedge clk) begin: core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_add
    core0_constraints0_any_in_sweep2_adder_tree71_left <= (core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_left + core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_right);
end



assign core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_adder_tree80_left = core0_grid0_neuron_lane4_delay300_target;



assign core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_adder_tree80_right = core0_grid0_neuron_lane5_delay347_target;


always @(posedge clk) begin: core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_adder_tree80_add
    core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_left <= (core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_adder_tree80_left + core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_adder_tree80_right);
end



assign core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_adder_tree83_left = core0_grid0_neuron_lane6_delay394_target;



assign core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_adder_tree83_right = core0_grid0_neuron_lane7_delay441_target;


always @(posedge clk) begin: core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_adder_tree83_add
    core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_right <= (core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_adder_tree83_left + core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_adder_tree83_right);
end


always @(posedge clk) begin: core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_add
    core0_constraints0_any_in_sweep2_adder_tree71_right <= (core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_left + core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_right);
end


always @(posedge clk) begin: core0_constraints0_any_in_sweep2_adder_tree71_add
    core0_constraints0_any_in_sweep2_total <= (core0_constraints0_any_in_sweep2_adder_tree71_left + core0_constraints0_any_in_sweep2_adder_tree71_right);
end


always @(posedge clk) begin: core0_constraints0_any_in_sweep2_remember
    if (core0_sequencer0_control_launch) begin
        core0_constraints0_soft <= 1'b0;
    end
    else if ((core0_constraints0_any_in_sweep2_total != 0)) begin
        core0_constraints0_soft <= 1'b1;
    end
end


always @(posedge clk) begin: core0_constraints0_gather
    core0_broken[0] <= (core0_overload > core0_host_writes0_overload_tolerance_value);
    core0_broken[1] <= (core0_overload > core0_host_writes0_overload_tolerance_value);
    core0_broken[2] <= (core0_constraints0_none || core0_constraints0_several);
    core0_broken[3] <= core0_constraints0_soft;
    core0_broken[4] <= core0_constraints0_several;
    core0_broken[5] <= core0_constraints0_none;
end



assign valid = (done && (!core0_broken[2]));


always @(posedge clk) begin: core0_controller0__plan0_ram28_access
    if (core0_host_writes0_host_stages) begin
        core0_controller0__plan0_ram28_words[core0_controller0__plan0_write_at] <= core0_controller0__plan0_written;
    end
    core0_controller0__plan0_ram28_fetched <= core0_controller0__plan0_ram28_words[core0_controller0__plan0_read_at];
    core0_controller0_entry <= core0_controller0__plan0_ram28_fetched;
end



assign core0_controller0__plan0_write_at = core0_host_writes0_host_index[7-1:0];
assign core0_controller0__plan0_written = $signed(core0_host_writes0_host_data[29-1:0]);


always @(posedge clk) begin: core0_controller0__plan0_ask
    if ((core0_controller0_turn_term < 0)) begin
        if ((core0_controller0_turn_phase == 0)) begin
            core0_controller0__plan0_read_at <= ((core0_stage * 32) + 6);
        end
        else begin
            core0_controller0__plan0_read_at <= ((core0_stage * 32) + 7);
        end
    end
    else if ((core0_controller0_turn_phase == 0)) begin
        if (core0_broken[core0_controller0_turn_term]) begin
            core0_controller0__plan0_read_at <= (((core0_stage * 32) + 8) + core0_controller0_turn_term);
        end
        else begin
            core0_controller0__plan0_read_at <= (((core0_stage * 32) + 16) + core0_controller0_turn_term);
        end
    end
    else if ((core0_controller0_turn_phase == 2)) begin
        core0_controller0__plan0_read_at <= (((core0_stage * 32) + 24) + core0_controller0_turn_term);
    end
    else begin
        core0_controller0__plan0_read_at <= ((core0_controller0__plan0_turn_next_stage * 32) + core0_controller0_turn_term);
    end
end


always @(posedge clk) begin: core0_controller0__stage_keeper0_decide
    core0_controller0__stage_keeper0_until <= core0_controller0_entry[6-1:0];
    if ((core0_controller0_turn_running && (core0_controller0_turn_term < 0))) begin
        case (core0_controller0_turn_phase)
            'h3: begin
                core0_controller0__stage_keeper0_over <= (core0_controller0__stage_keeper0_checks >= core0_controller0_entry);
            end
            'h5: begin
                if (((core0_controller0__stage_keeper0_until != 0) && ((core0_controller0__stage_keeper0_until & core0_broken) == 0))) begin
                    core0_controller0__stage_keeper0_over <= 1'b1;
                end
            end
            'h6: begin
                if (core0_sequencer0_control_priming) begin
                    core0_controller0__stage_keeper0_turn_leaving <= 1'b1;
                    core0_controller0__plan0_turn_next_stage <= 0;
                end
                else if ((core0_controller0__stage_keeper0_over && ((core0_stage + 1) < core0_host_writes0_stages_value))) begin
                    core0_controller0__stage_keeper0_turn_leaving <= 1'b1;
                    core0_controller0__plan0_turn_next_stage <= (core0_stage + 1);
                end
                else begin
                    core0_controller0__stage_keeper0_turn_leaving <= 1'b0;
                    core0_controller0__plan0_turn_next_stage <= core0_stage;
                end
            end
        endcase
    end
end


always @(posedge clk) begin: core0_controller0__stage_keeper0_move_on
    if (core0_sequencer0_control_restart) begin
        core0_stage <= 0;
    end
    else if (core0_sequencer0_control_checked) begin
        core0_stage <= core0_controller0__plan0_turn_next_stage;
        if (core0_controller0__stage_keeper0_turn_leaving) begin
            core0_controller0__stage_keeper0_checks <= 1;
        end
        else if ((!core0_controller0__stage_keeper0_over)) begin
            core0_controller0__stage_keeper0_checks <= (core0_controller0__stage_keeper0_checks + 1);
        end
    end
end



assign core0_controller0__scaler0_pick77_pick78_pick79_lower = core0_host_reads0_pick0_pick1_pick9_pick13_pick14_only;



assign core0_controller0__scaler0_pick77_pick78_pick79_upper = core0_host_reads0_pick0_pick1_pick9_pick13_pick15_only;


always @(core0_controller0_turn_term, core0_controller0__scaler0_pick77_pick78_pick79_lower, core0_controller0__scaler0_pick77_pick78_pick79_upper) begin: core0_controller0__scaler0_pick77_pick78_pick79_choose
    if (core0_controller0_turn_term[0]) begin
        core0_controller0__scaler0_pick77_pick78_lower = core0_controller0__scaler0_pick77_pick78_pick79_upper;
    end
    else begin
        core0_controller0__scaler0_pick77_pick78_lower = core0_controller0__scaler0_pick77_pick78_pick79_lower;
    end
end



assign core0_controller0__scaler0_pick77_pick78_pick82_lower = core0_host_reads0_pick0_pick16_pick17_pick18_only;



assign core0_controller0__scaler0_pick77_pick78_pick82_upper = core0_host_reads0_pick0_pick16_pick17_pick19_only;


always @(core0_controller0_turn_term, core0_controller0__scaler0_pick77_pick78_pick82_lower, core0_controller0__scaler0_pick77_pick78_pick82_upper) begin: core0_controller0__scaler0_pick77_pick78_pick82_choose
    if (core0_controller0_turn_term[0]) begin
        core0_controller0__scaler0_pick77_pick78_upper = core0_controller0__scaler0_pick77_pick78_pick82_upper;
    end
    else begin
        core0_controller0__scaler0_pick77_pick78_upper = core0_controller0__scaler0_pick77_pick78_pick82_lower;
    end
end


always @(core0_controller0_turn_term, core0_controller0__scaler0_pick77_pick78_lower, core0_controller0__scaler0_pick77_pick78_upper) begin: core0_controller0__scaler0_pick77_pick78_choose
    if (core0_controller0_turn_term[1]) begin
        core0_controller0__scaler0_pick77_lower = core0_controller0__scaler0_pick77_pick78_upper;
    end
    else begin
        core0_controller0__scaler0_pick77_lower = core0_controller0__scaler0_pick77_pick78_lower;
    end
end



assign core0_controller0__scaler0_pick77_pick85_lower = core0_host_reads0_pick0_pick16_pick20_pick21_only;



assign core0_controller0__scaler0_pick77_pick85_upper = core0_host_reads0_pick0_pick16_pick20_pick22_only;


always @(core0_controller0_turn_term, core0_controller0__scaler0_pick77_pick85_lower, core0_controller0__scaler0_pick77_pick85_upper) begin: core0_controller0__scaler0_pick77_pick85_choose
    if (core0_controller0_turn_term[0]) begin
        core0_controller0__scaler0_pick77_upper = core0_controller0__scaler0_pick77_pick85_upper;
    end
    else begin
        core0_controller0__scaler0_pick77_upper = core0_controller0__scaler0_pick77_pick85_lower;
    end
end


always @(core0_controller0_turn_term, core0_controller0__scaler0_pick77_lower, core0_controller0__scaler0_pick77_upper) begin: core0_controller0__scaler0_pick77_choose
    if (core0_controller0_turn_term[2]) begin
        core0_controller0__scaler0_chosen = core0_controller0__scaler0_pick77_upper;
    end
    else begin
        core0_controller0__scaler0_chosen = core0_controller0__scaler0_pick77_lower;
    end
end


always @(posedge clk) begin: core0_controller0__scaler0_multiply53_partial_products
    reg signed [12-1:0] a_high;
    reg signed [12-1:0] b_high;
    reg signed [18-1:0] a_low;
    reg signed [18-1:0] b_low;
    a_high = $signed(core0_controller0__scaler0_gain >>> 17);
    b_high = $signed(core0_controller0_entry >>> 17);
    a_low = (core0_controller0__scaler0_gain & 131071);
    b_low = (core0_controller0_entry & 131071);
    core0_controller0__scaler0_multiply53_high_high <= (a_high * b_high);
    core0_controller0__scaler0_multiply53_high_low <= (a_high * b_low);
    core0_controller0__scaler0_multiply53_low_high <= (a_low * b_high);
    core0_controller0__scaler0_multiply53_low_low <= (a_low * b_low);
end


always @(posedge clk) begin: core0_controller0__scaler0_multiply53_add_and_round
    reg signed [57-1:0] half;
    reg signed [57-1:0] exact;
    half = 1;
    half = $signed((half << 16) >>> 1);
    exact = ((((((core0_controller0__scaler0_multiply53_high_high << 34) + (core0_controller0__scaler0_multiply53_high_low << 17)) + (core0_controller0__scaler0_multiply53_low_high << 17)) + core0_controller0__scaler0_multiply53_low_low) << 0) + half);
    core0_controller0__scaler0_scaled <= $signed(exact >>> 16);
end


always @(posedge clk) begin: core0_controller0__scaler0_register0_store
    if ((core0_controller0__scaler0_write && (core0_controller0_turn_term == 0))) begin
        core0_host_reads0_pick0_pick1_pick9_pick13_pick14_only <= core0_controller0__scaler0_result;
    end
end


always @(posedge clk) begin: core0_controller0__scaler0_register1_store
    if ((core0_controller0__scaler0_write && (core0_controller0_turn_term == 1))) begin
        core0_host_reads0_pick0_pick1_pick9_pick13_pick15_only <= core0_controller0__scaler0_result;
    end
end


always @(posedge clk) begin: core0_controller0__scaler0_register2_store
    if ((core0_controller0__scaler0_write && (core0_controller0_turn_term == 2))) begin
        core0_host_reads0_pick0_pick16_pick17_pick18_only <= core0_controller0__scaler0_result;
    end
end


always @(posedge clk) begin: core0_controller0__scaler0_register3_store
    if ((core0_controller0__scaler0_write && (core0_controller0_turn_term == 3))) begin
        core0_host_reads0_pick0_pick16_pick17_pick19_only <= core0_controller0__scaler0_result;
    end
end


always @(posedge clk) begin: core0_controller0__scaler0_register4_store
    if ((core0_controller0__scaler0_write && (core0_controller0_turn_term == 4))) begin
        core0_host_reads0_pick0_pick16_pick20_pick21_only <= core0_controller0__scaler0_result;
    end
end


always @(posedge clk) begin: core0_controller0__scaler0_register5_store
    if ((core0_controller0__scaler0_write && (core0_controller0_turn_term == 5))) begin
        core0_host_reads0_pick0_pick16_pick20_pick22_only <= core0_controller0__scaler0_result;
    end
end


always @(posedge clk) begin: core0_controller0__scaler0_scale
    core0_controller0__scaler0_gain <= core0_controller0__scaler0_chosen;
    core0_controller0__scaler0_write <= (core0_controller0_turn_running && (core0_controller0_turn_phase == 6));
    core0_gain_cut <= 0;
    if ((core0_controller0_turn_running && (core0_controller0_turn_term >= 0))) begin
        if (((core0_controller0_turn_phase == 5) && (!core0_sequencer0_control_priming))) begin
            if ((core0_controller0__scaler0_scaled > core0_controller0_entry)) begin
                core0_controller0__scaler0_result <= core0_controller0_entry;
                if ((core0_controller0_entry == 268435455)) begin
                    core0_gain_cut <= 1;
                end
            end
            else begin
                core0_controller0__scaler0_result <= core0_controller0__scaler0_scaled;
            end
        end
        else if (((core0_controller0_turn_phase == 6) && core0_controller0__stage_keeper0_turn_leaving && (core0_controller0_entry >= 0))) begin
            core0_controller0__scaler0_result <= core0_controller0_entry;
        end
    end
end


always @(posedge clk) begin: core0_controller0_take_turns
    if ((core0_sequencer0_control_check || rst)) begin
        core0_controller0_turn_running <= (!rst);
        core0_controller0_turn_term <= (-1);
        core0_controller0_turn_phase <= 0;
    end
    else if (core0_controller0_turn_running) begin
        if ((core0_controller0_turn_phase != 7)) begin
            core0_controller0_turn_phase <= (core0_controller0_turn_phase + 1);
        end
        else if ((core0_controller0_turn_term != 5)) begin
            core0_controller0_turn_phase <= 0;
            core0_controller0_turn_term <= (core0_controller0_turn_term + 1);
        end
        else begin
            core0_controller0_turn_running <= 1'b0;
        end
    end
end



assign core0_sequencer0_control_checked = (core0_controller0_turn_running && (core0_controller0_turn_phase == 7) && (core0_controller0_turn_term == 5));


always @(posedge clk) begin: core0_saturation_counter0_adder_tree86_adder_tree87_delay535_shift
    core0_saturation_counter0_adder_tree86_left <= core0_sum_cut;
end



assign core0_saturation_counter0_adder_tree86_adder_tree88_left = core0_count_cut;



assign core0_saturation_counter0_adder_tree86_adder_tree88_right = core0_makespan_cut;


always @(posedge clk) begin: core0_saturation_counter0_adder_tree86_adder_tree88_add
    core0_saturation_counter0_adder_tree86_right <= (core0_saturation_counter0_adder_tree86_adder_tree88_left + core0_saturation_counter0_adder_tree86_adder_tree88_right);
end


always @(posedge clk) begin: core0_saturation_counter0_adder_tree86_add
    core0_saturation_counter0_in_step <= (core0_saturation_counter0_adder_tree86_left + core0_saturation_counter0_adder_tree86_right);
end


always @(posedge clk) begin: core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree93_adder_tree94_adder_tree95_delay538_shift
    core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree93_adder_tree94_left <= core0_grid0_neuron_lane0_delay121_target;
end


always @(posedge clk) begin: core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree93_adder_tree94_adder_tree96_delay539_shift
    core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree93_adder_tree94_right <= core0_grid0_neuron_lane1_delay168_target;
end


always @(posedge clk) begin: core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree93_adder_tree94_add
    core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree93_left <= (core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree93_adder_tree94_left + core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree93_adder_tree94_right);
end


always @(posedge clk) begin: core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree93_adder_tree97_adder_tree98_delay540_shift
    core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree93_adder_tree97_left <= core0_grid0_neuron_lane2_delay215_target;
end


always @(posedge clk) begin: core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree93_adder_tree97_adder_tree99_delay541_shift
    core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree93_adder_tree97_right <= core0_grid0_neuron_lane3_delay262_target;
end


always @(posedge clk) begin: core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree93_adder_tree97_add
    core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree93_right <= (core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree93_adder_tree97_left + core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree93_adder_tree97_right);
end


always @(posedge clk) begin: core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree93_add
    core0_saturation_counter0_adder_tree91_adder_tree92_left <= (core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree93_left + core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree93_right);
end


always @(posedge clk) begin: core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree100_adder_tree101_adder_tree102_delay542_shift
    core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree100_adder_tree101_left <= core0_grid0_neuron_lane4_delay309_target;
end


always @(posedge clk) begin: core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree100_adder_tree101_adder_tree103_delay543_shift
    core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree100_adder_tree101_right <= core0_grid0_neuron_lane5_delay356_target;
end


always @(posedge clk) begin: core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree100_adder_tree101_add
    core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree100_left <= (core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree100_adder_tree101_left + core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree100_adder_tree101_right);
end


always @(posedge clk) begin: core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree100_adder_tree104_adder_tree105_delay544_shift
    core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree100_adder_tree104_left <= core0_grid0_neuron_lane6_delay403_target;
end



assign core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree100_adder_tree104_adder_tree106_left = core0_grid0_neuron_lane7_delay450_target;



assign core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree100_adder_tree104_adder_tree106_right = core0_grid0_machine_lane0_saturated;


always @(posedge clk) begin: core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree100_adder_tree104_adder_tree106_add
    core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree100_adder_tree104_right <= (core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree100_adder_tree104_adder_tree106_left + core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree100_adder_tree104_adder_tree106_right);
end


always @(posedge clk) begin: core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree100_adder_tree104_add
    core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree100_right <= (core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree100_adder_tree104_left + core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree100_adder_tree104_right);
end


always @(posedge clk) begin: core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree100_add
    core0_saturation_counter0_adder_tree91_adder_tree92_right <= (core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree100_left + core0_saturation_counter0_adder_tree91_adder_tree92_adder_tree100_right);
end


always @(posedge clk) begin: core0_saturation_counter0_adder_tree91_adder_tree92_add
    core0_saturation_counter0_adder_tree91_left <= (core0_saturation_counter0_adder_tree91_adder_tree92_left + core0_saturation_counter0_adder_tree91_adder_tree92_right);
end


always @(posedge clk) begin: core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree110_adder_tree111_adder_tree112_delay547_shift
    core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree110_adder_tree111_left <= core0_grid0_machine_lane1_saturated;
end


always @(posedge clk) begin: core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree110_adder_tree111_adder_tree113_delay548_shift
    core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree110_adder_tree111_right <= core0_grid0_machine_lane2_saturated;
end


always @(posedge clk) begin: core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree110_adder_tree111_add
    core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree110_left <= (core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree110_adder_tree111_left + core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree110_adder_tree111_right);
end


always @(posedge clk) begin: core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree110_adder_tree114_adder_tree115_delay549_shift
    core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree110_adder_tree114_left <= core0_grid0_machine_lane3_saturated;
end


always @(posedge clk) begin: core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree110_adder_tree114_adder_tree116_delay550_shift
    core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree110_adder_tree114_right <= core0_grid0_machine_lane4_saturated;
end


always @(posedge clk) begin: core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree110_adder_tree114_add
    core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree110_right <= (core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree110_adder_tree114_left + core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree110_adder_tree114_right);
end


always @(posedge clk) begin: core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree110_add
    core0_saturation_counter0_adder_tree91_adder_tree109_left <= (core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree110_left + core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree110_right);
end


always @(posedge clk) begin: core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree117_adder_tree118_adder_tree119_delay551_shift
    core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree117_adder_tree118_left <= core0_grid0_machine_lane5_saturated;
end


always @(posedge clk) begin: core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree117_adder_tree118_adder_tree120_delay552_shift
    core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree117_adder_tree118_right <= core0_grid0_machine_lane6_saturated;
end


always @(posedge clk) begin: core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree117_adder_tree118_add
    core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree117_left <= (core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree117_adder_tree118_left + core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree117_adder_tree118_right);
end


always @(posedge clk) begin: core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree117_adder_tree121_adder_tree122_delay553_shift
    core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree117_adder_tree121_left <= core0_grid0_machine_lane7_saturated;
end



assign core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree117_adder_tree121_adder_tree123_left = core0_gain_cut;



assign core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree117_adder_tree121_adder_tree123_right = core0_saturation_counter0_committed;


always @(posedge clk) begin: core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree117_adder_tree121_adder_tree123_add
    core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree117_adder_tree121_right <= (core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree117_adder_tree121_adder_tree123_left + core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree117_adder_tree121_adder_tree123_right);
end


always @(posedge clk) begin: core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree117_adder_tree121_add
    core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree117_right <= (core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree117_adder_tree121_left + core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree117_adder_tree121_right);
end


always @(posedge clk) begin: core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree117_add
    core0_saturation_counter0_adder_tree91_adder_tree109_right <= (core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree117_left + core0_saturation_counter0_adder_tree91_adder_tree109_adder_tree117_right);
end


always @(posedge clk) begin: core0_saturation_counter0_adder_tree91_adder_tree109_add
    core0_saturation_counter0_adder_tree91_right <= (core0_saturation_counter0_adder_tree91_adder_tree109_left + core0_saturation_counter0_adder_tree91_adder_tree109_right);
end


always @(posedge clk) begin: core0_saturation_counter0_adder_tree91_add
    core0_saturation_counter0_amount <= (core0_saturation_counter0_adder_tree91_left + core0_saturation_counter0_adder_tree91_right);
end


always @(posedge clk) begin: core0_saturation_counter0_counter0_add
    if (core0_sequencer0_control_seeded) begin
        core0_saturations <= 0;
    end
    else begin
        core0_saturations <= ((core0_saturations + core0_saturation_counter0_amount) & 33'h7fffffff);
    end
end


always @(posedge clk) begin: core0_saturation_counter0_sample
    if ((core0_sequencer0_control_commit && (!core0_sequencer0_control_priming))) begin
        core0_saturation_counter0_committed <= core0_saturation_counter0_in_step;
    end
    else begin
        core0_saturation_counter0_committed <= 0;
    end
end


always @(posedge clk) begin: core0_cycle_counter0_follow
    core0_cycle_counter0_was_busy <= busy;
    core0_cycle_counter0_amount <= core0_cycle_counter0_was_busy;
end


always @(posedge clk) begin: core0_cycle_counter0_counter1_add
    if (core0_sequencer0_control_restart) begin
        core0_cycles <= 0;
    end
    else begin
        core0_cycles <= ((core0_cycles + core0_cycle_counter0_amount) & 33'h7fffffff);
    end
end

endmodule
