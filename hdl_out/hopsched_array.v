// Generated; do not edit.
// hopsched export --network chaotic --max-jobs 64 --max-machines 8 --lanes 8 --widths fraction=16,state_integer=7,gain_integer=12,line_integer=10,output=12,duration=16

`timescale 1ns/10ps

module hopsched_array (
    aclk,
    aresetn,
    irq,
    s_axil_awaddr,
    s_axil_awprot,
    s_axil_awvalid,
    s_axil_awready,
    s_axil_wdata,
    s_axil_wstrb,
    s_axil_wvalid,
    s_axil_wready,
    s_axil_bresp,
    s_axil_bvalid,
    s_axil_bready,
    s_axil_araddr,
    s_axil_arprot,
    s_axil_arvalid,
    s_axil_arready,
    s_axil_rdata,
    s_axil_rresp,
    s_axil_rvalid,
    s_axil_rready
);

/* verilator lint_off UNUSEDSIGNAL */ input aclk; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
input aresetn;
output irq;
reg irq;
/* verilator lint_off UNUSEDSIGNAL */ input [13:0] s_axil_awaddr; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [1:0]
/* verilator lint_off UNUSEDSIGNAL */ input [2:0] s_axil_awprot; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
input s_axil_awvalid;
output s_axil_awready;
reg s_axil_awready;
input [31:0] s_axil_wdata;
input [3:0] s_axil_wstrb;
input s_axil_wvalid;
output s_axil_wready;
reg s_axil_wready;
output [1:0] s_axil_bresp;
reg [1:0] s_axil_bresp;
output s_axil_bvalid;
reg s_axil_bvalid;
input s_axil_bready;
/* verilator lint_off UNUSEDSIGNAL */ input [13:0] s_axil_araddr; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [1:0]
/* verilator lint_off UNUSEDSIGNAL */ input [2:0] s_axil_arprot; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
input s_axil_arvalid;
output s_axil_arready;
reg s_axil_arready;
output [31:0] s_axil_rdata;
reg [31:0] s_axil_rdata;
output [1:0] s_axil_rresp;
reg [1:0] s_axil_rresp;
output s_axil_rvalid;
reg s_axil_rvalid;
input s_axil_rready;

reg accepted;
reg sized;
reg [0:0] enable;
reg [30:0] cycles;
wire rst;
reg core0_seeding;
reg signed [6:0] core0_seed_job;
reg signed [3:0] core0_seed_machine;
reg core0_seed_write;
reg signed [23:0] core0_seed_state;
reg signed [28:0] core0_feedback;
reg signed [28:0] core0_makespan;
reg signed [39:0] core0_bias;
reg [5:0] core0_broken;
reg signed [26:0] core0_overload;
reg signed [1:0] core0_sum_cut;
reg signed [1:0] core0_count_cut;
reg signed [2:0] core0_makespan_cuts;
reg signed [1:0] core0_gain_cut;
wire [5:0] core0_host_writes0_job;
wire [15:0] core0_host_writes0_share;
/* verilator lint_off UNUSEDSIGNAL */ wire [8:0] core0_host_writes0_bit_range2_source; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [8:7]
reg [31:0] core0_host_writes0_bit_range3_source;
wire [5:0] core0_host_writes0_locate0_row;
wire [0:0] core0_host_writes0_locate0_lane;
reg core0_host_writes0_delay21_source;
wire core0_host_writes0_delay21_target;
reg core0_host_writes0_delay22_source;
wire core0_host_writes0_delay22_target;
wire signed [16:0] core0_host_writes0_delay23_target;
wire [3:0] core0_host_reads0_number;
reg [3:0] core0_host_reads0_lane;
/* verilator lint_off UNUSEDSIGNAL */ reg [0:0] core0_host_reads0_job_lane; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
reg signed [5:0] core0_host_reads0_assignment;
reg [3:0] core0_host_reads0_delay24_halfway;
reg [3:0] core0_host_reads0_delay24_delay26_halfway;
reg [0:0] core0_host_reads0_delay29_source;
reg [0:0] core0_host_reads0_delay29_halfway;
wire signed [5:0] core0_host_reads0_pick_in_stages0_pick0_chosen;
reg signed [5:0] core0_host_reads0_pick_in_stages0_pick0_only;
reg signed [5:0] core0_host_reads0_delay33_target;
reg signed [5:0] core0_host_reads0_delay33_halfway;
reg signed [23:0] core0_host_reads0_pick_in_stages1_chosen;
reg signed [23:0] core0_host_reads0_pick_in_stages1_pick1_chosen;
reg signed [23:0] core0_host_reads0_pick_in_stages1_pick1_lower;
reg signed [23:0] core0_host_reads0_pick_in_stages1_pick1_upper;
reg signed [23:0] core0_host_reads0_pick_in_stages1_pick1_pick2_lower;
reg signed [23:0] core0_host_reads0_pick_in_stages1_pick1_pick2_upper;
wire signed [23:0] core0_host_reads0_pick_in_stages1_pick1_pick2_pick3_lower;
wire signed [23:0] core0_host_reads0_pick_in_stages1_pick1_pick2_pick3_upper;
reg signed [23:0] core0_host_reads0_pick_in_stages1_pick1_pick2_pick3_pick4_only;
wire signed [23:0] core0_host_reads0_pick_in_stages1_pick1_pick2_pick6_lower;
wire signed [23:0] core0_host_reads0_pick_in_stages1_pick1_pick2_pick6_upper;
reg signed [23:0] core0_host_reads0_pick_in_stages1_pick1_pick2_pick6_pick7_only;
reg signed [23:0] core0_host_reads0_pick_in_stages1_pick1_pick9_lower;
reg signed [23:0] core0_host_reads0_pick_in_stages1_pick1_pick9_upper;
wire signed [23:0] core0_host_reads0_pick_in_stages1_pick1_pick9_pick10_lower;
wire signed [23:0] core0_host_reads0_pick_in_stages1_pick1_pick9_pick10_upper;
reg signed [23:0] core0_host_reads0_pick_in_stages1_pick1_pick9_pick10_pick11_only;
wire signed [23:0] core0_host_reads0_pick_in_stages1_pick1_pick9_pick13_lower;
wire signed [23:0] core0_host_reads0_pick_in_stages1_pick1_pick9_pick13_upper;
reg signed [23:0] core0_host_reads0_pick_in_stages1_pick1_pick9_pick13_pick14_only;
reg signed [23:0] core0_host_reads0_pick_in_stages1_pick16_chosen;
reg signed [23:0] core0_host_reads0_pick_in_stages1_pick16_lower;
reg signed [23:0] core0_host_reads0_pick_in_stages1_pick16_upper;
reg signed [23:0] core0_host_reads0_pick_in_stages1_pick16_pick17_lower;
reg signed [23:0] core0_host_reads0_pick_in_stages1_pick16_pick17_upper;
wire signed [23:0] core0_host_reads0_pick_in_stages1_pick16_pick17_pick18_lower;
wire signed [23:0] core0_host_reads0_pick_in_stages1_pick16_pick17_pick18_upper;
reg signed [23:0] core0_host_reads0_pick_in_stages1_pick16_pick17_pick18_pick19_only;
wire signed [23:0] core0_host_reads0_pick_in_stages1_pick16_pick17_pick21_lower;
wire signed [23:0] core0_host_reads0_pick_in_stages1_pick16_pick17_pick21_upper;
reg signed [23:0] core0_host_reads0_pick_in_stages1_pick16_pick17_pick21_pick22_only;
reg signed [23:0] core0_host_reads0_pick_in_stages1_pick16_pick24_lower;
reg signed [23:0] core0_host_reads0_pick_in_stages1_pick16_pick24_upper;
wire signed [23:0] core0_host_reads0_pick_in_stages1_pick16_pick24_pick25_lower;
wire signed [23:0] core0_host_reads0_pick_in_stages1_pick16_pick24_pick25_upper;
reg signed [23:0] core0_host_reads0_pick_in_stages1_pick16_pick24_pick25_pick26_only;
wire signed [23:0] core0_host_reads0_pick_in_stages1_pick16_pick24_pick28_lower;
wire signed [23:0] core0_host_reads0_pick_in_stages1_pick16_pick24_pick28_upper;
reg signed [23:0] core0_host_reads0_pick_in_stages1_pick16_pick24_pick28_pick29_only;
reg signed [23:0] core0_host_reads0_pick_in_stages1_delay36_target;
reg signed [23:0] core0_host_reads0_pick_in_stages1_delay37_target;
wire [0:0] core0_host_reads0_pick_in_stages1_bit_range4_field;
reg [0:0] core0_host_reads0_pick_in_stages1_delay38_target;
reg signed [23:0] core0_host_reads0_pick_in_stages1_pick_in_stages2_pick31_chosen;
wire signed [23:0] core0_host_reads0_pick_in_stages1_pick_in_stages2_pick31_lower;
wire signed [23:0] core0_host_reads0_pick_in_stages1_pick_in_stages2_pick31_upper;
reg signed [13:0] core0_host_reads0_pick_in_stages3_chosen;
reg signed [13:0] core0_host_reads0_pick_in_stages3_pick34_chosen;
reg signed [13:0] core0_host_reads0_pick_in_stages3_pick34_lower;
reg signed [13:0] core0_host_reads0_pick_in_stages3_pick34_upper;
reg signed [13:0] core0_host_reads0_pick_in_stages3_pick34_pick35_lower;
reg signed [13:0] core0_host_reads0_pick_in_stages3_pick34_pick35_upper;
wire signed [13:0] core0_host_reads0_pick_in_stages3_pick34_pick35_pick36_lower;
wire signed [13:0] core0_host_reads0_pick_in_stages3_pick34_pick35_pick36_upper;
reg signed [13:0] core0_host_reads0_pick_in_stages3_pick34_pick35_pick36_pick37_only;
wire signed [13:0] core0_host_reads0_pick_in_stages3_pick34_pick35_pick39_lower;
wire signed [13:0] core0_host_reads0_pick_in_stages3_pick34_pick35_pick39_upper;
reg signed [13:0] core0_host_reads0_pick_in_stages3_pick34_pick35_pick39_pick40_only;
reg signed [13:0] core0_host_reads0_pick_in_stages3_pick34_pick42_lower;
reg signed [13:0] core0_host_reads0_pick_in_stages3_pick34_pick42_upper;
wire signed [13:0] core0_host_reads0_pick_in_stages3_pick34_pick42_pick43_lower;
wire signed [13:0] core0_host_reads0_pick_in_stages3_pick34_pick42_pick43_upper;
reg signed [13:0] core0_host_reads0_pick_in_stages3_pick34_pick42_pick43_pick44_only;
wire signed [13:0] core0_host_reads0_pick_in_stages3_pick34_pick42_pick46_lower;
wire signed [13:0] core0_host_reads0_pick_in_stages3_pick34_pick42_pick46_upper;
reg signed [13:0] core0_host_reads0_pick_in_stages3_pick34_pick42_pick46_pick47_only;
reg signed [13:0] core0_host_reads0_pick_in_stages3_pick49_chosen;
reg signed [13:0] core0_host_reads0_pick_in_stages3_pick49_lower;
reg signed [13:0] core0_host_reads0_pick_in_stages3_pick49_upper;
reg signed [13:0] core0_host_reads0_pick_in_stages3_pick49_pick50_lower;
reg signed [13:0] core0_host_reads0_pick_in_stages3_pick49_pick50_upper;
wire signed [13:0] core0_host_reads0_pick_in_stages3_pick49_pick50_pick51_lower;
wire signed [13:0] core0_host_reads0_pick_in_stages3_pick49_pick50_pick51_upper;
reg signed [13:0] core0_host_reads0_pick_in_stages3_pick49_pick50_pick51_pick52_only;
wire signed [13:0] core0_host_reads0_pick_in_stages3_pick49_pick50_pick54_lower;
wire signed [13:0] core0_host_reads0_pick_in_stages3_pick49_pick50_pick54_upper;
reg signed [13:0] core0_host_reads0_pick_in_stages3_pick49_pick50_pick54_pick55_only;
reg signed [13:0] core0_host_reads0_pick_in_stages3_pick49_pick57_lower;
reg signed [13:0] core0_host_reads0_pick_in_stages3_pick49_pick57_upper;
wire signed [13:0] core0_host_reads0_pick_in_stages3_pick49_pick57_pick58_lower;
wire signed [13:0] core0_host_reads0_pick_in_stages3_pick49_pick57_pick58_upper;
reg signed [13:0] core0_host_reads0_pick_in_stages3_pick49_pick57_pick58_pick59_only;
wire signed [13:0] core0_host_reads0_pick_in_stages3_pick49_pick57_pick61_lower;
wire signed [13:0] core0_host_reads0_pick_in_stages3_pick49_pick57_pick61_upper;
reg signed [13:0] core0_host_reads0_pick_in_stages3_pick49_pick57_pick61_pick62_only;
reg signed [13:0] core0_host_reads0_pick_in_stages3_delay40_target;
reg signed [13:0] core0_host_reads0_pick_in_stages3_delay41_target;
wire [0:0] core0_host_reads0_pick_in_stages3_bit_range5_field;
reg [0:0] core0_host_reads0_pick_in_stages3_delay42_target;
reg signed [13:0] core0_host_reads0_pick_in_stages3_pick_in_stages4_pick64_chosen;
wire signed [13:0] core0_host_reads0_pick_in_stages3_pick_in_stages4_pick64_lower;
wire signed [13:0] core0_host_reads0_pick_in_stages3_pick_in_stages4_pick64_upper;
reg [8:0] core0_find_place0_address;
reg [5:0] core0_find_place0_late_job;
reg [2:0] core0_find_place0_late_machine;
wire signed [1:0] core0_find_place0_fold;
wire signed [6:0] core0_find_place0_group;
reg [5:0] core0_find_place0_job;
wire [0:0] core0_find_place0_job_lane;
reg [2:0] core0_find_place0_machine;
wire [2:0] core0_find_place0_machine_lane;
/* verilator lint_off UNUSEDSIGNAL */ reg signed [6:0] core0_find_place0_place_group; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [6]
reg signed [6:0] core0_find_place0_place_word;
reg [2:0] core0_find_place0_place_machine_lane;
reg [5:0] core0_find_place0_delay44_halfway;
reg [5:0] core0_find_place0_delay44_delay45_halfway;
reg [5:0] core0_find_place0_delay44_delay48_halfway;
reg [2:0] core0_find_place0_delay51_halfway;
reg [2:0] core0_find_place0_delay51_delay52_halfway;
reg [2:0] core0_find_place0_delay51_delay55_halfway;
wire core0_sequencer0_all_groups;
reg core0_sequencer0_check_due;
wire core0_sequencer0_clear;
reg core0_sequencer0_drained;
reg core0_sequencer0_ending;
wire core0_sequencer0_first_group;
reg [2:0] core0_sequencer0_phase;
reg core0_sequencer0_settled;
reg core0_sequencer0_swept;
reg core0_sequencer0_wanted;
reg core0_sequencer0_control_restart;
reg core0_sequencer0_control_check;
reg core0_sequencer0_control_commit;
reg core0_sequencer0_ports_done;
reg core0_sequencer0_ports_refused;
reg core0_sequencer0_ports_start;
reg core0_sequencer0_control_seeded;
wire core0_sequencer0_control_checked;
reg core0_sequencer0_control_priming;
reg core0_sequencer0_ports_stepping;
wire core0_sequencer0_ports_busy;
reg core0_sequencer0_tag_valid;
reg core0_sequencer0_tag_last_fold;
reg core0_sequencer0_tag_first_group;
reg core0_sequencer0_tag_last_group;
reg [4:0] core0_sequencer0_alarm0_left;
reg [4:0] core0_sequencer0_alarm1_left;
wire core0_sequencer0_late_pulse0_clear;
reg [2:0] core0_sequencer0_late_pulse0_alarm2_left;
wire core0_sequencer0_late_pulse1_late;
reg core0_sequencer0__step_counter0_beginning;
reg signed [31:0] core0_sequencer0__step_counter0_in_interval;
reg signed [31:0] core0_sequencer0__step_counter0_steps;
reg core0_sequencer0__step_counter0_tag_first_fold;
wire signed [31:0] core0_sequencer0__step_counter0_settings_interval;
wire signed [31:0] core0_sequencer0__step_counter0_settings_steps;
reg core0_sequencer0__step_counter0_ports_abort;
wire core0_seeder0_due;
reg core0_seeder0_entering;
wire core0_seeder0_last;
wire core0_seeder0_moving;
reg signed [4:0] core0_seeder0_settings_machines;
reg signed [7:0] core0_seeder0_settings_jobs;
wire core0_seeder0__draw0_late_drawing;
wire core0_seeder0__draw0_late_restart;
reg [31:0] core0_seeder0__draw0_bits;
reg signed [24:0] core0_seeder0__draw0_centre;
wire core0_seeder0__draw0_drawing;
reg signed [25:0] core0_seeder0__draw0_exact;
reg core0_seeder0__draw0_favoured;
reg core0_seeder0__draw0_late_favoured;
wire signed [15:0] core0_seeder0__draw0_noise;
reg signed [23:0] core0_seeder0__draw0_scattered;
wire [31:0] core0_seeder0__draw0_seed;
/* verilator lint_off UNUSEDSIGNAL */ wire signed [16:0] core0_seeder0__draw0_top; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [16]
/* verilator lint_off UNUSEDSIGNAL */ wire signed [32:0] core0_seeder0__draw0_settings_seed; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [32]
wire signed [4:0] core0_seeder0__draw0_settings_favoured;
wire signed [23:0] core0_seeder0__draw0_settings_offset;
wire signed [23:0] core0_seeder0__draw0_settings_tilt;
wire signed [23:0] core0_seeder0__draw0_steady_multiply0_a;
wire signed [17:0] core0_seeder0__draw0_steady_multiply0_multiply0__cut0_low;
wire signed [6:0] core0_seeder0__draw0_steady_multiply0_multiply0__cut0_high;
reg signed [32:0] core0_seeder0__draw0_steady_multiply0_multiply0__roomy_partial0_product;
reg signed [17:0] core0_seeder0__draw0_steady_multiply0_multiply0__roomy_partial0_own_a;
reg signed [15:0] core0_seeder0__draw0_steady_multiply0_multiply0__roomy_partial0_own_b;
reg signed [32:0] core0_seeder0__draw0_steady_multiply0_multiply0__roomy_partial0_early;
reg signed [21:0] core0_seeder0__draw0_steady_multiply0_multiply0__roomy_partial1_product;
reg signed [6:0] core0_seeder0__draw0_steady_multiply0_multiply0__roomy_partial1_own_a;
reg signed [15:0] core0_seeder0__draw0_steady_multiply0_multiply0__roomy_partial1_own_b;
reg signed [21:0] core0_seeder0__draw0_steady_multiply0_multiply0__roomy_partial1_early;
reg core0_seeder0__draw0_delay64_halfway;
/* verilator lint_off UNUSEDSIGNAL */ reg signed [1:0] core0_seeder0__draw0_saturate0_saturated; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
reg core0_seeder0_delay67_halfway;
reg core0_seeder0_delay67_delay68_halfway;
reg core0_seeder0_delay67_delay68_delay70_halfway;
reg core0_seeder0_delay67_delay73_halfway;
reg core0_seeder0_delay67_delay73_delay75_halfway;
reg core0_seeder0_delay78_halfway;
reg core0_seeder0_delay78_delay79_halfway;
reg core0_seeder0_delay78_delay79_delay81_halfway;
reg core0_seeder0_delay78_delay84_halfway;
reg core0_seeder0_delay78_delay84_delay86_halfway;
reg signed [1:0] core0_sweep0_tag_fold;
reg signed [4:0] core0_sweep0_tag_machines_left;
reg signed [6:0] core0_sweep0_tag_group;
reg signed [7:0] core0_sweep0_tag_jobs_left;
reg core0_follow0_later_first_fold;
reg core0_follow0_later_last_fold;
reg core0_follow0_later_first_group;
reg core0_follow0_later_last_group;
reg signed [1:0] core0_follow0_later_fold;
reg signed [6:0] core0_follow0_later_group;
/* verilator lint_off UNUSEDSIGNAL */ reg signed [6:0] core0_follow0_later_word; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
reg signed [4:0] core0_follow0_later_machines_left;
reg signed [7:0] core0_follow0_later_jobs_left;
reg core0_follow0_delay89_target;
reg core0_follow1_later_first_fold;
reg core0_follow1_later_last_fold;
reg core0_follow1_later_first_group;
reg core0_follow1_later_last_group;
reg signed [1:0] core0_follow1_later_fold;
reg signed [6:0] core0_follow1_later_group;
/* verilator lint_off UNUSEDSIGNAL */ reg signed [6:0] core0_follow1_later_word; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
reg signed [4:0] core0_follow1_later_machines_left;
reg signed [7:0] core0_follow1_later_jobs_left;
reg core0_follow1_delay90_target;
reg core0_follow2_later_first_fold;
reg core0_follow2_later_last_fold;
reg core0_follow2_later_first_group;
reg core0_follow2_later_last_group;
reg signed [1:0] core0_follow2_later_fold;
reg signed [6:0] core0_follow2_later_group;
/* verilator lint_off UNUSEDSIGNAL */ reg signed [6:0] core0_follow2_later_word; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
reg signed [4:0] core0_follow2_later_machines_left;
reg signed [7:0] core0_follow2_later_jobs_left;
reg core0_follow2_delay91_target;
reg core0_follow3_later_first_fold;
reg core0_follow3_later_last_fold;
reg core0_follow3_later_first_group;
reg core0_follow3_later_last_group;
reg signed [1:0] core0_follow3_later_fold;
reg signed [6:0] core0_follow3_later_group;
/* verilator lint_off UNUSEDSIGNAL */ reg signed [6:0] core0_follow3_later_word; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
reg signed [4:0] core0_follow3_later_machines_left;
reg signed [7:0] core0_follow3_later_jobs_left;
reg core0_follow3_delay92_target;
reg core0_follow4_later_first_fold;
reg core0_follow4_later_last_fold;
reg core0_follow4_later_first_group;
reg core0_follow4_later_last_group;
reg signed [1:0] core0_follow4_later_fold;
reg signed [6:0] core0_follow4_later_group;
reg signed [6:0] core0_follow4_later_word;
reg signed [4:0] core0_follow4_later_machines_left;
reg signed [7:0] core0_follow4_later_jobs_left;
reg core0_follow4_delay93_target;
reg core0_follow5_later_first_fold;
reg core0_follow5_later_last_fold;
reg core0_follow5_later_first_group;
reg core0_follow5_later_last_group;
reg signed [1:0] core0_follow5_later_fold;
reg signed [6:0] core0_follow5_later_group;
/* verilator lint_off UNUSEDSIGNAL */ reg signed [6:0] core0_follow5_later_word; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
reg signed [4:0] core0_follow5_later_machines_left;
reg signed [7:0] core0_follow5_later_jobs_left;
reg core0_follow5_delay94_target;
reg core0_follow6_later_first_fold;
reg core0_follow6_later_last_fold;
reg core0_follow6_later_first_group;
reg core0_follow6_later_last_group;
reg signed [1:0] core0_follow6_later_fold;
reg signed [6:0] core0_follow6_later_group;
/* verilator lint_off UNUSEDSIGNAL */ reg signed [6:0] core0_follow6_later_word; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
reg signed [4:0] core0_follow6_later_machines_left;
reg signed [7:0] core0_follow6_later_jobs_left;
reg core0_follow6_delay95_target;
reg core0_follow7_later_first_fold;
reg core0_follow7_later_last_fold;
reg core0_follow7_later_first_group;
reg core0_follow7_later_last_group;
reg signed [1:0] core0_follow7_later_fold;
reg signed [6:0] core0_follow7_later_group;
/* verilator lint_off UNUSEDSIGNAL */ reg signed [6:0] core0_follow7_later_word; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
reg signed [4:0] core0_follow7_later_machines_left;
reg signed [7:0] core0_follow7_later_jobs_left;
reg core0_follow7_delay96_target;
reg core0_follow8_later_first_fold;
reg core0_follow8_later_last_fold;
reg core0_follow8_later_first_group;
reg core0_follow8_later_last_group;
reg signed [1:0] core0_follow8_later_fold;
reg signed [6:0] core0_follow8_later_group;
/* verilator lint_off UNUSEDSIGNAL */ reg signed [6:0] core0_follow8_later_word; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
reg signed [4:0] core0_follow8_later_machines_left;
reg signed [7:0] core0_follow8_later_jobs_left;
reg core0_follow8_delay97_target;
reg core0_follow9_later_first_fold;
reg core0_follow9_later_last_fold;
reg core0_follow9_later_first_group;
reg core0_follow9_later_last_group;
reg signed [1:0] core0_follow9_later_fold;
reg signed [6:0] core0_follow9_later_group;
/* verilator lint_off UNUSEDSIGNAL */ reg signed [6:0] core0_follow9_later_word; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
reg signed [4:0] core0_follow9_later_machines_left;
reg signed [7:0] core0_follow9_later_jobs_left;
reg core0_follow9_delay98_target;
reg core0_follow10_later_first_fold;
reg core0_follow10_later_last_fold;
reg core0_follow10_later_first_group;
reg core0_follow10_later_last_group;
reg signed [1:0] core0_follow10_later_fold;
reg signed [6:0] core0_follow10_later_group;
/* verilator lint_off UNUSEDSIGNAL */ reg signed [6:0] core0_follow10_later_word; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
reg signed [4:0] core0_follow10_later_machines_left;
reg signed [7:0] core0_follow10_later_jobs_left;
reg core0_follow10_delay99_target;
reg core0_follow11_later_first_fold;
reg core0_follow11_later_last_fold;
reg core0_follow11_later_first_group;
reg core0_follow11_later_last_group;
reg signed [1:0] core0_follow11_later_fold;
reg signed [6:0] core0_follow11_later_group;
/* verilator lint_off UNUSEDSIGNAL */ reg signed [6:0] core0_follow11_later_word; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
reg signed [4:0] core0_follow11_later_machines_left;
reg signed [7:0] core0_follow11_later_jobs_left;
reg core0_follow11_delay100_target;
reg core0_follow12_later_first_fold;
reg core0_follow12_later_last_fold;
reg core0_follow12_later_first_group;
reg core0_follow12_later_last_group;
reg signed [1:0] core0_follow12_later_fold;
reg signed [6:0] core0_follow12_later_group;
/* verilator lint_off UNUSEDSIGNAL */ reg signed [6:0] core0_follow12_later_word; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
reg signed [4:0] core0_follow12_later_machines_left;
reg signed [7:0] core0_follow12_later_jobs_left;
reg core0_follow12_delay101_target;
reg core0_follow13_later_first_fold;
reg core0_follow13_later_last_fold;
reg core0_follow13_later_first_group;
reg core0_follow13_later_last_group;
reg signed [1:0] core0_follow13_later_fold;
reg signed [6:0] core0_follow13_later_group;
/* verilator lint_off UNUSEDSIGNAL */ reg signed [6:0] core0_follow13_later_word; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
reg signed [4:0] core0_follow13_later_machines_left;
reg signed [7:0] core0_follow13_later_jobs_left;
reg core0_follow13_delay102_target;
reg core0_follow14_later_first_fold;
reg core0_follow14_later_last_fold;
reg core0_follow14_later_first_group;
reg core0_follow14_later_last_group;
reg signed [1:0] core0_follow14_later_fold;
reg signed [6:0] core0_follow14_later_group;
reg signed [6:0] core0_follow14_later_word;
reg signed [4:0] core0_follow14_later_machines_left;
reg signed [7:0] core0_follow14_later_jobs_left;
reg core0_follow14_delay103_target;
reg core0_follow15_later_first_fold;
reg core0_follow15_later_last_fold;
reg core0_follow15_later_first_group;
reg core0_follow15_later_last_group;
reg signed [1:0] core0_follow15_later_fold;
reg signed [6:0] core0_follow15_later_group;
/* verilator lint_off UNUSEDSIGNAL */ reg signed [6:0] core0_follow15_later_word; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
reg signed [4:0] core0_follow15_later_machines_left;
reg signed [7:0] core0_follow15_later_jobs_left;
reg core0_follow15_delay104_target;
reg core0_follow16_later_first_fold;
reg core0_follow16_later_last_fold;
reg core0_follow16_later_first_group;
reg core0_follow16_later_last_group;
reg signed [1:0] core0_follow16_later_fold;
reg signed [6:0] core0_follow16_later_group;
/* verilator lint_off UNUSEDSIGNAL */ reg signed [6:0] core0_follow16_later_word; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
reg signed [4:0] core0_follow16_later_machines_left;
reg signed [7:0] core0_follow16_later_jobs_left;
reg core0_follow16_delay105_target;
reg core0_follow17_later_first_fold;
reg core0_follow17_later_last_fold;
reg core0_follow17_later_first_group;
reg core0_follow17_later_last_group;
reg signed [1:0] core0_follow17_later_fold;
reg signed [6:0] core0_follow17_later_group;
/* verilator lint_off UNUSEDSIGNAL */ reg signed [6:0] core0_follow17_later_word; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
reg signed [4:0] core0_follow17_later_machines_left;
reg signed [7:0] core0_follow17_later_jobs_left;
reg core0_follow17_delay106_target;
reg core0_follow18_later_first_fold;
reg core0_follow18_later_last_fold;
reg core0_follow18_later_first_group;
reg core0_follow18_later_last_group;
reg signed [1:0] core0_follow18_later_fold;
reg signed [6:0] core0_follow18_later_group;
/* verilator lint_off UNUSEDSIGNAL */ reg signed [6:0] core0_follow18_later_word; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
reg signed [4:0] core0_follow18_later_machines_left;
reg signed [7:0] core0_follow18_later_jobs_left;
reg core0_follow18_delay107_target;
reg core0_follow19_later_first_fold;
reg core0_follow19_later_last_fold;
reg core0_follow19_later_first_group;
reg core0_follow19_later_last_group;
reg signed [1:0] core0_follow19_later_fold;
reg signed [6:0] core0_follow19_later_group;
/* verilator lint_off UNUSEDSIGNAL */ reg signed [6:0] core0_follow19_later_word; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
reg signed [4:0] core0_follow19_later_machines_left;
reg signed [7:0] core0_follow19_later_jobs_left;
reg core0_follow19_delay108_target;
reg core0_follow20_later_first_fold;
reg core0_follow20_later_last_fold;
reg core0_follow20_later_first_group;
reg core0_follow20_later_last_group;
reg signed [1:0] core0_follow20_later_fold;
reg signed [6:0] core0_follow20_later_group;
/* verilator lint_off UNUSEDSIGNAL */ reg signed [6:0] core0_follow20_later_word; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [6]
reg signed [4:0] core0_follow20_later_machines_left;
reg signed [7:0] core0_follow20_later_jobs_left;
reg core0_follow20_delay109_target;
reg core0_follow21_later_first_fold;
reg core0_follow21_later_last_fold;
reg core0_follow21_later_first_group;
reg core0_follow21_later_last_group;
reg signed [1:0] core0_follow21_later_fold;
reg signed [6:0] core0_follow21_later_group;
/* verilator lint_off UNUSEDSIGNAL */ reg signed [6:0] core0_follow21_later_word; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
reg signed [4:0] core0_follow21_later_machines_left;
reg signed [7:0] core0_follow21_later_jobs_left;
reg core0_follow21_delay110_target;
reg core0_follow22_later_first_fold;
reg core0_follow22_later_last_fold;
reg core0_follow22_later_first_group;
reg core0_follow22_later_last_group;
reg signed [1:0] core0_follow22_later_fold;
reg signed [6:0] core0_follow22_later_group;
/* verilator lint_off UNUSEDSIGNAL */ reg signed [6:0] core0_follow22_later_word; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
reg signed [4:0] core0_follow22_later_machines_left;
reg signed [7:0] core0_follow22_later_jobs_left;
reg core0_follow22_delay111_target;
reg core0_follow23_later_first_fold;
reg core0_follow23_later_last_fold;
reg core0_follow23_later_first_group;
reg core0_follow23_later_last_group;
reg signed [1:0] core0_follow23_later_fold;
reg signed [6:0] core0_follow23_later_group;
/* verilator lint_off UNUSEDSIGNAL */ reg signed [6:0] core0_follow23_later_word; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
reg signed [4:0] core0_follow23_later_machines_left;
reg signed [7:0] core0_follow23_later_jobs_left;
reg core0_follow23_delay112_target;
reg core0_follow24_later_first_fold;
reg core0_follow24_later_last_fold;
reg core0_follow24_later_first_group;
reg core0_follow24_later_last_group;
reg signed [1:0] core0_follow24_later_fold;
reg signed [6:0] core0_follow24_later_group;
/* verilator lint_off UNUSEDSIGNAL */ reg signed [6:0] core0_follow24_later_word; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
reg signed [4:0] core0_follow24_later_machines_left;
reg signed [7:0] core0_follow24_later_jobs_left;
reg core0_follow24_delay113_target;
reg core0_follow25_later_first_fold;
reg core0_follow25_later_last_fold;
reg core0_follow25_later_first_group;
reg core0_follow25_later_last_group;
reg signed [1:0] core0_follow25_later_fold;
reg signed [6:0] core0_follow25_later_group;
/* verilator lint_off UNUSEDSIGNAL */ reg signed [6:0] core0_follow25_later_word; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
reg signed [4:0] core0_follow25_later_machines_left;
reg signed [7:0] core0_follow25_later_jobs_left;
reg core0_follow25_delay114_target;
/* verilator lint_off UNUSEDSIGNAL */ reg core0_follow26_later_first_fold; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
/* verilator lint_off UNUSEDSIGNAL */ reg core0_follow26_later_last_fold; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
/* verilator lint_off UNUSEDSIGNAL */ reg core0_follow26_later_first_group; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
/* verilator lint_off UNUSEDSIGNAL */ reg core0_follow26_later_last_group; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
/* verilator lint_off UNUSEDSIGNAL */ reg signed [1:0] core0_follow26_later_fold; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
/* verilator lint_off UNUSEDSIGNAL */ reg signed [6:0] core0_follow26_later_group; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
/* verilator lint_off UNUSEDSIGNAL */ reg signed [6:0] core0_follow26_later_word; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
/* verilator lint_off UNUSEDSIGNAL */ reg signed [4:0] core0_follow26_later_machines_left; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
/* verilator lint_off UNUSEDSIGNAL */ reg signed [7:0] core0_follow26_later_jobs_left; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
/* verilator lint_off UNUSEDSIGNAL */ reg core0_follow26_delay115_target; /* verilator lint_on UNUSEDSIGNAL */ // not needed in this build
/* verilator lint_off UNUSEDSIGNAL */ reg signed [6:0] core0_grid0_read_at; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [6]
wire signed [10:0] core0_grid0_multiples0_unit;
reg signed [14:0] core0_grid0_multiples0__multiple0_multiple;
reg signed [14:0] core0_grid0_multiples0__multiple1_multiple;
reg signed [14:0] core0_grid0_multiples0__multiple2_multiple;
reg signed [14:0] core0_grid0_multiples0__multiple3_multiple;
reg signed [14:0] core0_grid0_multiples0__multiple4_multiple;
reg signed [14:0] core0_grid0_multiples0__multiple5_multiple;
reg signed [14:0] core0_grid0_multiples0__multiple6_multiple;
reg signed [14:0] core0_grid0_multiples0__multiple7_multiple;
reg signed [14:0] core0_grid0_multiples0__multiple8_multiple;
reg signed [1:0] core0_grid0_machine_lane0_saturated;
reg core0_grid0_machine_lane0_active;
reg signed [29:0] core0_grid0_machine_lane0_excess;
reg signed [23:0] core0_grid0_machine_lane0_load;
reg signed [26:0] core0_grid0_machine_lane0_terms_overload;
reg signed [14:0] core0_grid0_machine_lane0_terms_tie;
wire signed [17:0] core0_grid0_machine_lane0_load_sums0_group_sum;
reg signed [23:0] core0_grid0_machine_lane0_load_sums0_latest;
reg core0_grid0_machine_lane0_load_sums0_write;
reg signed [17:0] core0_grid0_machine_lane0_load_sums0_adder_tree0_delay116_source;
reg signed [23:0] core0_grid0_machine_lane0_load_sums0_ram4_fetched;
reg core0_grid0_neuron_lane0_leaving;
reg signed [16:0] core0_grid0_neuron_lane0_duration;
reg core0_grid0_neuron_lane0_active;
reg core0_grid0_neuron_lane0_clamped;
reg core0_grid0_neuron_lane0_entering;
reg signed [23:0] core0_grid0_neuron_lane0_low_margin;
reg signed [23:0] core0_grid0_neuron_lane0_new_state;
reg signed [1:0] core0_grid0_neuron_lane0_on;
reg signed [1:0] core0_grid0_neuron_lane0_saturated;
reg signed [1:0] core0_grid0_neuron_lane0_soft;
reg core0_grid0_neuron_lane0_updating;
reg core0_grid0_neuron_lane0_write;
/* verilator lint_off UNUSEDSIGNAL */ reg signed [6:0] core0_grid0_neuron_lane0_write_at; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [6]
reg signed [23:0] core0_grid0_neuron_lane0_written;
wire signed [23:0] core0_grid0_neuron_lane0_settings_margin;
wire signed [23:0] core0_grid0_neuron_lane0_settings_state_limit;
reg signed [23:0] core0_grid0_neuron_lane0_ram5_fetched;
reg signed [13:0] core0_grid0_neuron_lane0_ram6_written;
reg signed [13:0] core0_grid0_neuron_lane0_ram6_fetched;
reg signed [16:0] core0_grid0_neuron_lane0_neuron_update0_leak;
reg signed [30:0] core0_grid0_neuron_lane0_neuron_update0_own;
reg signed [28:0] core0_grid0_neuron_lane0_neuron_update0_pull;
reg signed [40:0] core0_grid0_neuron_lane0_neuron_update0_drive;
reg core0_grid0_neuron_lane0_neuron_update0_driving;
reg signed [30:0] core0_grid0_neuron_lane0_neuron_update0_fed_back;
reg signed [23:0] core0_grid0_neuron_lane0_neuron_update0_floor;
reg signed [23:0] core0_grid0_neuron_lane0_neuron_update0_held;
reg signed [24:0] core0_grid0_neuron_lane0_neuron_update0_kept;
reg signed [23:0] core0_grid0_neuron_lane0_neuron_update0_leaked;
reg signed [40:0] core0_grid0_neuron_lane0_neuron_update0_moved;
reg signed [38:0] core0_grid0_neuron_lane0_neuron_update0_pushed;
reg signed [39:0] core0_grid0_neuron_lane0_neuron_update0_job_bias;
wire signed [16:0] core0_grid0_neuron_lane0_neuron_update0_gate0_source;
reg signed [30:0] core0_grid0_neuron_lane0_neuron_update0_gate1_source;
reg signed [28:0] core0_grid0_neuron_lane0_neuron_update0_gate2_source;
wire signed [17:0] core0_grid0_neuron_lane0_neuron_update0_multiply1__cut1_low;
wire signed [6:0] core0_grid0_neuron_lane0_neuron_update0_multiply1__cut1_high;
reg signed [33:0] core0_grid0_neuron_lane0_neuron_update0_multiply1__roomy_partial2_product;
reg signed [16:0] core0_grid0_neuron_lane0_neuron_update0_multiply1__roomy_partial2_own_a;
reg signed [17:0] core0_grid0_neuron_lane0_neuron_update0_multiply1__roomy_partial2_own_b;
reg signed [33:0] core0_grid0_neuron_lane0_neuron_update0_multiply1__roomy_partial2_early;
reg signed [22:0] core0_grid0_neuron_lane0_neuron_update0_multiply1__roomy_partial3_product;
reg signed [16:0] core0_grid0_neuron_lane0_neuron_update0_multiply1__roomy_partial3_own_a;
reg signed [6:0] core0_grid0_neuron_lane0_neuron_update0_multiply1__roomy_partial3_own_b;
reg signed [22:0] core0_grid0_neuron_lane0_neuron_update0_multiply1__roomy_partial3_early;
wire signed [17:0] core0_grid0_neuron_lane0_neuron_update0_multiply2__cut2_low;
wire signed [13:0] core0_grid0_neuron_lane0_neuron_update0_multiply2__cut2_high;
reg signed [29:0] core0_grid0_neuron_lane0_neuron_update0_multiply2__roomy_partial4_product;
reg signed [17:0] core0_grid0_neuron_lane0_neuron_update0_multiply2__roomy_partial4_own_a;
reg signed [13:0] core0_grid0_neuron_lane0_neuron_update0_multiply2__roomy_partial4_own_b;
reg signed [29:0] core0_grid0_neuron_lane0_neuron_update0_multiply2__roomy_partial4_early;
reg signed [25:0] core0_grid0_neuron_lane0_neuron_update0_multiply2__roomy_partial5_product;
reg signed [13:0] core0_grid0_neuron_lane0_neuron_update0_multiply2__roomy_partial5_own_a;
reg signed [13:0] core0_grid0_neuron_lane0_neuron_update0_multiply2__roomy_partial5_own_b;
reg signed [25:0] core0_grid0_neuron_lane0_neuron_update0_multiply2__roomy_partial5_early;
wire signed [17:0] core0_grid0_neuron_lane0_neuron_update0_multiply3__cut3_low;
wire signed [11:0] core0_grid0_neuron_lane0_neuron_update0_multiply3__cut3_high;
wire signed [17:0] core0_grid0_neuron_lane0_neuron_update0_multiply3__cut4_low;
wire signed [9:0] core0_grid0_neuron_lane0_neuron_update0_multiply3__cut4_high;
reg signed [34:0] core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial6_product;
reg signed [17:0] core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial6_own_a;
reg signed [17:0] core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial6_own_b;
reg signed [34:0] core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial6_early;
reg signed [26:0] core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial7_product;
reg signed [17:0] core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial7_own_a;
reg signed [9:0] core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial7_own_b;
reg signed [26:0] core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial7_early;
reg signed [28:0] core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial8_product;
reg signed [11:0] core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial8_own_a;
reg signed [17:0] core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial8_own_b;
reg signed [28:0] core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial8_early;
reg signed [20:0] core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial9_product;
reg signed [11:0] core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial9_own_a;
reg signed [9:0] core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial9_own_b;
reg signed [20:0] core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial9_early;
reg signed [23:0] core0_grid0_neuron_lane0_neuron_update0_delay125_halfway;
reg signed [23:0] core0_grid0_neuron_lane0_neuron_update0_delay125_delay126_halfway;
reg signed [23:0] core0_grid0_neuron_lane0_neuron_update0_delay125_delay129_halfway;
reg core0_grid0_neuron_lane0_neuron_update0_delay132_halfway;
reg core0_grid0_neuron_lane0_neuron_update0_delay132_delay133_halfway;
reg core0_grid0_neuron_lane0_neuron_update0_delay132_delay136_halfway;
reg core0_grid0_neuron_lane0_neuron_update0_delay132_delay136_delay138_halfway;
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
reg core0_grid0_neuron_lane0_sigmoid0_delay141_halfway;
reg core0_grid0_neuron_lane0_sigmoid0_delay141_delay142_halfway;
reg core0_grid0_neuron_lane0_sigmoid0_delay141_delay145_halfway;
reg core0_grid0_neuron_lane0_sigmoid0_delay148_halfway;
reg core0_grid0_neuron_lane0_sigmoid0_delay148_delay149_halfway;
reg core0_grid0_neuron_lane0_sigmoid0_delay148_delay152_halfway;
reg core0_grid0_neuron_lane0_sigmoid0_delay148_delay152_delay154_halfway;
reg core0_grid0_neuron_lane0_delay157_halfway;
reg core0_grid0_neuron_lane0_delay157_delay158_halfway;
reg core0_grid0_neuron_lane0_delay157_delay158_delay159_halfway;
reg core0_grid0_neuron_lane0_delay157_delay158_delay162_halfway;
reg core0_grid0_neuron_lane0_delay157_delay165_halfway;
reg core0_grid0_neuron_lane0_delay157_delay165_delay166_halfway;
reg core0_grid0_neuron_lane0_delay157_delay165_delay169_halfway;
reg core0_grid0_neuron_lane0_delay172_halfway;
reg core0_grid0_neuron_lane0_delay172_delay173_halfway;
reg core0_grid0_neuron_lane0_delay172_delay176_halfway;
reg core0_grid0_neuron_lane0_delay172_delay176_delay178_halfway;
reg signed [16:0] core0_grid0_neuron_lane0_gate3_source;
reg signed [28:0] core0_grid0_neuron_lane0_multiply4__roomy_partial10_product;
reg signed [16:0] core0_grid0_neuron_lane0_multiply4__roomy_partial10_own_a;
reg signed [13:0] core0_grid0_neuron_lane0_multiply4__roomy_partial10_own_b;
reg signed [28:0] core0_grid0_neuron_lane0_multiply4__roomy_partial10_early;
reg signed [1:0] core0_grid0_neuron_lane0_delay182_target;
reg signed [1:0] core0_grid0_neuron_lane0_delay182_halfway;
reg signed [1:0] core0_grid0_neuron_lane0_delay182_delay183_halfway;
reg signed [1:0] core0_grid0_neuron_lane0_delay182_delay186_halfway;
reg signed [1:0] core0_grid0_neuron_lane0_delay182_delay186_delay188_halfway;
reg signed [1:0] core0_grid0_neuron_lane0_delay191_target;
reg signed [1:0] core0_grid0_neuron_lane0_delay191_halfway;
reg signed [1:0] core0_grid0_neuron_lane0_delay191_delay192_halfway;
reg signed [1:0] core0_grid0_neuron_lane0_delay191_delay195_halfway;
reg signed [1:0] core0_grid0_neuron_lane0_delay191_delay195_delay197_halfway;
reg signed [1:0] core0_grid0_neuron_lane0_delay200_target;
reg signed [1:0] core0_grid0_neuron_lane0_delay200_halfway;
reg signed [1:0] core0_grid0_neuron_lane0_delay200_delay201_halfway;
reg signed [1:0] core0_grid0_neuron_lane0_delay200_delay204_halfway;
reg signed [1:0] core0_grid0_neuron_lane0_delay200_delay204_delay206_halfway;
reg signed [1:0] core0_grid0_machine_lane1_saturated;
reg core0_grid0_machine_lane1_active;
reg signed [29:0] core0_grid0_machine_lane1_excess;
reg signed [23:0] core0_grid0_machine_lane1_load;
reg signed [26:0] core0_grid0_machine_lane1_terms_overload;
reg signed [14:0] core0_grid0_machine_lane1_terms_tie;
wire signed [17:0] core0_grid0_machine_lane1_load_sums1_group_sum;
reg signed [23:0] core0_grid0_machine_lane1_load_sums1_latest;
reg core0_grid0_machine_lane1_load_sums1_write;
reg signed [17:0] core0_grid0_machine_lane1_load_sums1_adder_tree1_delay209_source;
reg signed [23:0] core0_grid0_machine_lane1_load_sums1_ram7_fetched;
reg core0_grid0_neuron_lane1_leaving;
reg signed [16:0] core0_grid0_neuron_lane1_duration;
reg core0_grid0_neuron_lane1_active;
reg core0_grid0_neuron_lane1_clamped;
reg core0_grid0_neuron_lane1_entering;
reg signed [23:0] core0_grid0_neuron_lane1_low_margin;
reg signed [23:0] core0_grid0_neuron_lane1_new_state;
reg signed [1:0] core0_grid0_neuron_lane1_on;
reg signed [1:0] core0_grid0_neuron_lane1_saturated;
reg signed [1:0] core0_grid0_neuron_lane1_soft;
reg core0_grid0_neuron_lane1_updating;
reg core0_grid0_neuron_lane1_write;
/* verilator lint_off UNUSEDSIGNAL */ reg signed [6:0] core0_grid0_neuron_lane1_write_at; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [6]
reg signed [23:0] core0_grid0_neuron_lane1_written;
reg signed [23:0] core0_grid0_neuron_lane1_ram8_fetched;
reg signed [13:0] core0_grid0_neuron_lane1_ram9_written;
reg signed [13:0] core0_grid0_neuron_lane1_ram9_fetched;
reg signed [16:0] core0_grid0_neuron_lane1_neuron_update1_leak;
reg signed [30:0] core0_grid0_neuron_lane1_neuron_update1_own;
reg signed [28:0] core0_grid0_neuron_lane1_neuron_update1_pull;
reg signed [40:0] core0_grid0_neuron_lane1_neuron_update1_drive;
reg core0_grid0_neuron_lane1_neuron_update1_driving;
reg signed [30:0] core0_grid0_neuron_lane1_neuron_update1_fed_back;
reg signed [23:0] core0_grid0_neuron_lane1_neuron_update1_floor;
reg signed [23:0] core0_grid0_neuron_lane1_neuron_update1_held;
reg signed [24:0] core0_grid0_neuron_lane1_neuron_update1_kept;
reg signed [23:0] core0_grid0_neuron_lane1_neuron_update1_leaked;
reg signed [40:0] core0_grid0_neuron_lane1_neuron_update1_moved;
reg signed [38:0] core0_grid0_neuron_lane1_neuron_update1_pushed;
wire signed [17:0] core0_grid0_neuron_lane1_neuron_update1_multiply5__cut5_low;
wire signed [6:0] core0_grid0_neuron_lane1_neuron_update1_multiply5__cut5_high;
reg signed [33:0] core0_grid0_neuron_lane1_neuron_update1_multiply5__roomy_partial11_product;
reg signed [16:0] core0_grid0_neuron_lane1_neuron_update1_multiply5__roomy_partial11_own_a;
reg signed [17:0] core0_grid0_neuron_lane1_neuron_update1_multiply5__roomy_partial11_own_b;
reg signed [33:0] core0_grid0_neuron_lane1_neuron_update1_multiply5__roomy_partial11_early;
reg signed [22:0] core0_grid0_neuron_lane1_neuron_update1_multiply5__roomy_partial12_product;
reg signed [16:0] core0_grid0_neuron_lane1_neuron_update1_multiply5__roomy_partial12_own_a;
reg signed [6:0] core0_grid0_neuron_lane1_neuron_update1_multiply5__roomy_partial12_own_b;
reg signed [22:0] core0_grid0_neuron_lane1_neuron_update1_multiply5__roomy_partial12_early;
wire signed [17:0] core0_grid0_neuron_lane1_neuron_update1_multiply6__cut6_low;
wire signed [13:0] core0_grid0_neuron_lane1_neuron_update1_multiply6__cut6_high;
reg signed [29:0] core0_grid0_neuron_lane1_neuron_update1_multiply6__roomy_partial13_product;
reg signed [17:0] core0_grid0_neuron_lane1_neuron_update1_multiply6__roomy_partial13_own_a;
reg signed [13:0] core0_grid0_neuron_lane1_neuron_update1_multiply6__roomy_partial13_own_b;
reg signed [29:0] core0_grid0_neuron_lane1_neuron_update1_multiply6__roomy_partial13_early;
reg signed [25:0] core0_grid0_neuron_lane1_neuron_update1_multiply6__roomy_partial14_product;
reg signed [13:0] core0_grid0_neuron_lane1_neuron_update1_multiply6__roomy_partial14_own_a;
reg signed [13:0] core0_grid0_neuron_lane1_neuron_update1_multiply6__roomy_partial14_own_b;
reg signed [25:0] core0_grid0_neuron_lane1_neuron_update1_multiply6__roomy_partial14_early;
wire signed [17:0] core0_grid0_neuron_lane1_neuron_update1_multiply7__cut7_low;
wire signed [11:0] core0_grid0_neuron_lane1_neuron_update1_multiply7__cut7_high;
wire signed [17:0] core0_grid0_neuron_lane1_neuron_update1_multiply7__cut8_low;
wire signed [9:0] core0_grid0_neuron_lane1_neuron_update1_multiply7__cut8_high;
reg signed [34:0] core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial15_product;
reg signed [17:0] core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial15_own_a;
reg signed [17:0] core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial15_own_b;
reg signed [34:0] core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial15_early;
reg signed [26:0] core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial16_product;
reg signed [17:0] core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial16_own_a;
reg signed [9:0] core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial16_own_b;
reg signed [26:0] core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial16_early;
reg signed [28:0] core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial17_product;
reg signed [11:0] core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial17_own_a;
reg signed [17:0] core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial17_own_b;
reg signed [28:0] core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial17_early;
reg signed [20:0] core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial18_product;
reg signed [11:0] core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial18_own_a;
reg signed [9:0] core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial18_own_b;
reg signed [20:0] core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial18_early;
reg signed [23:0] core0_grid0_neuron_lane1_neuron_update1_delay218_halfway;
reg signed [23:0] core0_grid0_neuron_lane1_neuron_update1_delay218_delay219_halfway;
reg signed [23:0] core0_grid0_neuron_lane1_neuron_update1_delay218_delay222_halfway;
reg core0_grid0_neuron_lane1_neuron_update1_delay225_halfway;
reg core0_grid0_neuron_lane1_neuron_update1_delay225_delay226_halfway;
reg core0_grid0_neuron_lane1_neuron_update1_delay225_delay229_halfway;
reg core0_grid0_neuron_lane1_neuron_update1_delay225_delay229_delay231_halfway;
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
reg core0_grid0_neuron_lane1_sigmoid1_delay234_halfway;
reg core0_grid0_neuron_lane1_sigmoid1_delay234_delay235_halfway;
reg core0_grid0_neuron_lane1_sigmoid1_delay234_delay238_halfway;
reg core0_grid0_neuron_lane1_sigmoid1_delay241_halfway;
reg core0_grid0_neuron_lane1_sigmoid1_delay241_delay242_halfway;
reg core0_grid0_neuron_lane1_sigmoid1_delay241_delay245_halfway;
reg core0_grid0_neuron_lane1_sigmoid1_delay241_delay245_delay247_halfway;
reg core0_grid0_neuron_lane1_delay250_halfway;
reg core0_grid0_neuron_lane1_delay250_delay251_halfway;
reg core0_grid0_neuron_lane1_delay250_delay251_delay252_halfway;
reg core0_grid0_neuron_lane1_delay250_delay251_delay255_halfway;
reg core0_grid0_neuron_lane1_delay250_delay258_halfway;
reg core0_grid0_neuron_lane1_delay250_delay258_delay259_halfway;
reg core0_grid0_neuron_lane1_delay250_delay258_delay262_halfway;
reg core0_grid0_neuron_lane1_delay265_halfway;
reg core0_grid0_neuron_lane1_delay265_delay266_halfway;
reg core0_grid0_neuron_lane1_delay265_delay269_halfway;
reg core0_grid0_neuron_lane1_delay265_delay269_delay271_halfway;
reg signed [28:0] core0_grid0_neuron_lane1_multiply8__roomy_partial19_product;
reg signed [16:0] core0_grid0_neuron_lane1_multiply8__roomy_partial19_own_a;
reg signed [13:0] core0_grid0_neuron_lane1_multiply8__roomy_partial19_own_b;
reg signed [28:0] core0_grid0_neuron_lane1_multiply8__roomy_partial19_early;
reg signed [1:0] core0_grid0_neuron_lane1_delay275_target;
reg signed [1:0] core0_grid0_neuron_lane1_delay275_halfway;
reg signed [1:0] core0_grid0_neuron_lane1_delay275_delay276_halfway;
reg signed [1:0] core0_grid0_neuron_lane1_delay275_delay279_halfway;
reg signed [1:0] core0_grid0_neuron_lane1_delay275_delay279_delay281_halfway;
reg signed [1:0] core0_grid0_neuron_lane1_delay284_target;
reg signed [1:0] core0_grid0_neuron_lane1_delay284_halfway;
reg signed [1:0] core0_grid0_neuron_lane1_delay284_delay285_halfway;
reg signed [1:0] core0_grid0_neuron_lane1_delay284_delay288_halfway;
reg signed [1:0] core0_grid0_neuron_lane1_delay284_delay288_delay290_halfway;
reg signed [1:0] core0_grid0_neuron_lane1_delay293_target;
reg signed [1:0] core0_grid0_neuron_lane1_delay293_halfway;
reg signed [1:0] core0_grid0_neuron_lane1_delay293_delay294_halfway;
reg signed [1:0] core0_grid0_neuron_lane1_delay293_delay297_halfway;
reg signed [1:0] core0_grid0_neuron_lane1_delay293_delay297_delay299_halfway;
reg signed [1:0] core0_grid0_machine_lane2_saturated;
reg core0_grid0_machine_lane2_active;
reg signed [29:0] core0_grid0_machine_lane2_excess;
reg signed [23:0] core0_grid0_machine_lane2_load;
reg signed [26:0] core0_grid0_machine_lane2_terms_overload;
reg signed [14:0] core0_grid0_machine_lane2_terms_tie;
wire signed [17:0] core0_grid0_machine_lane2_load_sums2_group_sum;
reg signed [23:0] core0_grid0_machine_lane2_load_sums2_latest;
reg core0_grid0_machine_lane2_load_sums2_write;
reg signed [17:0] core0_grid0_machine_lane2_load_sums2_adder_tree2_delay302_source;
reg signed [23:0] core0_grid0_machine_lane2_load_sums2_ram10_fetched;
reg core0_grid0_neuron_lane2_leaving;
reg signed [16:0] core0_grid0_neuron_lane2_duration;
reg core0_grid0_neuron_lane2_active;
reg core0_grid0_neuron_lane2_clamped;
reg core0_grid0_neuron_lane2_entering;
reg signed [23:0] core0_grid0_neuron_lane2_low_margin;
reg signed [23:0] core0_grid0_neuron_lane2_new_state;
reg signed [1:0] core0_grid0_neuron_lane2_on;
reg signed [1:0] core0_grid0_neuron_lane2_saturated;
reg signed [1:0] core0_grid0_neuron_lane2_soft;
reg core0_grid0_neuron_lane2_updating;
reg core0_grid0_neuron_lane2_write;
/* verilator lint_off UNUSEDSIGNAL */ reg signed [6:0] core0_grid0_neuron_lane2_write_at; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [6]
reg signed [23:0] core0_grid0_neuron_lane2_written;
reg signed [23:0] core0_grid0_neuron_lane2_ram11_fetched;
reg signed [13:0] core0_grid0_neuron_lane2_ram12_written;
reg signed [13:0] core0_grid0_neuron_lane2_ram12_fetched;
reg signed [16:0] core0_grid0_neuron_lane2_neuron_update2_leak;
reg signed [30:0] core0_grid0_neuron_lane2_neuron_update2_own;
reg signed [28:0] core0_grid0_neuron_lane2_neuron_update2_pull;
reg signed [40:0] core0_grid0_neuron_lane2_neuron_update2_drive;
reg core0_grid0_neuron_lane2_neuron_update2_driving;
reg signed [30:0] core0_grid0_neuron_lane2_neuron_update2_fed_back;
reg signed [23:0] core0_grid0_neuron_lane2_neuron_update2_floor;
reg signed [23:0] core0_grid0_neuron_lane2_neuron_update2_held;
reg signed [24:0] core0_grid0_neuron_lane2_neuron_update2_kept;
reg signed [23:0] core0_grid0_neuron_lane2_neuron_update2_leaked;
reg signed [40:0] core0_grid0_neuron_lane2_neuron_update2_moved;
reg signed [38:0] core0_grid0_neuron_lane2_neuron_update2_pushed;
wire signed [17:0] core0_grid0_neuron_lane2_neuron_update2_multiply9__cut9_low;
wire signed [6:0] core0_grid0_neuron_lane2_neuron_update2_multiply9__cut9_high;
reg signed [33:0] core0_grid0_neuron_lane2_neuron_update2_multiply9__roomy_partial20_product;
reg signed [16:0] core0_grid0_neuron_lane2_neuron_update2_multiply9__roomy_partial20_own_a;
reg signed [17:0] core0_grid0_neuron_lane2_neuron_update2_multiply9__roomy_partial20_own_b;
reg signed [33:0] core0_grid0_neuron_lane2_neuron_update2_multiply9__roomy_partial20_early;
reg signed [22:0] core0_grid0_neuron_lane2_neuron_update2_multiply9__roomy_partial21_product;
reg signed [16:0] core0_grid0_neuron_lane2_neuron_update2_multiply9__roomy_partial21_own_a;
reg signed [6:0] core0_grid0_neuron_lane2_neuron_update2_multiply9__roomy_partial21_own_b;
reg signed [22:0] core0_grid0_neuron_lane2_neuron_update2_multiply9__roomy_partial21_early;
wire signed [17:0] core0_grid0_neuron_lane2_neuron_update2_multiply10__cut10_low;
wire signed [13:0] core0_grid0_neuron_lane2_neuron_update2_multiply10__cut10_high;
reg signed [29:0] core0_grid0_neuron_lane2_neuron_update2_multiply10__roomy_partial22_product;
reg signed [17:0] core0_grid0_neuron_lane2_neuron_update2_multiply10__roomy_partial22_own_a;
reg signed [13:0] core0_grid0_neuron_lane2_neuron_update2_multiply10__roomy_partial22_own_b;
reg signed [29:0] core0_grid0_neuron_lane2_neuron_update2_multiply10__roomy_partial22_early;
reg signed [25:0] core0_grid0_neuron_lane2_neuron_update2_multiply10__roomy_partial23_product;
reg signed [13:0] core0_grid0_neuron_lane2_neuron_update2_multiply10__roomy_partial23_own_a;
reg signed [13:0] core0_grid0_neuron_lane2_neuron_update2_multiply10__roomy_partial23_own_b;
reg signed [25:0] core0_grid0_neuron_lane2_neuron_update2_multiply10__roomy_partial23_early;
wire signed [17:0] core0_grid0_neuron_lane2_neuron_update2_multiply11__cut11_low;
wire signed [11:0] core0_grid0_neuron_lane2_neuron_update2_multiply11__cut11_high;
wire signed [17:0] core0_grid0_neuron_lane2_neuron_update2_multiply11__cut12_low;
wire signed [9:0] core0_grid0_neuron_lane2_neuron_update2_multiply11__cut12_high;
reg signed [34:0] core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial24_product;
reg signed [17:0] core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial24_own_a;
reg signed [17:0] core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial24_own_b;
reg signed [34:0] core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial24_early;
reg signed [26:0] core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial25_product;
reg signed [17:0] core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial25_own_a;
reg signed [9:0] core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial25_own_b;
reg signed [26:0] core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial25_early;
reg signed [28:0] core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial26_product;
reg signed [11:0] core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial26_own_a;
reg signed [17:0] core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial26_own_b;
reg signed [28:0] core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial26_early;
reg signed [20:0] core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial27_product;
reg signed [11:0] core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial27_own_a;
reg signed [9:0] core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial27_own_b;
reg signed [20:0] core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial27_early;
reg signed [23:0] core0_grid0_neuron_lane2_neuron_update2_delay311_halfway;
reg signed [23:0] core0_grid0_neuron_lane2_neuron_update2_delay311_delay312_halfway;
reg signed [23:0] core0_grid0_neuron_lane2_neuron_update2_delay311_delay315_halfway;
reg core0_grid0_neuron_lane2_neuron_update2_delay318_halfway;
reg core0_grid0_neuron_lane2_neuron_update2_delay318_delay319_halfway;
reg core0_grid0_neuron_lane2_neuron_update2_delay318_delay322_halfway;
reg core0_grid0_neuron_lane2_neuron_update2_delay318_delay322_delay324_halfway;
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
reg core0_grid0_neuron_lane2_sigmoid2_delay327_halfway;
reg core0_grid0_neuron_lane2_sigmoid2_delay327_delay328_halfway;
reg core0_grid0_neuron_lane2_sigmoid2_delay327_delay331_halfway;
reg core0_grid0_neuron_lane2_sigmoid2_delay334_halfway;
reg core0_grid0_neuron_lane2_sigmoid2_delay334_delay335_halfway;
reg core0_grid0_neuron_lane2_sigmoid2_delay334_delay338_halfway;
reg core0_grid0_neuron_lane2_sigmoid2_delay334_delay338_delay340_halfway;
reg core0_grid0_neuron_lane2_delay343_halfway;
reg core0_grid0_neuron_lane2_delay343_delay344_halfway;
reg core0_grid0_neuron_lane2_delay343_delay344_delay345_halfway;
reg core0_grid0_neuron_lane2_delay343_delay344_delay348_halfway;
reg core0_grid0_neuron_lane2_delay343_delay351_halfway;
reg core0_grid0_neuron_lane2_delay343_delay351_delay352_halfway;
reg core0_grid0_neuron_lane2_delay343_delay351_delay355_halfway;
reg core0_grid0_neuron_lane2_delay358_halfway;
reg core0_grid0_neuron_lane2_delay358_delay359_halfway;
reg core0_grid0_neuron_lane2_delay358_delay362_halfway;
reg core0_grid0_neuron_lane2_delay358_delay362_delay364_halfway;
reg signed [28:0] core0_grid0_neuron_lane2_multiply12__roomy_partial28_product;
reg signed [16:0] core0_grid0_neuron_lane2_multiply12__roomy_partial28_own_a;
reg signed [13:0] core0_grid0_neuron_lane2_multiply12__roomy_partial28_own_b;
reg signed [28:0] core0_grid0_neuron_lane2_multiply12__roomy_partial28_early;
reg signed [1:0] core0_grid0_neuron_lane2_delay368_target;
reg signed [1:0] core0_grid0_neuron_lane2_delay368_halfway;
reg signed [1:0] core0_grid0_neuron_lane2_delay368_delay369_halfway;
reg signed [1:0] core0_grid0_neuron_lane2_delay368_delay372_halfway;
reg signed [1:0] core0_grid0_neuron_lane2_delay368_delay372_delay374_halfway;
reg signed [1:0] core0_grid0_neuron_lane2_delay377_target;
reg signed [1:0] core0_grid0_neuron_lane2_delay377_halfway;
reg signed [1:0] core0_grid0_neuron_lane2_delay377_delay378_halfway;
reg signed [1:0] core0_grid0_neuron_lane2_delay377_delay381_halfway;
reg signed [1:0] core0_grid0_neuron_lane2_delay377_delay381_delay383_halfway;
reg signed [1:0] core0_grid0_neuron_lane2_delay386_target;
reg signed [1:0] core0_grid0_neuron_lane2_delay386_halfway;
reg signed [1:0] core0_grid0_neuron_lane2_delay386_delay387_halfway;
reg signed [1:0] core0_grid0_neuron_lane2_delay386_delay390_halfway;
reg signed [1:0] core0_grid0_neuron_lane2_delay386_delay390_delay392_halfway;
reg signed [1:0] core0_grid0_machine_lane3_saturated;
reg core0_grid0_machine_lane3_active;
reg signed [29:0] core0_grid0_machine_lane3_excess;
reg signed [23:0] core0_grid0_machine_lane3_load;
reg signed [26:0] core0_grid0_machine_lane3_terms_overload;
reg signed [14:0] core0_grid0_machine_lane3_terms_tie;
wire signed [17:0] core0_grid0_machine_lane3_load_sums3_group_sum;
reg signed [23:0] core0_grid0_machine_lane3_load_sums3_latest;
reg core0_grid0_machine_lane3_load_sums3_write;
reg signed [17:0] core0_grid0_machine_lane3_load_sums3_adder_tree3_delay395_source;
reg signed [23:0] core0_grid0_machine_lane3_load_sums3_ram13_fetched;
reg core0_grid0_neuron_lane3_leaving;
reg signed [16:0] core0_grid0_neuron_lane3_duration;
reg core0_grid0_neuron_lane3_active;
reg core0_grid0_neuron_lane3_clamped;
reg core0_grid0_neuron_lane3_entering;
reg signed [23:0] core0_grid0_neuron_lane3_low_margin;
reg signed [23:0] core0_grid0_neuron_lane3_new_state;
reg signed [1:0] core0_grid0_neuron_lane3_on;
reg signed [1:0] core0_grid0_neuron_lane3_saturated;
reg signed [1:0] core0_grid0_neuron_lane3_soft;
reg core0_grid0_neuron_lane3_updating;
reg core0_grid0_neuron_lane3_write;
/* verilator lint_off UNUSEDSIGNAL */ reg signed [6:0] core0_grid0_neuron_lane3_write_at; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [6]
reg signed [23:0] core0_grid0_neuron_lane3_written;
reg signed [23:0] core0_grid0_neuron_lane3_ram14_fetched;
reg signed [13:0] core0_grid0_neuron_lane3_ram15_written;
reg signed [13:0] core0_grid0_neuron_lane3_ram15_fetched;
reg signed [16:0] core0_grid0_neuron_lane3_neuron_update3_leak;
reg signed [30:0] core0_grid0_neuron_lane3_neuron_update3_own;
reg signed [28:0] core0_grid0_neuron_lane3_neuron_update3_pull;
reg signed [40:0] core0_grid0_neuron_lane3_neuron_update3_drive;
reg core0_grid0_neuron_lane3_neuron_update3_driving;
reg signed [30:0] core0_grid0_neuron_lane3_neuron_update3_fed_back;
reg signed [23:0] core0_grid0_neuron_lane3_neuron_update3_floor;
reg signed [23:0] core0_grid0_neuron_lane3_neuron_update3_held;
reg signed [24:0] core0_grid0_neuron_lane3_neuron_update3_kept;
reg signed [23:0] core0_grid0_neuron_lane3_neuron_update3_leaked;
reg signed [40:0] core0_grid0_neuron_lane3_neuron_update3_moved;
reg signed [38:0] core0_grid0_neuron_lane3_neuron_update3_pushed;
wire signed [17:0] core0_grid0_neuron_lane3_neuron_update3_multiply13__cut13_low;
wire signed [6:0] core0_grid0_neuron_lane3_neuron_update3_multiply13__cut13_high;
reg signed [33:0] core0_grid0_neuron_lane3_neuron_update3_multiply13__roomy_partial29_product;
reg signed [16:0] core0_grid0_neuron_lane3_neuron_update3_multiply13__roomy_partial29_own_a;
reg signed [17:0] core0_grid0_neuron_lane3_neuron_update3_multiply13__roomy_partial29_own_b;
reg signed [33:0] core0_grid0_neuron_lane3_neuron_update3_multiply13__roomy_partial29_early;
reg signed [22:0] core0_grid0_neuron_lane3_neuron_update3_multiply13__roomy_partial30_product;
reg signed [16:0] core0_grid0_neuron_lane3_neuron_update3_multiply13__roomy_partial30_own_a;
reg signed [6:0] core0_grid0_neuron_lane3_neuron_update3_multiply13__roomy_partial30_own_b;
reg signed [22:0] core0_grid0_neuron_lane3_neuron_update3_multiply13__roomy_partial30_early;
wire signed [17:0] core0_grid0_neuron_lane3_neuron_update3_multiply14__cut14_low;
wire signed [13:0] core0_grid0_neuron_lane3_neuron_update3_multiply14__cut14_high;
reg signed [29:0] core0_grid0_neuron_lane3_neuron_update3_multiply14__roomy_partial31_product;
reg signed [17:0] core0_grid0_neuron_lane3_neuron_update3_multiply14__roomy_partial31_own_a;
reg signed [13:0] core0_grid0_neuron_lane3_neuron_update3_multiply14__roomy_partial31_own_b;
reg signed [29:0] core0_grid0_neuron_lane3_neuron_update3_multiply14__roomy_partial31_early;
reg signed [25:0] core0_grid0_neuron_lane3_neuron_update3_multiply14__roomy_partial32_product;
reg signed [13:0] core0_grid0_neuron_lane3_neuron_update3_multiply14__roomy_partial32_own_a;
reg signed [13:0] core0_grid0_neuron_lane3_neuron_update3_multiply14__roomy_partial32_own_b;
reg signed [25:0] core0_grid0_neuron_lane3_neuron_update3_multiply14__roomy_partial32_early;
wire signed [17:0] core0_grid0_neuron_lane3_neuron_update3_multiply15__cut15_low;
wire signed [11:0] core0_grid0_neuron_lane3_neuron_update3_multiply15__cut15_high;
wire signed [17:0] core0_grid0_neuron_lane3_neuron_update3_multiply15__cut16_low;
wire signed [9:0] core0_grid0_neuron_lane3_neuron_update3_multiply15__cut16_high;
reg signed [34:0] core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial33_product;
reg signed [17:0] core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial33_own_a;
reg signed [17:0] core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial33_own_b;
reg signed [34:0] core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial33_early;
reg signed [26:0] core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial34_product;
reg signed [17:0] core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial34_own_a;
reg signed [9:0] core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial34_own_b;
reg signed [26:0] core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial34_early;
reg signed [28:0] core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial35_product;
reg signed [11:0] core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial35_own_a;
reg signed [17:0] core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial35_own_b;
reg signed [28:0] core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial35_early;
reg signed [20:0] core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial36_product;
reg signed [11:0] core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial36_own_a;
reg signed [9:0] core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial36_own_b;
reg signed [20:0] core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial36_early;
reg signed [23:0] core0_grid0_neuron_lane3_neuron_update3_delay404_halfway;
reg signed [23:0] core0_grid0_neuron_lane3_neuron_update3_delay404_delay405_halfway;
reg signed [23:0] core0_grid0_neuron_lane3_neuron_update3_delay404_delay408_halfway;
reg core0_grid0_neuron_lane3_neuron_update3_delay411_halfway;
reg core0_grid0_neuron_lane3_neuron_update3_delay411_delay412_halfway;
reg core0_grid0_neuron_lane3_neuron_update3_delay411_delay415_halfway;
reg core0_grid0_neuron_lane3_neuron_update3_delay411_delay415_delay417_halfway;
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
reg core0_grid0_neuron_lane3_sigmoid3_delay420_halfway;
reg core0_grid0_neuron_lane3_sigmoid3_delay420_delay421_halfway;
reg core0_grid0_neuron_lane3_sigmoid3_delay420_delay424_halfway;
reg core0_grid0_neuron_lane3_sigmoid3_delay427_halfway;
reg core0_grid0_neuron_lane3_sigmoid3_delay427_delay428_halfway;
reg core0_grid0_neuron_lane3_sigmoid3_delay427_delay431_halfway;
reg core0_grid0_neuron_lane3_sigmoid3_delay427_delay431_delay433_halfway;
reg core0_grid0_neuron_lane3_delay436_halfway;
reg core0_grid0_neuron_lane3_delay436_delay437_halfway;
reg core0_grid0_neuron_lane3_delay436_delay437_delay438_halfway;
reg core0_grid0_neuron_lane3_delay436_delay437_delay441_halfway;
reg core0_grid0_neuron_lane3_delay436_delay444_halfway;
reg core0_grid0_neuron_lane3_delay436_delay444_delay445_halfway;
reg core0_grid0_neuron_lane3_delay436_delay444_delay448_halfway;
reg core0_grid0_neuron_lane3_delay451_halfway;
reg core0_grid0_neuron_lane3_delay451_delay452_halfway;
reg core0_grid0_neuron_lane3_delay451_delay455_halfway;
reg core0_grid0_neuron_lane3_delay451_delay455_delay457_halfway;
reg signed [28:0] core0_grid0_neuron_lane3_multiply16__roomy_partial37_product;
reg signed [16:0] core0_grid0_neuron_lane3_multiply16__roomy_partial37_own_a;
reg signed [13:0] core0_grid0_neuron_lane3_multiply16__roomy_partial37_own_b;
reg signed [28:0] core0_grid0_neuron_lane3_multiply16__roomy_partial37_early;
reg signed [1:0] core0_grid0_neuron_lane3_delay461_target;
reg signed [1:0] core0_grid0_neuron_lane3_delay461_halfway;
reg signed [1:0] core0_grid0_neuron_lane3_delay461_delay462_halfway;
reg signed [1:0] core0_grid0_neuron_lane3_delay461_delay465_halfway;
reg signed [1:0] core0_grid0_neuron_lane3_delay461_delay465_delay467_halfway;
reg signed [1:0] core0_grid0_neuron_lane3_delay470_target;
reg signed [1:0] core0_grid0_neuron_lane3_delay470_halfway;
reg signed [1:0] core0_grid0_neuron_lane3_delay470_delay471_halfway;
reg signed [1:0] core0_grid0_neuron_lane3_delay470_delay474_halfway;
reg signed [1:0] core0_grid0_neuron_lane3_delay470_delay474_delay476_halfway;
reg signed [1:0] core0_grid0_neuron_lane3_delay479_target;
reg signed [1:0] core0_grid0_neuron_lane3_delay479_halfway;
reg signed [1:0] core0_grid0_neuron_lane3_delay479_delay480_halfway;
reg signed [1:0] core0_grid0_neuron_lane3_delay479_delay483_halfway;
reg signed [1:0] core0_grid0_neuron_lane3_delay479_delay483_delay485_halfway;
reg signed [1:0] core0_grid0_machine_lane4_saturated;
reg core0_grid0_machine_lane4_active;
reg signed [29:0] core0_grid0_machine_lane4_excess;
reg signed [23:0] core0_grid0_machine_lane4_load;
reg signed [26:0] core0_grid0_machine_lane4_terms_overload;
reg signed [14:0] core0_grid0_machine_lane4_terms_tie;
wire signed [17:0] core0_grid0_machine_lane4_load_sums4_group_sum;
reg signed [23:0] core0_grid0_machine_lane4_load_sums4_latest;
reg core0_grid0_machine_lane4_load_sums4_write;
reg signed [17:0] core0_grid0_machine_lane4_load_sums4_adder_tree4_delay488_source;
reg signed [23:0] core0_grid0_machine_lane4_load_sums4_ram16_fetched;
reg core0_grid0_neuron_lane4_leaving;
reg signed [16:0] core0_grid0_neuron_lane4_duration;
reg core0_grid0_neuron_lane4_active;
reg core0_grid0_neuron_lane4_clamped;
reg core0_grid0_neuron_lane4_entering;
reg signed [23:0] core0_grid0_neuron_lane4_low_margin;
reg signed [23:0] core0_grid0_neuron_lane4_new_state;
reg signed [1:0] core0_grid0_neuron_lane4_on;
reg signed [1:0] core0_grid0_neuron_lane4_saturated;
reg signed [1:0] core0_grid0_neuron_lane4_soft;
reg core0_grid0_neuron_lane4_updating;
reg core0_grid0_neuron_lane4_write;
/* verilator lint_off UNUSEDSIGNAL */ reg signed [6:0] core0_grid0_neuron_lane4_write_at; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [6]
reg signed [23:0] core0_grid0_neuron_lane4_written;
reg signed [23:0] core0_grid0_neuron_lane4_ram17_fetched;
reg signed [13:0] core0_grid0_neuron_lane4_ram18_written;
reg signed [13:0] core0_grid0_neuron_lane4_ram18_fetched;
reg signed [16:0] core0_grid0_neuron_lane4_neuron_update4_leak;
reg signed [30:0] core0_grid0_neuron_lane4_neuron_update4_own;
reg signed [28:0] core0_grid0_neuron_lane4_neuron_update4_pull;
reg signed [40:0] core0_grid0_neuron_lane4_neuron_update4_drive;
reg core0_grid0_neuron_lane4_neuron_update4_driving;
reg signed [30:0] core0_grid0_neuron_lane4_neuron_update4_fed_back;
reg signed [23:0] core0_grid0_neuron_lane4_neuron_update4_floor;
reg signed [23:0] core0_grid0_neuron_lane4_neuron_update4_held;
reg signed [24:0] core0_grid0_neuron_lane4_neuron_update4_kept;
reg signed [23:0] core0_grid0_neuron_lane4_neuron_update4_leaked;
reg signed [40:0] core0_grid0_neuron_lane4_neuron_update4_moved;
reg signed [38:0] core0_grid0_neuron_lane4_neuron_update4_pushed;
wire signed [17:0] core0_grid0_neuron_lane4_neuron_update4_multiply17__cut17_low;
wire signed [6:0] core0_grid0_neuron_lane4_neuron_update4_multiply17__cut17_high;
reg signed [33:0] core0_grid0_neuron_lane4_neuron_update4_multiply17__roomy_partial38_product;
reg signed [16:0] core0_grid0_neuron_lane4_neuron_update4_multiply17__roomy_partial38_own_a;
reg signed [17:0] core0_grid0_neuron_lane4_neuron_update4_multiply17__roomy_partial38_own_b;
reg signed [33:0] core0_grid0_neuron_lane4_neuron_update4_multiply17__roomy_partial38_early;
reg signed [22:0] core0_grid0_neuron_lane4_neuron_update4_multiply17__roomy_partial39_product;
reg signed [16:0] core0_grid0_neuron_lane4_neuron_update4_multiply17__roomy_partial39_own_a;
reg signed [6:0] core0_grid0_neuron_lane4_neuron_update4_multiply17__roomy_partial39_own_b;
reg signed [22:0] core0_grid0_neuron_lane4_neuron_update4_multiply17__roomy_partial39_early;
wire signed [17:0] core0_grid0_neuron_lane4_neuron_update4_multiply18__cut18_low;
wire signed [13:0] core0_grid0_neuron_lane4_neuron_update4_multiply18__cut18_high;
reg signed [29:0] core0_grid0_neuron_lane4_neuron_update4_multiply18__roomy_partial40_product;
reg signed [17:0] core0_grid0_neuron_lane4_neuron_update4_multiply18__roomy_partial40_own_a;
reg signed [13:0] core0_grid0_neuron_lane4_neuron_update4_multiply18__roomy_partial40_own_b;
reg signed [29:0] core0_grid0_neuron_lane4_neuron_update4_multiply18__roomy_partial40_early;
reg signed [25:0] core0_grid0_neuron_lane4_neuron_update4_multiply18__roomy_partial41_product;
reg signed [13:0] core0_grid0_neuron_lane4_neuron_update4_multiply18__roomy_partial41_own_a;
reg signed [13:0] core0_grid0_neuron_lane4_neuron_update4_multiply18__roomy_partial41_own_b;
reg signed [25:0] core0_grid0_neuron_lane4_neuron_update4_multiply18__roomy_partial41_early;
wire signed [17:0] core0_grid0_neuron_lane4_neuron_update4_multiply19__cut19_low;
wire signed [11:0] core0_grid0_neuron_lane4_neuron_update4_multiply19__cut19_high;
wire signed [17:0] core0_grid0_neuron_lane4_neuron_update4_multiply19__cut20_low;
wire signed [9:0] core0_grid0_neuron_lane4_neuron_update4_multiply19__cut20_high;
reg signed [34:0] core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial42_product;
reg signed [17:0] core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial42_own_a;
reg signed [17:0] core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial42_own_b;
reg signed [34:0] core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial42_early;
reg signed [26:0] core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial43_product;
reg signed [17:0] core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial43_own_a;
reg signed [9:0] core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial43_own_b;
reg signed [26:0] core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial43_early;
reg signed [28:0] core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial44_product;
reg signed [11:0] core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial44_own_a;
reg signed [17:0] core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial44_own_b;
reg signed [28:0] core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial44_early;
reg signed [20:0] core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial45_product;
reg signed [11:0] core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial45_own_a;
reg signed [9:0] core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial45_own_b;
reg signed [20:0] core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial45_early;
reg signed [23:0] core0_grid0_neuron_lane4_neuron_update4_delay497_halfway;
reg signed [23:0] core0_grid0_neuron_lane4_neuron_update4_delay497_delay498_halfway;
reg signed [23:0] core0_grid0_neuron_lane4_neuron_update4_delay497_delay501_halfway;
reg core0_grid0_neuron_lane4_neuron_update4_delay504_halfway;
reg core0_grid0_neuron_lane4_neuron_update4_delay504_delay505_halfway;
reg core0_grid0_neuron_lane4_neuron_update4_delay504_delay508_halfway;
reg core0_grid0_neuron_lane4_neuron_update4_delay504_delay508_delay510_halfway;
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
reg core0_grid0_neuron_lane4_sigmoid4_delay513_halfway;
reg core0_grid0_neuron_lane4_sigmoid4_delay513_delay514_halfway;
reg core0_grid0_neuron_lane4_sigmoid4_delay513_delay517_halfway;
reg core0_grid0_neuron_lane4_sigmoid4_delay520_halfway;
reg core0_grid0_neuron_lane4_sigmoid4_delay520_delay521_halfway;
reg core0_grid0_neuron_lane4_sigmoid4_delay520_delay524_halfway;
reg core0_grid0_neuron_lane4_sigmoid4_delay520_delay524_delay526_halfway;
reg core0_grid0_neuron_lane4_delay529_halfway;
reg core0_grid0_neuron_lane4_delay529_delay530_halfway;
reg core0_grid0_neuron_lane4_delay529_delay530_delay531_halfway;
reg core0_grid0_neuron_lane4_delay529_delay530_delay534_halfway;
reg core0_grid0_neuron_lane4_delay529_delay537_halfway;
reg core0_grid0_neuron_lane4_delay529_delay537_delay538_halfway;
reg core0_grid0_neuron_lane4_delay529_delay537_delay541_halfway;
reg core0_grid0_neuron_lane4_delay544_halfway;
reg core0_grid0_neuron_lane4_delay544_delay545_halfway;
reg core0_grid0_neuron_lane4_delay544_delay548_halfway;
reg core0_grid0_neuron_lane4_delay544_delay548_delay550_halfway;
reg signed [28:0] core0_grid0_neuron_lane4_multiply20__roomy_partial46_product;
reg signed [16:0] core0_grid0_neuron_lane4_multiply20__roomy_partial46_own_a;
reg signed [13:0] core0_grid0_neuron_lane4_multiply20__roomy_partial46_own_b;
reg signed [28:0] core0_grid0_neuron_lane4_multiply20__roomy_partial46_early;
reg signed [1:0] core0_grid0_neuron_lane4_delay554_target;
reg signed [1:0] core0_grid0_neuron_lane4_delay554_halfway;
reg signed [1:0] core0_grid0_neuron_lane4_delay554_delay555_halfway;
reg signed [1:0] core0_grid0_neuron_lane4_delay554_delay558_halfway;
reg signed [1:0] core0_grid0_neuron_lane4_delay554_delay558_delay560_halfway;
reg signed [1:0] core0_grid0_neuron_lane4_delay563_target;
reg signed [1:0] core0_grid0_neuron_lane4_delay563_halfway;
reg signed [1:0] core0_grid0_neuron_lane4_delay563_delay564_halfway;
reg signed [1:0] core0_grid0_neuron_lane4_delay563_delay567_halfway;
reg signed [1:0] core0_grid0_neuron_lane4_delay563_delay567_delay569_halfway;
reg signed [1:0] core0_grid0_neuron_lane4_delay572_target;
reg signed [1:0] core0_grid0_neuron_lane4_delay572_halfway;
reg signed [1:0] core0_grid0_neuron_lane4_delay572_delay573_halfway;
reg signed [1:0] core0_grid0_neuron_lane4_delay572_delay576_halfway;
reg signed [1:0] core0_grid0_neuron_lane4_delay572_delay576_delay578_halfway;
reg signed [1:0] core0_grid0_machine_lane5_saturated;
reg core0_grid0_machine_lane5_active;
reg signed [29:0] core0_grid0_machine_lane5_excess;
reg signed [23:0] core0_grid0_machine_lane5_load;
reg signed [26:0] core0_grid0_machine_lane5_terms_overload;
reg signed [14:0] core0_grid0_machine_lane5_terms_tie;
wire signed [17:0] core0_grid0_machine_lane5_load_sums5_group_sum;
reg signed [23:0] core0_grid0_machine_lane5_load_sums5_latest;
reg core0_grid0_machine_lane5_load_sums5_write;
reg signed [17:0] core0_grid0_machine_lane5_load_sums5_adder_tree5_delay581_source;
reg signed [23:0] core0_grid0_machine_lane5_load_sums5_ram19_fetched;
reg core0_grid0_neuron_lane5_leaving;
reg signed [16:0] core0_grid0_neuron_lane5_duration;
reg core0_grid0_neuron_lane5_active;
reg core0_grid0_neuron_lane5_clamped;
reg core0_grid0_neuron_lane5_entering;
reg signed [23:0] core0_grid0_neuron_lane5_low_margin;
reg signed [23:0] core0_grid0_neuron_lane5_new_state;
reg signed [1:0] core0_grid0_neuron_lane5_on;
reg signed [1:0] core0_grid0_neuron_lane5_saturated;
reg signed [1:0] core0_grid0_neuron_lane5_soft;
reg core0_grid0_neuron_lane5_updating;
reg core0_grid0_neuron_lane5_write;
/* verilator lint_off UNUSEDSIGNAL */ reg signed [6:0] core0_grid0_neuron_lane5_write_at; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [6]
reg signed [23:0] core0_grid0_neuron_lane5_written;
reg signed [23:0] core0_grid0_neuron_lane5_ram20_fetched;
reg signed [13:0] core0_grid0_neuron_lane5_ram21_written;
reg signed [13:0] core0_grid0_neuron_lane5_ram21_fetched;
reg signed [16:0] core0_grid0_neuron_lane5_neuron_update5_leak;
reg signed [30:0] core0_grid0_neuron_lane5_neuron_update5_own;
reg signed [28:0] core0_grid0_neuron_lane5_neuron_update5_pull;
reg signed [40:0] core0_grid0_neuron_lane5_neuron_update5_drive;
reg core0_grid0_neuron_lane5_neuron_update5_driving;
reg signed [30:0] core0_grid0_neuron_lane5_neuron_update5_fed_back;
reg signed [23:0] core0_grid0_neuron_lane5_neuron_update5_floor;
reg signed [23:0] core0_grid0_neuron_lane5_neuron_update5_held;
reg signed [24:0] core0_grid0_neuron_lane5_neuron_update5_kept;
reg signed [23:0] core0_grid0_neuron_lane5_neuron_update5_leaked;
reg signed [40:0] core0_grid0_neuron_lane5_neuron_update5_moved;
reg signed [38:0] core0_grid0_neuron_lane5_neuron_update5_pushed;
wire signed [17:0] core0_grid0_neuron_lane5_neuron_update5_multiply21__cut21_low;
wire signed [6:0] core0_grid0_neuron_lane5_neuron_update5_multiply21__cut21_high;
reg signed [33:0] core0_grid0_neuron_lane5_neuron_update5_multiply21__roomy_partial47_product;
reg signed [16:0] core0_grid0_neuron_lane5_neuron_update5_multiply21__roomy_partial47_own_a;
reg signed [17:0] core0_grid0_neuron_lane5_neuron_update5_multiply21__roomy_partial47_own_b;
reg signed [33:0] core0_grid0_neuron_lane5_neuron_update5_multiply21__roomy_partial47_early;
reg signed [22:0] core0_grid0_neuron_lane5_neuron_update5_multiply21__roomy_partial48_product;
reg signed [16:0] core0_grid0_neuron_lane5_neuron_update5_multiply21__roomy_partial48_own_a;
reg signed [6:0] core0_grid0_neuron_lane5_neuron_update5_multiply21__roomy_partial48_own_b;
reg signed [22:0] core0_grid0_neuron_lane5_neuron_update5_multiply21__roomy_partial48_early;
wire signed [17:0] core0_grid0_neuron_lane5_neuron_update5_multiply22__cut22_low;
wire signed [13:0] core0_grid0_neuron_lane5_neuron_update5_multiply22__cut22_high;
reg signed [29:0] core0_grid0_neuron_lane5_neuron_update5_multiply22__roomy_partial49_product;
reg signed [17:0] core0_grid0_neuron_lane5_neuron_update5_multiply22__roomy_partial49_own_a;
reg signed [13:0] core0_grid0_neuron_lane5_neuron_update5_multiply22__roomy_partial49_own_b;
reg signed [29:0] core0_grid0_neuron_lane5_neuron_update5_multiply22__roomy_partial49_early;
reg signed [25:0] core0_grid0_neuron_lane5_neuron_update5_multiply22__roomy_partial50_product;
reg signed [13:0] core0_grid0_neuron_lane5_neuron_update5_multiply22__roomy_partial50_own_a;
reg signed [13:0] core0_grid0_neuron_lane5_neuron_update5_multiply22__roomy_partial50_own_b;
reg signed [25:0] core0_grid0_neuron_lane5_neuron_update5_multiply22__roomy_partial50_early;
wire signed [17:0] core0_grid0_neuron_lane5_neuron_update5_multiply23__cut23_low;
wire signed [11:0] core0_grid0_neuron_lane5_neuron_update5_multiply23__cut23_high;
wire signed [17:0] core0_grid0_neuron_lane5_neuron_update5_multiply23__cut24_low;
wire signed [9:0] core0_grid0_neuron_lane5_neuron_update5_multiply23__cut24_high;
reg signed [34:0] core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial51_product;
reg signed [17:0] core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial51_own_a;
reg signed [17:0] core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial51_own_b;
reg signed [34:0] core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial51_early;
reg signed [26:0] core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial52_product;
reg signed [17:0] core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial52_own_a;
reg signed [9:0] core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial52_own_b;
reg signed [26:0] core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial52_early;
reg signed [28:0] core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial53_product;
reg signed [11:0] core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial53_own_a;
reg signed [17:0] core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial53_own_b;
reg signed [28:0] core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial53_early;
reg signed [20:0] core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial54_product;
reg signed [11:0] core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial54_own_a;
reg signed [9:0] core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial54_own_b;
reg signed [20:0] core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial54_early;
reg signed [23:0] core0_grid0_neuron_lane5_neuron_update5_delay590_halfway;
reg signed [23:0] core0_grid0_neuron_lane5_neuron_update5_delay590_delay591_halfway;
reg signed [23:0] core0_grid0_neuron_lane5_neuron_update5_delay590_delay594_halfway;
reg core0_grid0_neuron_lane5_neuron_update5_delay597_halfway;
reg core0_grid0_neuron_lane5_neuron_update5_delay597_delay598_halfway;
reg core0_grid0_neuron_lane5_neuron_update5_delay597_delay601_halfway;
reg core0_grid0_neuron_lane5_neuron_update5_delay597_delay601_delay603_halfway;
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
reg core0_grid0_neuron_lane5_sigmoid5_delay606_halfway;
reg core0_grid0_neuron_lane5_sigmoid5_delay606_delay607_halfway;
reg core0_grid0_neuron_lane5_sigmoid5_delay606_delay610_halfway;
reg core0_grid0_neuron_lane5_sigmoid5_delay613_halfway;
reg core0_grid0_neuron_lane5_sigmoid5_delay613_delay614_halfway;
reg core0_grid0_neuron_lane5_sigmoid5_delay613_delay617_halfway;
reg core0_grid0_neuron_lane5_sigmoid5_delay613_delay617_delay619_halfway;
reg core0_grid0_neuron_lane5_delay622_halfway;
reg core0_grid0_neuron_lane5_delay622_delay623_halfway;
reg core0_grid0_neuron_lane5_delay622_delay623_delay624_halfway;
reg core0_grid0_neuron_lane5_delay622_delay623_delay627_halfway;
reg core0_grid0_neuron_lane5_delay622_delay630_halfway;
reg core0_grid0_neuron_lane5_delay622_delay630_delay631_halfway;
reg core0_grid0_neuron_lane5_delay622_delay630_delay634_halfway;
reg core0_grid0_neuron_lane5_delay637_halfway;
reg core0_grid0_neuron_lane5_delay637_delay638_halfway;
reg core0_grid0_neuron_lane5_delay637_delay641_halfway;
reg core0_grid0_neuron_lane5_delay637_delay641_delay643_halfway;
reg signed [28:0] core0_grid0_neuron_lane5_multiply24__roomy_partial55_product;
reg signed [16:0] core0_grid0_neuron_lane5_multiply24__roomy_partial55_own_a;
reg signed [13:0] core0_grid0_neuron_lane5_multiply24__roomy_partial55_own_b;
reg signed [28:0] core0_grid0_neuron_lane5_multiply24__roomy_partial55_early;
reg signed [1:0] core0_grid0_neuron_lane5_delay647_target;
reg signed [1:0] core0_grid0_neuron_lane5_delay647_halfway;
reg signed [1:0] core0_grid0_neuron_lane5_delay647_delay648_halfway;
reg signed [1:0] core0_grid0_neuron_lane5_delay647_delay651_halfway;
reg signed [1:0] core0_grid0_neuron_lane5_delay647_delay651_delay653_halfway;
reg signed [1:0] core0_grid0_neuron_lane5_delay656_target;
reg signed [1:0] core0_grid0_neuron_lane5_delay656_halfway;
reg signed [1:0] core0_grid0_neuron_lane5_delay656_delay657_halfway;
reg signed [1:0] core0_grid0_neuron_lane5_delay656_delay660_halfway;
reg signed [1:0] core0_grid0_neuron_lane5_delay656_delay660_delay662_halfway;
reg signed [1:0] core0_grid0_neuron_lane5_delay665_target;
reg signed [1:0] core0_grid0_neuron_lane5_delay665_halfway;
reg signed [1:0] core0_grid0_neuron_lane5_delay665_delay666_halfway;
reg signed [1:0] core0_grid0_neuron_lane5_delay665_delay669_halfway;
reg signed [1:0] core0_grid0_neuron_lane5_delay665_delay669_delay671_halfway;
reg signed [1:0] core0_grid0_machine_lane6_saturated;
reg core0_grid0_machine_lane6_active;
reg signed [29:0] core0_grid0_machine_lane6_excess;
reg signed [23:0] core0_grid0_machine_lane6_load;
reg signed [26:0] core0_grid0_machine_lane6_terms_overload;
reg signed [14:0] core0_grid0_machine_lane6_terms_tie;
wire signed [17:0] core0_grid0_machine_lane6_load_sums6_group_sum;
reg signed [23:0] core0_grid0_machine_lane6_load_sums6_latest;
reg core0_grid0_machine_lane6_load_sums6_write;
reg signed [17:0] core0_grid0_machine_lane6_load_sums6_adder_tree6_delay674_source;
reg signed [23:0] core0_grid0_machine_lane6_load_sums6_ram22_fetched;
reg core0_grid0_neuron_lane6_leaving;
reg signed [16:0] core0_grid0_neuron_lane6_duration;
reg core0_grid0_neuron_lane6_active;
reg core0_grid0_neuron_lane6_clamped;
reg core0_grid0_neuron_lane6_entering;
reg signed [23:0] core0_grid0_neuron_lane6_low_margin;
reg signed [23:0] core0_grid0_neuron_lane6_new_state;
reg signed [1:0] core0_grid0_neuron_lane6_on;
reg signed [1:0] core0_grid0_neuron_lane6_saturated;
reg signed [1:0] core0_grid0_neuron_lane6_soft;
reg core0_grid0_neuron_lane6_updating;
reg core0_grid0_neuron_lane6_write;
/* verilator lint_off UNUSEDSIGNAL */ reg signed [6:0] core0_grid0_neuron_lane6_write_at; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [6]
reg signed [23:0] core0_grid0_neuron_lane6_written;
reg signed [23:0] core0_grid0_neuron_lane6_ram23_fetched;
reg signed [13:0] core0_grid0_neuron_lane6_ram24_written;
reg signed [13:0] core0_grid0_neuron_lane6_ram24_fetched;
reg signed [16:0] core0_grid0_neuron_lane6_neuron_update6_leak;
reg signed [30:0] core0_grid0_neuron_lane6_neuron_update6_own;
reg signed [28:0] core0_grid0_neuron_lane6_neuron_update6_pull;
reg signed [40:0] core0_grid0_neuron_lane6_neuron_update6_drive;
reg core0_grid0_neuron_lane6_neuron_update6_driving;
reg signed [30:0] core0_grid0_neuron_lane6_neuron_update6_fed_back;
reg signed [23:0] core0_grid0_neuron_lane6_neuron_update6_floor;
reg signed [23:0] core0_grid0_neuron_lane6_neuron_update6_held;
reg signed [24:0] core0_grid0_neuron_lane6_neuron_update6_kept;
reg signed [23:0] core0_grid0_neuron_lane6_neuron_update6_leaked;
reg signed [40:0] core0_grid0_neuron_lane6_neuron_update6_moved;
reg signed [38:0] core0_grid0_neuron_lane6_neuron_update6_pushed;
wire signed [17:0] core0_grid0_neuron_lane6_neuron_update6_multiply25__cut25_low;
wire signed [6:0] core0_grid0_neuron_lane6_neuron_update6_multiply25__cut25_high;
reg signed [33:0] core0_grid0_neuron_lane6_neuron_update6_multiply25__roomy_partial56_product;
reg signed [16:0] core0_grid0_neuron_lane6_neuron_update6_multiply25__roomy_partial56_own_a;
reg signed [17:0] core0_grid0_neuron_lane6_neuron_update6_multiply25__roomy_partial56_own_b;
reg signed [33:0] core0_grid0_neuron_lane6_neuron_update6_multiply25__roomy_partial56_early;
reg signed [22:0] core0_grid0_neuron_lane6_neuron_update6_multiply25__roomy_partial57_product;
reg signed [16:0] core0_grid0_neuron_lane6_neuron_update6_multiply25__roomy_partial57_own_a;
reg signed [6:0] core0_grid0_neuron_lane6_neuron_update6_multiply25__roomy_partial57_own_b;
reg signed [22:0] core0_grid0_neuron_lane6_neuron_update6_multiply25__roomy_partial57_early;
wire signed [17:0] core0_grid0_neuron_lane6_neuron_update6_multiply26__cut26_low;
wire signed [13:0] core0_grid0_neuron_lane6_neuron_update6_multiply26__cut26_high;
reg signed [29:0] core0_grid0_neuron_lane6_neuron_update6_multiply26__roomy_partial58_product;
reg signed [17:0] core0_grid0_neuron_lane6_neuron_update6_multiply26__roomy_partial58_own_a;
reg signed [13:0] core0_grid0_neuron_lane6_neuron_update6_multiply26__roomy_partial58_own_b;
reg signed [29:0] core0_grid0_neuron_lane6_neuron_update6_multiply26__roomy_partial58_early;
reg signed [25:0] core0_grid0_neuron_lane6_neuron_update6_multiply26__roomy_partial59_product;
reg signed [13:0] core0_grid0_neuron_lane6_neuron_update6_multiply26__roomy_partial59_own_a;
reg signed [13:0] core0_grid0_neuron_lane6_neuron_update6_multiply26__roomy_partial59_own_b;
reg signed [25:0] core0_grid0_neuron_lane6_neuron_update6_multiply26__roomy_partial59_early;
wire signed [17:0] core0_grid0_neuron_lane6_neuron_update6_multiply27__cut27_low;
wire signed [11:0] core0_grid0_neuron_lane6_neuron_update6_multiply27__cut27_high;
wire signed [17:0] core0_grid0_neuron_lane6_neuron_update6_multiply27__cut28_low;
wire signed [9:0] core0_grid0_neuron_lane6_neuron_update6_multiply27__cut28_high;
reg signed [34:0] core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial60_product;
reg signed [17:0] core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial60_own_a;
reg signed [17:0] core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial60_own_b;
reg signed [34:0] core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial60_early;
reg signed [26:0] core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial61_product;
reg signed [17:0] core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial61_own_a;
reg signed [9:0] core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial61_own_b;
reg signed [26:0] core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial61_early;
reg signed [28:0] core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial62_product;
reg signed [11:0] core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial62_own_a;
reg signed [17:0] core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial62_own_b;
reg signed [28:0] core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial62_early;
reg signed [20:0] core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial63_product;
reg signed [11:0] core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial63_own_a;
reg signed [9:0] core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial63_own_b;
reg signed [20:0] core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial63_early;
reg signed [23:0] core0_grid0_neuron_lane6_neuron_update6_delay683_halfway;
reg signed [23:0] core0_grid0_neuron_lane6_neuron_update6_delay683_delay684_halfway;
reg signed [23:0] core0_grid0_neuron_lane6_neuron_update6_delay683_delay687_halfway;
reg core0_grid0_neuron_lane6_neuron_update6_delay690_halfway;
reg core0_grid0_neuron_lane6_neuron_update6_delay690_delay691_halfway;
reg core0_grid0_neuron_lane6_neuron_update6_delay690_delay694_halfway;
reg core0_grid0_neuron_lane6_neuron_update6_delay690_delay694_delay696_halfway;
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
reg core0_grid0_neuron_lane6_sigmoid6_delay699_halfway;
reg core0_grid0_neuron_lane6_sigmoid6_delay699_delay700_halfway;
reg core0_grid0_neuron_lane6_sigmoid6_delay699_delay703_halfway;
reg core0_grid0_neuron_lane6_sigmoid6_delay706_halfway;
reg core0_grid0_neuron_lane6_sigmoid6_delay706_delay707_halfway;
reg core0_grid0_neuron_lane6_sigmoid6_delay706_delay710_halfway;
reg core0_grid0_neuron_lane6_sigmoid6_delay706_delay710_delay712_halfway;
reg core0_grid0_neuron_lane6_delay715_halfway;
reg core0_grid0_neuron_lane6_delay715_delay716_halfway;
reg core0_grid0_neuron_lane6_delay715_delay716_delay717_halfway;
reg core0_grid0_neuron_lane6_delay715_delay716_delay720_halfway;
reg core0_grid0_neuron_lane6_delay715_delay723_halfway;
reg core0_grid0_neuron_lane6_delay715_delay723_delay724_halfway;
reg core0_grid0_neuron_lane6_delay715_delay723_delay727_halfway;
reg core0_grid0_neuron_lane6_delay730_halfway;
reg core0_grid0_neuron_lane6_delay730_delay731_halfway;
reg core0_grid0_neuron_lane6_delay730_delay734_halfway;
reg core0_grid0_neuron_lane6_delay730_delay734_delay736_halfway;
reg signed [28:0] core0_grid0_neuron_lane6_multiply28__roomy_partial64_product;
reg signed [16:0] core0_grid0_neuron_lane6_multiply28__roomy_partial64_own_a;
reg signed [13:0] core0_grid0_neuron_lane6_multiply28__roomy_partial64_own_b;
reg signed [28:0] core0_grid0_neuron_lane6_multiply28__roomy_partial64_early;
reg signed [1:0] core0_grid0_neuron_lane6_delay740_target;
reg signed [1:0] core0_grid0_neuron_lane6_delay740_halfway;
reg signed [1:0] core0_grid0_neuron_lane6_delay740_delay741_halfway;
reg signed [1:0] core0_grid0_neuron_lane6_delay740_delay744_halfway;
reg signed [1:0] core0_grid0_neuron_lane6_delay740_delay744_delay746_halfway;
reg signed [1:0] core0_grid0_neuron_lane6_delay749_target;
reg signed [1:0] core0_grid0_neuron_lane6_delay749_halfway;
reg signed [1:0] core0_grid0_neuron_lane6_delay749_delay750_halfway;
reg signed [1:0] core0_grid0_neuron_lane6_delay749_delay753_halfway;
reg signed [1:0] core0_grid0_neuron_lane6_delay749_delay753_delay755_halfway;
reg signed [1:0] core0_grid0_neuron_lane6_delay758_target;
reg signed [1:0] core0_grid0_neuron_lane6_delay758_halfway;
reg signed [1:0] core0_grid0_neuron_lane6_delay758_delay759_halfway;
reg signed [1:0] core0_grid0_neuron_lane6_delay758_delay762_halfway;
reg signed [1:0] core0_grid0_neuron_lane6_delay758_delay762_delay764_halfway;
reg signed [1:0] core0_grid0_machine_lane7_saturated;
reg core0_grid0_machine_lane7_active;
reg signed [29:0] core0_grid0_machine_lane7_excess;
reg signed [23:0] core0_grid0_machine_lane7_load;
reg signed [26:0] core0_grid0_machine_lane7_terms_overload;
reg signed [14:0] core0_grid0_machine_lane7_terms_tie;
wire signed [17:0] core0_grid0_machine_lane7_load_sums7_group_sum;
reg signed [23:0] core0_grid0_machine_lane7_load_sums7_latest;
reg core0_grid0_machine_lane7_load_sums7_write;
reg signed [17:0] core0_grid0_machine_lane7_load_sums7_adder_tree7_delay767_source;
reg signed [23:0] core0_grid0_machine_lane7_load_sums7_ram25_fetched;
reg core0_grid0_neuron_lane7_leaving;
reg signed [16:0] core0_grid0_neuron_lane7_duration;
reg core0_grid0_neuron_lane7_active;
reg core0_grid0_neuron_lane7_clamped;
reg core0_grid0_neuron_lane7_entering;
reg signed [23:0] core0_grid0_neuron_lane7_low_margin;
reg signed [23:0] core0_grid0_neuron_lane7_new_state;
reg signed [1:0] core0_grid0_neuron_lane7_on;
reg signed [1:0] core0_grid0_neuron_lane7_saturated;
reg signed [1:0] core0_grid0_neuron_lane7_soft;
reg core0_grid0_neuron_lane7_updating;
reg core0_grid0_neuron_lane7_write;
/* verilator lint_off UNUSEDSIGNAL */ reg signed [6:0] core0_grid0_neuron_lane7_write_at; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [6]
reg signed [23:0] core0_grid0_neuron_lane7_written;
reg signed [23:0] core0_grid0_neuron_lane7_ram26_fetched;
reg signed [13:0] core0_grid0_neuron_lane7_ram27_written;
reg signed [13:0] core0_grid0_neuron_lane7_ram27_fetched;
reg signed [16:0] core0_grid0_neuron_lane7_neuron_update7_leak;
reg signed [30:0] core0_grid0_neuron_lane7_neuron_update7_own;
reg signed [28:0] core0_grid0_neuron_lane7_neuron_update7_pull;
reg signed [40:0] core0_grid0_neuron_lane7_neuron_update7_drive;
reg core0_grid0_neuron_lane7_neuron_update7_driving;
reg signed [30:0] core0_grid0_neuron_lane7_neuron_update7_fed_back;
reg signed [23:0] core0_grid0_neuron_lane7_neuron_update7_floor;
reg signed [23:0] core0_grid0_neuron_lane7_neuron_update7_held;
reg signed [24:0] core0_grid0_neuron_lane7_neuron_update7_kept;
reg signed [23:0] core0_grid0_neuron_lane7_neuron_update7_leaked;
reg signed [40:0] core0_grid0_neuron_lane7_neuron_update7_moved;
reg signed [38:0] core0_grid0_neuron_lane7_neuron_update7_pushed;
wire signed [17:0] core0_grid0_neuron_lane7_neuron_update7_multiply29__cut29_low;
wire signed [6:0] core0_grid0_neuron_lane7_neuron_update7_multiply29__cut29_high;
reg signed [33:0] core0_grid0_neuron_lane7_neuron_update7_multiply29__roomy_partial65_product;
reg signed [16:0] core0_grid0_neuron_lane7_neuron_update7_multiply29__roomy_partial65_own_a;
reg signed [17:0] core0_grid0_neuron_lane7_neuron_update7_multiply29__roomy_partial65_own_b;
reg signed [33:0] core0_grid0_neuron_lane7_neuron_update7_multiply29__roomy_partial65_early;
reg signed [22:0] core0_grid0_neuron_lane7_neuron_update7_multiply29__roomy_partial66_product;
reg signed [16:0] core0_grid0_neuron_lane7_neuron_update7_multiply29__roomy_partial66_own_a;
reg signed [6:0] core0_grid0_neuron_lane7_neuron_update7_multiply29__roomy_partial66_own_b;
reg signed [22:0] core0_grid0_neuron_lane7_neuron_update7_multiply29__roomy_partial66_early;
wire signed [17:0] core0_grid0_neuron_lane7_neuron_update7_multiply30__cut30_low;
wire signed [13:0] core0_grid0_neuron_lane7_neuron_update7_multiply30__cut30_high;
reg signed [29:0] core0_grid0_neuron_lane7_neuron_update7_multiply30__roomy_partial67_product;
reg signed [17:0] core0_grid0_neuron_lane7_neuron_update7_multiply30__roomy_partial67_own_a;
reg signed [13:0] core0_grid0_neuron_lane7_neuron_update7_multiply30__roomy_partial67_own_b;
reg signed [29:0] core0_grid0_neuron_lane7_neuron_update7_multiply30__roomy_partial67_early;
reg signed [25:0] core0_grid0_neuron_lane7_neuron_update7_multiply30__roomy_partial68_product;
reg signed [13:0] core0_grid0_neuron_lane7_neuron_update7_multiply30__roomy_partial68_own_a;
reg signed [13:0] core0_grid0_neuron_lane7_neuron_update7_multiply30__roomy_partial68_own_b;
reg signed [25:0] core0_grid0_neuron_lane7_neuron_update7_multiply30__roomy_partial68_early;
wire signed [17:0] core0_grid0_neuron_lane7_neuron_update7_multiply31__cut31_low;
wire signed [11:0] core0_grid0_neuron_lane7_neuron_update7_multiply31__cut31_high;
wire signed [17:0] core0_grid0_neuron_lane7_neuron_update7_multiply31__cut32_low;
wire signed [9:0] core0_grid0_neuron_lane7_neuron_update7_multiply31__cut32_high;
reg signed [34:0] core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial69_product;
reg signed [17:0] core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial69_own_a;
reg signed [17:0] core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial69_own_b;
reg signed [34:0] core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial69_early;
reg signed [26:0] core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial70_product;
reg signed [17:0] core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial70_own_a;
reg signed [9:0] core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial70_own_b;
reg signed [26:0] core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial70_early;
reg signed [28:0] core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial71_product;
reg signed [11:0] core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial71_own_a;
reg signed [17:0] core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial71_own_b;
reg signed [28:0] core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial71_early;
reg signed [20:0] core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial72_product;
reg signed [11:0] core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial72_own_a;
reg signed [9:0] core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial72_own_b;
reg signed [20:0] core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial72_early;
reg signed [23:0] core0_grid0_neuron_lane7_neuron_update7_delay776_halfway;
reg signed [23:0] core0_grid0_neuron_lane7_neuron_update7_delay776_delay777_halfway;
reg signed [23:0] core0_grid0_neuron_lane7_neuron_update7_delay776_delay780_halfway;
reg core0_grid0_neuron_lane7_neuron_update7_delay783_halfway;
reg core0_grid0_neuron_lane7_neuron_update7_delay783_delay784_halfway;
reg core0_grid0_neuron_lane7_neuron_update7_delay783_delay787_halfway;
reg core0_grid0_neuron_lane7_neuron_update7_delay783_delay787_delay789_halfway;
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
reg core0_grid0_neuron_lane7_sigmoid7_delay792_halfway;
reg core0_grid0_neuron_lane7_sigmoid7_delay792_delay793_halfway;
reg core0_grid0_neuron_lane7_sigmoid7_delay792_delay796_halfway;
reg core0_grid0_neuron_lane7_sigmoid7_delay799_halfway;
reg core0_grid0_neuron_lane7_sigmoid7_delay799_delay800_halfway;
reg core0_grid0_neuron_lane7_sigmoid7_delay799_delay803_halfway;
reg core0_grid0_neuron_lane7_sigmoid7_delay799_delay803_delay805_halfway;
reg core0_grid0_neuron_lane7_delay808_halfway;
reg core0_grid0_neuron_lane7_delay808_delay809_halfway;
reg core0_grid0_neuron_lane7_delay808_delay809_delay810_halfway;
reg core0_grid0_neuron_lane7_delay808_delay809_delay813_halfway;
reg core0_grid0_neuron_lane7_delay808_delay816_halfway;
reg core0_grid0_neuron_lane7_delay808_delay816_delay817_halfway;
reg core0_grid0_neuron_lane7_delay808_delay816_delay820_halfway;
reg core0_grid0_neuron_lane7_delay823_halfway;
reg core0_grid0_neuron_lane7_delay823_delay824_halfway;
reg core0_grid0_neuron_lane7_delay823_delay827_halfway;
reg core0_grid0_neuron_lane7_delay823_delay827_delay829_halfway;
reg signed [28:0] core0_grid0_neuron_lane7_multiply32__roomy_partial73_product;
reg signed [16:0] core0_grid0_neuron_lane7_multiply32__roomy_partial73_own_a;
reg signed [13:0] core0_grid0_neuron_lane7_multiply32__roomy_partial73_own_b;
reg signed [28:0] core0_grid0_neuron_lane7_multiply32__roomy_partial73_early;
reg signed [1:0] core0_grid0_neuron_lane7_delay833_target;
reg signed [1:0] core0_grid0_neuron_lane7_delay833_halfway;
reg signed [1:0] core0_grid0_neuron_lane7_delay833_delay834_halfway;
reg signed [1:0] core0_grid0_neuron_lane7_delay833_delay837_halfway;
reg signed [1:0] core0_grid0_neuron_lane7_delay833_delay837_delay839_halfway;
reg signed [1:0] core0_grid0_neuron_lane7_delay842_target;
reg signed [1:0] core0_grid0_neuron_lane7_delay842_halfway;
reg signed [1:0] core0_grid0_neuron_lane7_delay842_delay843_halfway;
reg signed [1:0] core0_grid0_neuron_lane7_delay842_delay846_halfway;
reg signed [1:0] core0_grid0_neuron_lane7_delay842_delay846_delay848_halfway;
reg signed [1:0] core0_grid0_neuron_lane7_delay851_target;
reg signed [1:0] core0_grid0_neuron_lane7_delay851_halfway;
reg signed [1:0] core0_grid0_neuron_lane7_delay851_delay852_halfway;
reg signed [1:0] core0_grid0_neuron_lane7_delay851_delay855_halfway;
reg signed [1:0] core0_grid0_neuron_lane7_delay851_delay855_delay857_halfway;
reg signed [16:0] core0_grid0_job_lane0_fold_sum;
reg signed [16:0] core0_grid0_job_lane0_duration;
reg signed [16:0] core0_grid0_job_lane0_weight;
reg signed [16:0] core0_grid0_job_lane0_column;
reg signed [28:0] core0_grid0_job_lane0_assignment;
reg signed [28:0] core0_grid0_job_lane0_binary;
reg signed [29:0] core0_grid0_job_lane0_column_gain;
reg signed [28:0] core0_grid0_job_lane0_constant;
reg signed [28:0] core0_grid0_job_lane0_exclusion;
reg signed [32:0] core0_grid0_job_lane0_from_column;
reg signed [28:0] core0_grid0_job_lane0_late_constant;
reg signed [28:0] core0_grid0_job_lane0_pull;
wire core0_grid0_job_lane0_job_data0_write;
reg signed [16:0] core0_grid0_job_lane0_job_data0_ram28_fetched;
wire core0_grid0_job_lane0_job_data1_write;
reg signed [16:0] core0_grid0_job_lane0_job_data1_ram29_fetched;
wire core0_grid0_job_lane0_job_data2_write;
reg signed [16:0] core0_grid0_job_lane0_job_data2_ram30_fetched;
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
reg signed [16:0] core0_grid0_job_lane0_column_sums0_ram31_fetched;
reg signed [28:0] core0_grid0_job_lane0_multiply33_a;
wire signed [17:0] core0_grid0_job_lane0_multiply33__cut33_low;
wire signed [11:0] core0_grid0_job_lane0_multiply33__cut33_high;
reg signed [33:0] core0_grid0_job_lane0_multiply33__roomy_partial74_product;
reg signed [17:0] core0_grid0_job_lane0_multiply33__roomy_partial74_own_a;
reg signed [16:0] core0_grid0_job_lane0_multiply33__roomy_partial74_own_b;
reg signed [33:0] core0_grid0_job_lane0_multiply33__roomy_partial74_early;
reg signed [27:0] core0_grid0_job_lane0_multiply33__roomy_partial75_product;
reg signed [11:0] core0_grid0_job_lane0_multiply33__roomy_partial75_own_a;
reg signed [16:0] core0_grid0_job_lane0_multiply33__roomy_partial75_own_b;
reg signed [27:0] core0_grid0_job_lane0_multiply33__roomy_partial75_early;
reg signed [28:0] core0_grid0_job_lane0_multiply34_a;
wire signed [17:0] core0_grid0_job_lane0_multiply34__cut34_low;
wire signed [11:0] core0_grid0_job_lane0_multiply34__cut34_high;
reg signed [33:0] core0_grid0_job_lane0_multiply34__roomy_partial76_product;
reg signed [17:0] core0_grid0_job_lane0_multiply34__roomy_partial76_own_a;
reg signed [16:0] core0_grid0_job_lane0_multiply34__roomy_partial76_own_b;
reg signed [33:0] core0_grid0_job_lane0_multiply34__roomy_partial76_early;
reg signed [27:0] core0_grid0_job_lane0_multiply34__roomy_partial77_product;
reg signed [11:0] core0_grid0_job_lane0_multiply34__roomy_partial77_own_a;
reg signed [16:0] core0_grid0_job_lane0_multiply34__roomy_partial77_own_b;
reg signed [27:0] core0_grid0_job_lane0_multiply34__roomy_partial77_early;
reg signed [28:0] core0_grid0_job_lane0_multiply35_a;
wire signed [17:0] core0_grid0_job_lane0_multiply35__cut35_low;
wire signed [11:0] core0_grid0_job_lane0_multiply35__cut35_high;
reg signed [33:0] core0_grid0_job_lane0_multiply35__roomy_partial78_product;
reg signed [17:0] core0_grid0_job_lane0_multiply35__roomy_partial78_own_a;
reg signed [16:0] core0_grid0_job_lane0_multiply35__roomy_partial78_own_b;
reg signed [33:0] core0_grid0_job_lane0_multiply35__roomy_partial78_early;
reg signed [27:0] core0_grid0_job_lane0_multiply35__roomy_partial79_product;
reg signed [11:0] core0_grid0_job_lane0_multiply35__roomy_partial79_own_a;
reg signed [16:0] core0_grid0_job_lane0_multiply35__roomy_partial79_own_b;
reg signed [27:0] core0_grid0_job_lane0_multiply35__roomy_partial79_early;
wire signed [17:0] core0_grid0_job_lane0_multiply36__cut36_low;
wire signed [12:0] core0_grid0_job_lane0_multiply36__cut36_high;
reg signed [32:0] core0_grid0_job_lane0_multiply36__roomy_partial80_product;
reg signed [17:0] core0_grid0_job_lane0_multiply36__roomy_partial80_own_a;
reg signed [16:0] core0_grid0_job_lane0_multiply36__roomy_partial80_own_b;
reg signed [32:0] core0_grid0_job_lane0_multiply36__roomy_partial80_early;
reg signed [27:0] core0_grid0_job_lane0_multiply36__roomy_partial81_product;
reg signed [12:0] core0_grid0_job_lane0_multiply36__roomy_partial81_own_a;
reg signed [16:0] core0_grid0_job_lane0_multiply36__roomy_partial81_own_b;
reg signed [27:0] core0_grid0_job_lane0_multiply36__roomy_partial81_early;
reg signed [28:0] core0_grid0_job_lane0_delay876_halfway;
reg signed [28:0] core0_grid0_job_lane0_delay876_delay877_halfway;
reg signed [28:0] core0_grid0_job_lane0_delay876_delay880_halfway;
reg signed [1:0] core0_grid0_job_decoder0_none;
reg signed [1:0] core0_grid0_job_decoder0_several;
reg signed [4:0] core0_grid0_job_decoder0_count;
reg signed [5:0] core0_grid0_job_decoder0_decided;
reg signed [3:0] core0_grid0_job_decoder0_first_machine;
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
reg signed [5:0] core0_grid0_job_decoder0_ram32_fetched;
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
reg signed [28:0] core0_makespan_neuron0_state;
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
reg signed [28:0] core0_makespan_neuron0_push;
reg signed [1:0] core0_makespan_neuron0_state_cut;
wire signed [28:0] core0_makespan_neuron0_settings_makespan_feedback_bias;
wire signed [28:0] core0_makespan_neuron0_settings_makespan_start;
wire signed [17:0] core0_makespan_neuron0_steady_multiply1_multiply37__cut37_low;
wire signed [11:0] core0_makespan_neuron0_steady_multiply1_multiply37__cut37_high;
wire signed [17:0] core0_makespan_neuron0_steady_multiply1_multiply37__cut38_low;
wire signed [9:0] core0_makespan_neuron0_steady_multiply1_multiply37__cut38_high;
reg signed [34:0] core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial82_product;
reg signed [17:0] core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial82_own_a;
reg signed [17:0] core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial82_own_b;
reg signed [34:0] core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial82_early;
reg signed [26:0] core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial83_product;
reg signed [17:0] core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial83_own_a;
reg signed [9:0] core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial83_own_b;
reg signed [26:0] core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial83_early;
reg signed [28:0] core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial84_product;
reg signed [11:0] core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial84_own_a;
reg signed [17:0] core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial84_own_b;
reg signed [28:0] core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial84_early;
reg signed [20:0] core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial85_product;
reg signed [11:0] core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial85_own_a;
reg signed [9:0] core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial85_own_b;
reg signed [20:0] core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial85_early;
wire signed [16:0] core0_makespan_neuron0_steady_multiply2_a;
wire signed [17:0] core0_makespan_neuron0_steady_multiply2_multiply38__cut39_low;
wire signed [11:0] core0_makespan_neuron0_steady_multiply2_multiply38__cut39_high;
reg signed [33:0] core0_makespan_neuron0_steady_multiply2_multiply38__roomy_partial86_product;
reg signed [16:0] core0_makespan_neuron0_steady_multiply2_multiply38__roomy_partial86_own_a;
reg signed [17:0] core0_makespan_neuron0_steady_multiply2_multiply38__roomy_partial86_own_b;
reg signed [33:0] core0_makespan_neuron0_steady_multiply2_multiply38__roomy_partial86_early;
reg signed [27:0] core0_makespan_neuron0_steady_multiply2_multiply38__roomy_partial87_product;
reg signed [16:0] core0_makespan_neuron0_steady_multiply2_multiply38__roomy_partial87_own_a;
reg signed [11:0] core0_makespan_neuron0_steady_multiply2_multiply38__roomy_partial87_own_b;
reg signed [27:0] core0_makespan_neuron0_steady_multiply2_multiply38__roomy_partial87_early;
wire signed [16:0] core0_makespan_neuron0_steady_multiply3_a;
wire signed [17:0] core0_makespan_neuron0_steady_multiply3_multiply39__cut40_low;
wire signed [11:0] core0_makespan_neuron0_steady_multiply3_multiply39__cut40_high;
reg signed [33:0] core0_makespan_neuron0_steady_multiply3_multiply39__roomy_partial88_product;
reg signed [16:0] core0_makespan_neuron0_steady_multiply3_multiply39__roomy_partial88_own_a;
reg signed [17:0] core0_makespan_neuron0_steady_multiply3_multiply39__roomy_partial88_own_b;
reg signed [33:0] core0_makespan_neuron0_steady_multiply3_multiply39__roomy_partial88_early;
reg signed [27:0] core0_makespan_neuron0_steady_multiply3_multiply39__roomy_partial89_product;
reg signed [16:0] core0_makespan_neuron0_steady_multiply3_multiply39__roomy_partial89_own_a;
reg signed [11:0] core0_makespan_neuron0_steady_multiply3_multiply39__roomy_partial89_own_b;
reg signed [27:0] core0_makespan_neuron0_steady_multiply3_multiply39__roomy_partial89_early;
wire signed [16:0] core0_makespan_neuron0_steady_multiply4_a;
wire signed [17:0] core0_makespan_neuron0_steady_multiply4_multiply40__cut41_low;
wire signed [11:0] core0_makespan_neuron0_steady_multiply4_multiply40__cut41_high;
reg signed [33:0] core0_makespan_neuron0_steady_multiply4_multiply40__roomy_partial90_product;
reg signed [16:0] core0_makespan_neuron0_steady_multiply4_multiply40__roomy_partial90_own_a;
reg signed [17:0] core0_makespan_neuron0_steady_multiply4_multiply40__roomy_partial90_own_b;
reg signed [33:0] core0_makespan_neuron0_steady_multiply4_multiply40__roomy_partial90_early;
reg signed [27:0] core0_makespan_neuron0_steady_multiply4_multiply40__roomy_partial91_product;
reg signed [16:0] core0_makespan_neuron0_steady_multiply4_multiply40__roomy_partial91_own_a;
reg signed [11:0] core0_makespan_neuron0_steady_multiply4_multiply40__roomy_partial91_own_b;
reg signed [27:0] core0_makespan_neuron0_steady_multiply4_multiply40__roomy_partial91_early;
wire signed [17:0] core0_makespan_neuron0_steady_multiply5_multiply41__cut42_low;
wire signed [11:0] core0_makespan_neuron0_steady_multiply5_multiply41__cut42_high;
wire signed [17:0] core0_makespan_neuron0_steady_multiply5_multiply41__cut43_low;
wire signed [12:0] core0_makespan_neuron0_steady_multiply5_multiply41__cut43_high;
reg signed [34:0] core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial92_product;
reg signed [17:0] core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial92_own_a;
reg signed [17:0] core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial92_own_b;
reg signed [34:0] core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial92_early;
reg signed [29:0] core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial93_product;
reg signed [17:0] core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial93_own_a;
reg signed [12:0] core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial93_own_b;
reg signed [29:0] core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial93_early;
reg signed [28:0] core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial94_product;
reg signed [11:0] core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial94_own_a;
reg signed [17:0] core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial94_own_b;
reg signed [28:0] core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial94_early;
reg signed [23:0] core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial95_product;
reg signed [11:0] core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial95_own_a;
reg signed [12:0] core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial95_own_b;
reg signed [23:0] core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial95_early;
reg signed [28:0] core0_feedback0_loss;
wire signed [28:0] core0_feedback0_settings_feedback;
wire signed [16:0] core0_feedback0_steady_multiply6_a;
wire signed [17:0] core0_feedback0_steady_multiply6_multiply42__cut44_low;
wire signed [11:0] core0_feedback0_steady_multiply6_multiply42__cut44_high;
reg signed [33:0] core0_feedback0_steady_multiply6_multiply42__roomy_partial96_product;
reg signed [16:0] core0_feedback0_steady_multiply6_multiply42__roomy_partial96_own_a;
reg signed [17:0] core0_feedback0_steady_multiply6_multiply42__roomy_partial96_own_b;
reg signed [33:0] core0_feedback0_steady_multiply6_multiply42__roomy_partial96_early;
reg signed [27:0] core0_feedback0_steady_multiply6_multiply42__roomy_partial97_product;
reg signed [16:0] core0_feedback0_steady_multiply6_multiply42__roomy_partial97_own_a;
reg signed [11:0] core0_feedback0_steady_multiply6_multiply42__roomy_partial97_own_b;
reg signed [27:0] core0_feedback0_steady_multiply6_multiply42__roomy_partial97_early;
reg signed [28:0] core0_shared_bias0_count_gain;
wire signed [16:0] core0_shared_bias0_in_word;
reg signed [22:0] core0_shared_bias0_error;
reg core0_shared_bias0_complete;
reg signed [1:0] core0_shared_bias0_cut;
reg signed [23:0] core0_shared_bias0_exact_error;
reg core0_shared_bias0_first;
reg signed [38:0] core0_shared_bias0_from_count;
reg signed [29:0] core0_shared_bias0_from_feedback;
reg signed [22:0] core0_shared_bias0_total;
wire signed [17:0] core0_shared_bias0_steady_multiply7_multiply43__cut45_low;
wire signed [11:0] core0_shared_bias0_steady_multiply7_multiply43__cut45_high;
wire signed [17:0] core0_shared_bias0_steady_multiply7_multiply43__cut46_low;
wire signed [5:0] core0_shared_bias0_steady_multiply7_multiply43__cut46_high;
reg signed [34:0] core0_shared_bias0_steady_multiply7_multiply43__roomy_partial98_product;
reg signed [17:0] core0_shared_bias0_steady_multiply7_multiply43__roomy_partial98_own_a;
reg signed [17:0] core0_shared_bias0_steady_multiply7_multiply43__roomy_partial98_own_b;
reg signed [34:0] core0_shared_bias0_steady_multiply7_multiply43__roomy_partial98_early;
reg signed [22:0] core0_shared_bias0_steady_multiply7_multiply43__roomy_partial99_product;
reg signed [17:0] core0_shared_bias0_steady_multiply7_multiply43__roomy_partial99_own_a;
reg signed [5:0] core0_shared_bias0_steady_multiply7_multiply43__roomy_partial99_own_b;
reg signed [22:0] core0_shared_bias0_steady_multiply7_multiply43__roomy_partial99_early;
reg signed [28:0] core0_shared_bias0_steady_multiply7_multiply43__roomy_partial100_product;
reg signed [11:0] core0_shared_bias0_steady_multiply7_multiply43__roomy_partial100_own_a;
reg signed [17:0] core0_shared_bias0_steady_multiply7_multiply43__roomy_partial100_own_b;
reg signed [28:0] core0_shared_bias0_steady_multiply7_multiply43__roomy_partial100_early;
reg signed [16:0] core0_shared_bias0_steady_multiply7_multiply43__roomy_partial101_product;
reg signed [11:0] core0_shared_bias0_steady_multiply7_multiply43__roomy_partial101_own_a;
reg signed [5:0] core0_shared_bias0_steady_multiply7_multiply43__roomy_partial101_own_b;
reg signed [16:0] core0_shared_bias0_steady_multiply7_multiply43__roomy_partial101_early;
wire signed [17:0] core0_shared_bias0_steady_multiply8_b;
wire signed [17:0] core0_shared_bias0_steady_multiply8_multiply44__cut47_low;
wire signed [11:0] core0_shared_bias0_steady_multiply8_multiply44__cut47_high;
reg signed [34:0] core0_shared_bias0_steady_multiply8_multiply44__roomy_partial102_product;
reg signed [17:0] core0_shared_bias0_steady_multiply8_multiply44__roomy_partial102_own_a;
reg signed [17:0] core0_shared_bias0_steady_multiply8_multiply44__roomy_partial102_own_b;
reg signed [34:0] core0_shared_bias0_steady_multiply8_multiply44__roomy_partial102_early;
reg signed [28:0] core0_shared_bias0_steady_multiply8_multiply44__roomy_partial103_product;
reg signed [11:0] core0_shared_bias0_steady_multiply8_multiply44__roomy_partial103_own_a;
reg signed [17:0] core0_shared_bias0_steady_multiply8_multiply44__roomy_partial103_own_b;
reg signed [28:0] core0_shared_bias0_steady_multiply8_multiply44__roomy_partial103_early;
reg core0_constraints0_beginning;
reg core0_constraints0_none;
reg core0_constraints0_several;
reg core0_constraints0_soft;
wire signed [28:0] core0_constraints0_settings_overload_tolerance;
wire core0_constraints0_ports_valid;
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
reg signed [2:0] core0_controller0_stage;
reg core0_controller0_turn_running;
reg signed [3:0] core0_controller0_turn_term;
reg signed [4:0] core0_controller0_turn_phase;
/* verilator lint_off UNUSEDSIGNAL */ reg signed [7:0] core0_controller0__plan0_read_at; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [7]
/* verilator lint_off UNUSEDSIGNAL */ wire signed [7:0] core0_controller0__plan0_write_at; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [7]
wire signed [28:0] core0_controller0__plan0_written;
reg signed [2:0] core0_controller0__plan0_turn_next_stage;
reg core0_controller0__plan0_ram33_write;
reg signed [28:0] core0_controller0__plan0_ram33_fetched;
reg signed [3:0] core0_controller0__stage_keeper0_stages;
reg signed [29:0] core0_controller0__stage_keeper0_checks;
reg core0_controller0__stage_keeper0_over;
reg [5:0] core0_controller0__stage_keeper0_until;
reg core0_controller0__stage_keeper0_turn_leaving;
reg signed [28:0] core0_controller0__scaler0_ceiling;
reg signed [28:0] core0_controller0__scaler0_chosen;
reg core0_controller0__scaler0_entering;
reg signed [28:0] core0_controller0__scaler0_gain;
reg core0_controller0__scaler0_over;
reg signed [28:0] core0_controller0__scaler0_result;
reg signed [40:0] core0_controller0__scaler0_scaled;
reg core0_controller0__scaler0_scaling;
reg core0_controller0__scaler0_write;
reg signed [28:0] core0_controller0__scaler0_pick67_lower;
reg signed [28:0] core0_controller0__scaler0_pick67_upper;
reg signed [28:0] core0_controller0__scaler0_pick67_pick68_lower;
reg signed [28:0] core0_controller0__scaler0_pick67_pick68_upper;
wire signed [28:0] core0_controller0__scaler0_pick67_pick68_pick69_lower;
wire signed [28:0] core0_controller0__scaler0_pick67_pick68_pick69_upper;
wire signed [28:0] core0_controller0__scaler0_pick67_pick68_pick72_lower;
wire signed [28:0] core0_controller0__scaler0_pick67_pick68_pick72_upper;
wire signed [28:0] core0_controller0__scaler0_pick67_pick75_lower;
wire signed [28:0] core0_controller0__scaler0_pick67_pick75_upper;
wire signed [17:0] core0_controller0__scaler0_steady_multiply9_multiply45__cut48_low;
wire signed [11:0] core0_controller0__scaler0_steady_multiply9_multiply45__cut48_high;
wire signed [17:0] core0_controller0__scaler0_steady_multiply9_multiply45__cut49_low;
wire signed [11:0] core0_controller0__scaler0_steady_multiply9_multiply45__cut49_high;
reg signed [34:0] core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial104_product;
reg signed [17:0] core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial104_own_a;
reg signed [17:0] core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial104_own_b;
reg signed [34:0] core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial104_early;
reg signed [28:0] core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial105_product;
reg signed [17:0] core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial105_own_a;
reg signed [11:0] core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial105_own_b;
reg signed [28:0] core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial105_early;
reg signed [28:0] core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial106_product;
reg signed [11:0] core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial106_own_a;
reg signed [17:0] core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial106_own_b;
reg signed [28:0] core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial106_early;
reg signed [22:0] core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial107_product;
reg signed [11:0] core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial107_own_a;
reg signed [11:0] core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial107_own_b;
reg signed [22:0] core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial107_early;
reg signed [31:0] core0_saturation_counter0_count;
reg signed [5:0] core0_saturation_counter0_amount;
reg signed [4:0] core0_saturation_counter0_adder_tree86_left;
reg signed [4:0] core0_saturation_counter0_adder_tree86_right;
reg signed [3:0] core0_saturation_counter0_adder_tree86_adder_tree87_left;
reg signed [3:0] core0_saturation_counter0_adder_tree86_adder_tree87_right;
reg signed [2:0] core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree88_left;
reg signed [2:0] core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree88_right;
reg signed [1:0] core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree88_adder_tree89_left;
reg signed [1:0] core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree88_adder_tree89_right;
reg signed [1:0] core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree88_adder_tree92_left;
reg signed [1:0] core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree88_adder_tree92_right;
reg signed [2:0] core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_left;
reg signed [2:0] core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_right;
reg signed [1:0] core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_adder_tree96_left;
reg signed [1:0] core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_adder_tree96_right;
reg signed [1:0] core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_adder_tree99_left;
reg signed [2:0] core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_adder_tree99_right;
wire signed [1:0] core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_adder_tree99_adder_tree101_left;
wire signed [1:0] core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_adder_tree99_adder_tree101_right;
reg signed [3:0] core0_saturation_counter0_adder_tree86_adder_tree104_left;
reg signed [3:0] core0_saturation_counter0_adder_tree86_adder_tree104_right;
reg signed [2:0] core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_left;
reg signed [2:0] core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_right;
reg signed [1:0] core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_adder_tree106_left;
reg signed [1:0] core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_adder_tree106_right;
reg signed [1:0] core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_adder_tree109_left;
reg signed [2:0] core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_adder_tree109_right;
wire signed [1:0] core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_adder_tree109_adder_tree111_left;
wire signed [1:0] core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_adder_tree109_adder_tree111_right;
reg signed [2:0] core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree114_left;
reg signed [3:0] core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree114_right;
reg signed [1:0] core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree114_adder_tree115_left;
reg signed [1:0] core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree114_adder_tree115_right;
reg signed [1:0] core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree114_adder_tree118_left;
reg signed [3:0] core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree114_adder_tree118_right;
wire signed [1:0] core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree114_adder_tree118_adder_tree120_left;
wire signed [2:0] core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree114_adder_tree118_adder_tree120_right;
reg write_channels0_begun;
reg write_channels0_write_asked;
reg [11:0] write_channels0_write_address;
reg [3:0] write_channels0_write_strobes;
reg write_channels0_write_answered;
reg write_channels0_write_failed;
reg read_channels0_fetched;
reg [32:0] read_channels0_front;
reg [3:0] read_channels0_promised;
reg [3:0] read_channels0_sent;
reg [3:0] read_channels0_stored;
reg read_channels0_read_asked;
reg [11:0] read_channels0_read_address;
reg read_channels0_read_answered;
reg read_channels0_read_failed;
reg [31:0] read_channels0_read_data;
reg decode_writes0_deciding;
wire [2:0] decode_writes0_in_tables;
wire decode_writes0_open_to_tables;
reg decode_writes0_to_control;
reg decode_writes0_to_enable;
reg decode_writes0_to_setting;
reg decode_writes0_status_busy;
reg decode_writes0_status_paused;
wire decode_writes0_asked_failed;
reg decode_writes0_asked_changed;
reg decode_writes0_asked_start;
reg decode_writes0_asked_step;
reg decode_writes0_asked_abort;
reg decode_writes0_asked_acknowledge;
wire decode_writes0__within0_inside;
wire [3:0] decode_writes0__within0_every;
reg decode_writes0__within0_in_region;
reg decode_writes0__within0__below0_below;
reg decode_writes0__within0__below1_below;
reg decode_writes0__within0__below2_below;
wire decode_writes0__within1_inside;
wire [1:0] decode_writes0__within1_every;
reg decode_writes0__within1_in_region;
reg decode_writes0__within1__below3_below;
wire decode_writes0__within2_inside;
wire [1:0] decode_writes0__within2_every;
reg decode_writes0__within2_in_region;
reg decode_writes0__within2__below4_below;
/* verilator lint_off UNUSEDSIGNAL */ reg [2:0] decode_reads0_late_which; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [2]
reg decode_reads0_due;
reg decode_reads0_exists;
/* verilator lint_off UNUSEDSIGNAL */ reg signed [32:0] decode_reads0_from_scalar; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [32]
/* verilator lint_off UNUSEDSIGNAL */ reg signed [32:0] decode_reads0_from_table; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [32]
reg decode_reads0_holding;
wire [2:0] decode_reads0_in_tables;
reg decode_reads0_late_to_table;
reg decode_reads0_shown;
wire decode_reads0_to_table;
reg [2:0] decode_reads0_which;
reg decode_reads0_status_done;
wire decode_reads0__within3_inside;
wire [1:0] decode_reads0__within3_every;
reg decode_reads0__within3_in_region;
reg [6:0] decode_reads0__within3__below5_end;
reg decode_reads0__within3__below5_below;
wire decode_reads0__within4_inside;
wire [2:0] decode_reads0__within4_every;
reg decode_reads0__within4_in_region;
reg [3:0] decode_reads0__within4__below6_end;
reg decode_reads0__within4__below6_below;
reg decode_reads0__within4__below7_below;
wire decode_reads0__within5_inside;
wire [2:0] decode_reads0__within5_every;
reg decode_reads0__within5_in_region;
reg decode_reads0__within5__below8_below;
reg decode_reads0__within5__below9_below;
reg [2:0] decode_reads0_delay963_halfway;
reg [2:0] decode_reads0_delay963_delay964_halfway;
reg [2:0] decode_reads0_delay963_delay964_delay965_halfway;
reg [2:0] decode_reads0_delay963_delay964_delay968_halfway;
reg [2:0] decode_reads0_delay963_delay964_delay968_delay970_halfway;
reg [2:0] decode_reads0_delay963_delay973_halfway;
reg [2:0] decode_reads0_delay963_delay973_delay974_halfway;
reg [2:0] decode_reads0_delay963_delay973_delay974_delay976_halfway;
reg [2:0] decode_reads0_delay963_delay973_delay979_halfway;
reg [2:0] decode_reads0_delay963_delay973_delay979_delay981_halfway;
reg signed [32:0] decode_reads0_pick_in_stages5_pick78_chosen;
reg signed [32:0] decode_reads0_pick_in_stages5_pick78_lower;
wire signed [32:0] decode_reads0_pick_in_stages5_pick78_upper;
wire signed [32:0] decode_reads0_pick_in_stages5_pick78_pick79_lower;
wire signed [32:0] decode_reads0_pick_in_stages5_pick78_pick79_upper;
reg signed [32:0] decode_reads0__read_scalar0_chosen;
reg [5:0] decode_reads0__read_scalar0_coming;
reg [31:0] decode_reads0__read_scalar0_constant;
reg decode_reads0__read_scalar0_found;
reg [5:0] decode_reads0__read_scalar0_index;
reg [5:0] decode_reads0__read_scalar0_present;
wire [31:0] decode_reads0__read_scalar0_settings_value;
reg decode_reads0__read_scalar0_settings_known;
reg [5:0] decode_reads0__read_scalar0_delay985_halfway;
reg [5:0] decode_reads0__read_scalar0_delay985_delay986_halfway;
reg [5:0] decode_reads0__read_scalar0_delay985_delay986_delay987_halfway;
reg [5:0] decode_reads0__read_scalar0_delay985_delay986_delay990_halfway;
reg [5:0] decode_reads0__read_scalar0_delay985_delay993_halfway;
reg [5:0] decode_reads0__read_scalar0_delay985_delay993_delay994_halfway;
reg [5:0] decode_reads0__read_scalar0_delay985_delay993_delay997_halfway;
reg [5:0] decode_reads0__read_scalar0_delay985_delay993_delay997_delay999_halfway;
reg [5:0] decode_reads0__read_scalar0_delay1002_target;
reg [5:0] decode_reads0__read_scalar0_delay1003_halfway;
reg signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick83_chosen;
reg signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick83_lower;
reg signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick83_upper;
reg signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick83_pick84_lower;
reg signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick83_pick84_upper;
wire signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick83_pick84_pick85_lower;
wire signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick83_pick84_pick85_upper;
wire signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick83_pick84_pick88_lower;
wire signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick83_pick84_pick88_upper;
reg signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_lower;
reg signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_upper;
wire signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_pick92_lower;
wire signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_pick92_upper;
wire [7:0] decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_pick92_pick93_only;
wire signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_pick95_lower;
wire signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_pick95_upper;
reg signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick98_chosen;
reg signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick98_lower;
reg signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick98_upper;
reg signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick98_pick99_lower;
reg signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick98_pick99_upper;
wire signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick98_pick99_pick100_lower;
wire signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick98_pick99_pick100_upper;
wire signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick98_pick99_pick103_lower;
wire signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick98_pick99_pick103_upper;
reg signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick98_pick106_lower;
reg signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick98_pick106_upper;
wire signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick98_pick106_pick107_lower;
wire signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick98_pick106_pick107_upper;
wire signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick98_pick106_pick110_lower;
wire signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick98_pick106_pick110_upper;
reg signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick113_chosen;
reg signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick113_lower;
reg signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick113_upper;
reg signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick113_pick114_lower;
reg signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick113_pick114_upper;
wire signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick113_pick114_pick115_lower;
wire signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick113_pick114_pick115_upper;
wire signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick113_pick114_pick118_lower;
wire signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick113_pick114_pick118_upper;
reg signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick113_pick121_lower;
reg signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick113_pick121_upper;
wire signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick113_pick121_pick122_lower;
wire signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick113_pick121_pick122_upper;
wire signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick113_pick121_pick125_lower;
wire signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick113_pick121_pick125_upper;
reg signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick128_chosen;
reg signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick128_lower;
wire signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick128_upper;
wire signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick128_pick129_lower;
wire signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick128_pick129_upper;
reg signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_delay1006_target;
reg signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_delay1007_target;
reg signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_delay1008_target;
reg signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_delay1009_target;
wire [2:0] decode_reads0__read_scalar0_pick_in_stages6_bit_range6_field;
/* verilator lint_off UNUSEDSIGNAL */ reg [2:0] decode_reads0__read_scalar0_pick_in_stages6_delay1010_target; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [2]
reg signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick_in_stages7_pick133_chosen;
reg signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick_in_stages7_pick133_lower;
reg signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick_in_stages7_pick133_upper;
wire signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick_in_stages7_pick133_pick134_lower;
wire signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick_in_stages7_pick133_pick134_upper;
wire signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick_in_stages7_pick133_pick137_lower;
wire signed [32:0] decode_reads0__read_scalar0_pick_in_stages6_pick_in_stages7_pick133_pick137_upper;
reg decode_reads0__read_scalar0_delay1012_halfway;
reg decode_reads0__read_scalar0_delay1012_delay1013_halfway;
reg decode_reads0__read_scalar0_delay1012_delay1013_delay1014_halfway;
reg decode_reads0__read_scalar0_delay1012_delay1013_delay1014_delay1016_halfway;
reg decode_reads0__read_scalar0_delay1012_delay1013_delay1019_halfway;
reg decode_reads0__read_scalar0_delay1012_delay1013_delay1019_delay1021_halfway;
reg decode_reads0__read_scalar0_delay1012_delay1024_halfway;
reg decode_reads0__read_scalar0_delay1012_delay1024_delay1025_halfway;
reg decode_reads0__read_scalar0_delay1012_delay1024_delay1025_delay1027_halfway;
reg decode_reads0__read_scalar0_delay1012_delay1024_delay1030_halfway;
reg decode_reads0__read_scalar0_delay1012_delay1024_delay1030_delay1032_halfway;
reg decode_reads0_delay1035_halfway;
reg decode_reads0_delay1035_delay1036_halfway;
reg decode_reads0_delay1035_delay1036_delay1037_halfway;
reg decode_reads0_delay1035_delay1036_delay1037_delay1039_halfway;
reg decode_reads0_delay1035_delay1036_delay1042_halfway;
reg decode_reads0_delay1035_delay1036_delay1042_delay1044_halfway;
reg decode_reads0_delay1035_delay1047_halfway;
reg decode_reads0_delay1035_delay1047_delay1048_halfway;
reg decode_reads0_delay1035_delay1047_delay1048_delay1050_halfway;
reg decode_reads0_delay1035_delay1047_delay1053_halfway;
reg decode_reads0_delay1035_delay1047_delay1053_delay1055_halfway;
reg decode_reads0_delay1058_halfway;
reg decode_reads0_delay1058_delay1059_halfway;
reg decode_reads0_delay1058_delay1059_delay1060_halfway;
reg decode_reads0_delay1058_delay1059_delay1060_delay1062_halfway;
reg decode_reads0_delay1058_delay1059_delay1065_halfway;
reg decode_reads0_delay1058_delay1059_delay1065_delay1067_halfway;
reg decode_reads0_delay1058_delay1070_halfway;
reg decode_reads0_delay1058_delay1070_delay1071_halfway;
reg decode_reads0_delay1058_delay1070_delay1071_delay1073_halfway;
reg decode_reads0_delay1058_delay1070_delay1076_halfway;
reg decode_reads0_delay1058_delay1070_delay1076_delay1077_halfway;
reg decode_reads0_delay1058_delay1070_delay1076_delay1080_halfway;
reg run_control0_fresh;
reg run_control0_was_busy;
reg run_control0_status_pending;
reg run_control0_status_rejected;
reg run_control0_status_valid;
reg run_control0_status_aborted;
reg run_control0_status_refused;
wire [3:0] _all_of0_together;
reg in_range0_fits;
reg [3:0] in_range0_excess;
reg in_range1_fits;
reg [3:0] in_range1_excess;
reg [30:0] register_steps_stored;
reg in_range2_fits;
reg [3:0] in_range2_excess;
reg [2:0] register_stages_stored;
reg in_range3_fits;
reg [3:0] in_range3_excess;
reg [31:0] register_seed_stored;
reg [30:0] register_interval_stored;
reg [3:0] register_favoured_stored;
reg [23:0] register_offset_stored;
reg [22:0] register_spread_stored;
reg [22:0] register_tilt_stored;
reg [15:0] register_leak_stored;
reg [9:0] register_tie_break_stored;
reg [22:0] register_state_limit_stored;
reg [22:0] register_margin_stored;
reg [27:0] register_overload_tolerance_stored;
reg [27:0] register_feedback_stored;
reg [15:0] register_feedback_decay_stored;
reg [16:0] register_feedback_bias_stored;
reg [27:0] register_makespan_start_stored;
reg [15:0] register_makespan_rate_stored;
reg [15:0] register_makespan_leak_stored;
reg [15:0] register_makespan_feedback_share_stored;
reg [27:0] register_makespan_feedback_bias_stored;
reg read_back0_fresh;
reg read_back0_present;
wire [4:0] read_back0_read_at;
wire read_back0_storing;
wire [4:0] read_back0_write_at;
reg [31:0] read_back0_written;
reg [7:0] read_back0__byte0_byte;
reg [7:0] read_back0__byte0_data;
reg read_back0__byte0_enable;
reg [7:0] read_back0__byte0_ram0_fetched;
reg [7:0] read_back0__byte1_byte;
reg [7:0] read_back0__byte1_data;
reg read_back0__byte1_enable;
reg [7:0] read_back0__byte1_ram1_fetched;
reg [7:0] read_back0__byte2_byte;
reg [7:0] read_back0__byte2_data;
reg read_back0__byte2_enable;
reg [7:0] read_back0__byte2_ram2_fetched;
reg [7:0] read_back0__byte3_byte;
reg [7:0] read_back0__byte3_data;
reg read_back0__byte3_enable;
reg [7:0] read_back0__byte3_ram3_fetched;
wire [31:0] read_back0_delay19_source;
reg signed [23:0] core0_grid0_machine_lane0_load_sums0_running [0:1-1];
reg signed [23:0] core0_grid0_machine_lane0_load_sums0_ram4_words [0:1-1];
reg signed [23:0] core0_grid0_neuron_lane0_ram5_words [0:64-1];
reg signed [13:0] core0_grid0_neuron_lane0_ram6_words [0:64-1];
reg signed [23:0] core0_grid0_machine_lane1_load_sums1_running [0:1-1];
reg signed [23:0] core0_grid0_machine_lane1_load_sums1_ram7_words [0:1-1];
reg signed [23:0] core0_grid0_neuron_lane1_ram8_words [0:64-1];
reg signed [13:0] core0_grid0_neuron_lane1_ram9_words [0:64-1];
reg signed [23:0] core0_grid0_machine_lane2_load_sums2_running [0:1-1];
reg signed [23:0] core0_grid0_machine_lane2_load_sums2_ram10_words [0:1-1];
reg signed [23:0] core0_grid0_neuron_lane2_ram11_words [0:64-1];
reg signed [13:0] core0_grid0_neuron_lane2_ram12_words [0:64-1];
reg signed [23:0] core0_grid0_machine_lane3_load_sums3_running [0:1-1];
reg signed [23:0] core0_grid0_machine_lane3_load_sums3_ram13_words [0:1-1];
reg signed [23:0] core0_grid0_neuron_lane3_ram14_words [0:64-1];
reg signed [13:0] core0_grid0_neuron_lane3_ram15_words [0:64-1];
reg signed [23:0] core0_grid0_machine_lane4_load_sums4_running [0:1-1];
reg signed [23:0] core0_grid0_machine_lane4_load_sums4_ram16_words [0:1-1];
reg signed [23:0] core0_grid0_neuron_lane4_ram17_words [0:64-1];
reg signed [13:0] core0_grid0_neuron_lane4_ram18_words [0:64-1];
reg signed [23:0] core0_grid0_machine_lane5_load_sums5_running [0:1-1];
reg signed [23:0] core0_grid0_machine_lane5_load_sums5_ram19_words [0:1-1];
reg signed [23:0] core0_grid0_neuron_lane5_ram20_words [0:64-1];
reg signed [13:0] core0_grid0_neuron_lane5_ram21_words [0:64-1];
reg signed [23:0] core0_grid0_machine_lane6_load_sums6_running [0:1-1];
reg signed [23:0] core0_grid0_machine_lane6_load_sums6_ram22_words [0:1-1];
reg signed [23:0] core0_grid0_neuron_lane6_ram23_words [0:64-1];
reg signed [13:0] core0_grid0_neuron_lane6_ram24_words [0:64-1];
reg signed [23:0] core0_grid0_machine_lane7_load_sums7_running [0:1-1];
reg signed [23:0] core0_grid0_machine_lane7_load_sums7_ram25_words [0:1-1];
reg signed [23:0] core0_grid0_neuron_lane7_ram26_words [0:64-1];
reg signed [13:0] core0_grid0_neuron_lane7_ram27_words [0:64-1];
reg signed [16:0] core0_grid0_job_lane0_job_data0_ram28_words [0:64-1];
reg signed [16:0] core0_grid0_job_lane0_job_data1_ram29_words [0:64-1];
reg signed [16:0] core0_grid0_job_lane0_job_data2_ram30_words [0:64-1];
reg signed [16:0] core0_grid0_job_lane0_column_sums0_ram31_words [0:64-1];
reg signed [5:0] core0_grid0_job_decoder0_ram32_words [0:64-1];
reg signed [28:0] core0_controller0__plan0_ram33_words [0:128-1];
reg [32:0] read_channels0_queue [0:16-1];
reg [7:0] read_back0__byte0_ram0_words [0:32-1];
reg [7:0] read_back0__byte1_ram1_words [0:32-1];
reg [7:0] read_back0__byte2_ram2_words [0:32-1];
reg [7:0] read_back0__byte3_ram3_words [0:32-1];

assign core0_host_reads0_number[3:1] = core0_find_place0_place_machine_lane;
assign core0_host_reads0_number[0] = core0_host_reads0_delay29_source;
assign decode_writes0_in_tables[2] = decode_writes0__within0_inside;
assign decode_writes0_in_tables[1] = decode_writes0__within1_inside;
assign decode_writes0_in_tables[0] = decode_writes0__within2_inside;
assign decode_writes0__within0_every[3] = decode_writes0__within0_in_region;
assign decode_writes0__within0_every[2] = decode_writes0__within0__below0_below;
assign decode_writes0__within0_every[1] = decode_writes0__within0__below1_below;
assign decode_writes0__within0_every[0] = decode_writes0__within0__below2_below;
assign decode_writes0__within1_every[1] = decode_writes0__within1_in_region;
assign decode_writes0__within1_every[0] = decode_writes0__within1__below3_below;
assign decode_writes0__within2_every[1] = decode_writes0__within2_in_region;
assign decode_writes0__within2_every[0] = decode_writes0__within2__below4_below;
assign decode_reads0_in_tables[2] = decode_reads0__within3_inside;
assign decode_reads0_in_tables[1] = decode_reads0__within4_inside;
assign decode_reads0_in_tables[0] = decode_reads0__within5_inside;
assign decode_reads0__within3_every[1] = decode_reads0__within3_in_region;
assign decode_reads0__within3_every[0] = decode_reads0__within3__below5_below;
assign decode_reads0__within4_every[2] = decode_reads0__within4_in_region;
assign decode_reads0__within4_every[1] = decode_reads0__within4__below6_below;
assign decode_reads0__within4_every[0] = decode_reads0__within4__below7_below;
assign decode_reads0__within5_every[2] = decode_reads0__within5_in_region;
assign decode_reads0__within5_every[1] = decode_reads0__within5__below8_below;
assign decode_reads0__within5_every[0] = decode_reads0__within5__below9_below;
assign decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_pick92_pick93_only[7] = run_control0_status_rejected;
assign decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_pick92_pick93_only[6] = run_control0_status_pending;
assign decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_pick92_pick93_only[5] = run_control0_status_aborted;
assign decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_pick92_pick93_only[4] = run_control0_status_refused;
assign decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_pick92_pick93_only[3] = run_control0_status_valid;
assign decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_pick92_pick93_only[2] = decode_reads0_status_done;
assign decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_pick92_pick93_only[1] = decode_writes0_status_paused;
assign decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_pick92_pick93_only[0] = decode_writes0_status_busy;
assign _all_of0_together[3] = in_range0_fits;
assign _all_of0_together[2] = in_range1_fits;
assign _all_of0_together[1] = in_range2_fits;
assign _all_of0_together[0] = in_range3_fits;
assign read_back0_delay19_source[31:24] = read_back0__byte3_byte;
assign read_back0_delay19_source[23:16] = read_back0__byte2_byte;
assign read_back0_delay19_source[15:8] = read_back0__byte1_byte;
assign read_back0_delay19_source[7:0] = read_back0__byte0_byte;

assign core0_host_writes0_job = core0_host_writes0_bit_range2_source[5:0];

assign core0_host_writes0_share = core0_host_writes0_bit_range3_source[15:0];

assign core0_host_writes0_locate0_row = core0_host_writes0_job;
assign core0_host_writes0_locate0_lane = core0_host_writes0_job[0] & 1'd0;

assign core0_host_writes0_delay21_target = core0_host_writes0_delay21_source;

assign core0_host_writes0_delay22_target = core0_host_writes0_delay22_source;

assign core0_host_writes0_delay23_target = {1'd0, core0_host_writes0_share};

always @(posedge aclk) begin: core0_host_reads0_delay24_delay25_shift
    core0_host_reads0_delay24_halfway <= core0_host_reads0_number;
end

always @(posedge aclk) begin: core0_host_reads0_delay24_delay26_delay27_shift
    core0_host_reads0_delay24_delay26_halfway <= core0_host_reads0_delay24_halfway;
end

always @(posedge aclk) begin: core0_host_reads0_delay24_delay26_delay28_shift
    core0_host_reads0_lane <= core0_host_reads0_delay24_delay26_halfway;
end

always @(posedge aclk) begin: core0_host_reads0_delay29_delay30_shift
    core0_host_reads0_delay29_halfway <= core0_host_reads0_delay29_source;
end

always @(posedge aclk) begin: core0_host_reads0_delay29_delay31_shift
    core0_host_reads0_job_lane <= core0_host_reads0_delay29_halfway;
end

assign core0_host_reads0_pick_in_stages0_pick0_chosen = core0_host_reads0_pick_in_stages0_pick0_only;

always @(posedge aclk) begin: core0_host_reads0_pick_in_stages0_delay32_shift
    core0_host_reads0_assignment <= core0_host_reads0_pick_in_stages0_pick0_chosen;
end

always @(posedge aclk) begin: core0_host_reads0_delay33_delay34_shift
    core0_host_reads0_delay33_halfway <= core0_host_reads0_assignment;
end

always @(posedge aclk) begin: core0_host_reads0_delay33_delay35_shift
    core0_host_reads0_delay33_target <= core0_host_reads0_delay33_halfway;
end

assign core0_host_reads0_pick_in_stages1_pick1_pick2_pick3_lower = core0_host_reads0_pick_in_stages1_pick1_pick2_pick3_pick4_only;

assign core0_host_reads0_pick_in_stages1_pick1_pick2_pick3_upper = core0_host_reads0_pick_in_stages1_pick1_pick2_pick3_pick4_only;

always @(core0_host_reads0_lane, core0_host_reads0_pick_in_stages1_pick1_pick2_pick3_lower, core0_host_reads0_pick_in_stages1_pick1_pick2_pick3_upper) begin: core0_host_reads0_pick_in_stages1_pick1_pick2_pick3_choose
    if (core0_host_reads0_lane[0]) begin
        core0_host_reads0_pick_in_stages1_pick1_pick2_lower = core0_host_reads0_pick_in_stages1_pick1_pick2_pick3_upper;
    end
    else begin
        core0_host_reads0_pick_in_stages1_pick1_pick2_lower = core0_host_reads0_pick_in_stages1_pick1_pick2_pick3_lower;
    end
end

assign core0_host_reads0_pick_in_stages1_pick1_pick2_pick6_lower = core0_host_reads0_pick_in_stages1_pick1_pick2_pick6_pick7_only;

assign core0_host_reads0_pick_in_stages1_pick1_pick2_pick6_upper = core0_host_reads0_pick_in_stages1_pick1_pick2_pick6_pick7_only;

always @(core0_host_reads0_lane, core0_host_reads0_pick_in_stages1_pick1_pick2_pick6_lower, core0_host_reads0_pick_in_stages1_pick1_pick2_pick6_upper) begin: core0_host_reads0_pick_in_stages1_pick1_pick2_pick6_choose
    if (core0_host_reads0_lane[0]) begin
        core0_host_reads0_pick_in_stages1_pick1_pick2_upper = core0_host_reads0_pick_in_stages1_pick1_pick2_pick6_upper;
    end
    else begin
        core0_host_reads0_pick_in_stages1_pick1_pick2_upper = core0_host_reads0_pick_in_stages1_pick1_pick2_pick6_lower;
    end
end

always @(core0_host_reads0_lane, core0_host_reads0_pick_in_stages1_pick1_pick2_lower, core0_host_reads0_pick_in_stages1_pick1_pick2_upper) begin: core0_host_reads0_pick_in_stages1_pick1_pick2_choose
    if (core0_host_reads0_lane[1]) begin
        core0_host_reads0_pick_in_stages1_pick1_lower = core0_host_reads0_pick_in_stages1_pick1_pick2_upper;
    end
    else begin
        core0_host_reads0_pick_in_stages1_pick1_lower = core0_host_reads0_pick_in_stages1_pick1_pick2_lower;
    end
end

assign core0_host_reads0_pick_in_stages1_pick1_pick9_pick10_lower = core0_host_reads0_pick_in_stages1_pick1_pick9_pick10_pick11_only;

assign core0_host_reads0_pick_in_stages1_pick1_pick9_pick10_upper = core0_host_reads0_pick_in_stages1_pick1_pick9_pick10_pick11_only;

always @(core0_host_reads0_lane, core0_host_reads0_pick_in_stages1_pick1_pick9_pick10_lower, core0_host_reads0_pick_in_stages1_pick1_pick9_pick10_upper) begin: core0_host_reads0_pick_in_stages1_pick1_pick9_pick10_choose
    if (core0_host_reads0_lane[0]) begin
        core0_host_reads0_pick_in_stages1_pick1_pick9_lower = core0_host_reads0_pick_in_stages1_pick1_pick9_pick10_upper;
    end
    else begin
        core0_host_reads0_pick_in_stages1_pick1_pick9_lower = core0_host_reads0_pick_in_stages1_pick1_pick9_pick10_lower;
    end
end

assign core0_host_reads0_pick_in_stages1_pick1_pick9_pick13_lower = core0_host_reads0_pick_in_stages1_pick1_pick9_pick13_pick14_only;

assign core0_host_reads0_pick_in_stages1_pick1_pick9_pick13_upper = core0_host_reads0_pick_in_stages1_pick1_pick9_pick13_pick14_only;

always @(core0_host_reads0_lane, core0_host_reads0_pick_in_stages1_pick1_pick9_pick13_lower, core0_host_reads0_pick_in_stages1_pick1_pick9_pick13_upper) begin: core0_host_reads0_pick_in_stages1_pick1_pick9_pick13_choose
    if (core0_host_reads0_lane[0]) begin
        core0_host_reads0_pick_in_stages1_pick1_pick9_upper = core0_host_reads0_pick_in_stages1_pick1_pick9_pick13_upper;
    end
    else begin
        core0_host_reads0_pick_in_stages1_pick1_pick9_upper = core0_host_reads0_pick_in_stages1_pick1_pick9_pick13_lower;
    end
end

always @(core0_host_reads0_lane, core0_host_reads0_pick_in_stages1_pick1_pick9_lower, core0_host_reads0_pick_in_stages1_pick1_pick9_upper) begin: core0_host_reads0_pick_in_stages1_pick1_pick9_choose
    if (core0_host_reads0_lane[1]) begin
        core0_host_reads0_pick_in_stages1_pick1_upper = core0_host_reads0_pick_in_stages1_pick1_pick9_upper;
    end
    else begin
        core0_host_reads0_pick_in_stages1_pick1_upper = core0_host_reads0_pick_in_stages1_pick1_pick9_lower;
    end
end

always @(core0_host_reads0_lane, core0_host_reads0_pick_in_stages1_pick1_lower, core0_host_reads0_pick_in_stages1_pick1_upper) begin: core0_host_reads0_pick_in_stages1_pick1_choose
    if (core0_host_reads0_lane[2]) begin
        core0_host_reads0_pick_in_stages1_pick1_chosen = core0_host_reads0_pick_in_stages1_pick1_upper;
    end
    else begin
        core0_host_reads0_pick_in_stages1_pick1_chosen = core0_host_reads0_pick_in_stages1_pick1_lower;
    end
end

assign core0_host_reads0_pick_in_stages1_pick16_pick17_pick18_lower = core0_host_reads0_pick_in_stages1_pick16_pick17_pick18_pick19_only;

assign core0_host_reads0_pick_in_stages1_pick16_pick17_pick18_upper = core0_host_reads0_pick_in_stages1_pick16_pick17_pick18_pick19_only;

always @(core0_host_reads0_lane, core0_host_reads0_pick_in_stages1_pick16_pick17_pick18_lower, core0_host_reads0_pick_in_stages1_pick16_pick17_pick18_upper) begin: core0_host_reads0_pick_in_stages1_pick16_pick17_pick18_choose
    if (core0_host_reads0_lane[0]) begin
        core0_host_reads0_pick_in_stages1_pick16_pick17_lower = core0_host_reads0_pick_in_stages1_pick16_pick17_pick18_upper;
    end
    else begin
        core0_host_reads0_pick_in_stages1_pick16_pick17_lower = core0_host_reads0_pick_in_stages1_pick16_pick17_pick18_lower;
    end
end

assign core0_host_reads0_pick_in_stages1_pick16_pick17_pick21_lower = core0_host_reads0_pick_in_stages1_pick16_pick17_pick21_pick22_only;

assign core0_host_reads0_pick_in_stages1_pick16_pick17_pick21_upper = core0_host_reads0_pick_in_stages1_pick16_pick17_pick21_pick22_only;

always @(core0_host_reads0_lane, core0_host_reads0_pick_in_stages1_pick16_pick17_pick21_lower, core0_host_reads0_pick_in_stages1_pick16_pick17_pick21_upper) begin: core0_host_reads0_pick_in_stages1_pick16_pick17_pick21_choose
    if (core0_host_reads0_lane[0]) begin
        core0_host_reads0_pick_in_stages1_pick16_pick17_upper = core0_host_reads0_pick_in_stages1_pick16_pick17_pick21_upper;
    end
    else begin
        core0_host_reads0_pick_in_stages1_pick16_pick17_upper = core0_host_reads0_pick_in_stages1_pick16_pick17_pick21_lower;
    end
end

always @(core0_host_reads0_lane, core0_host_reads0_pick_in_stages1_pick16_pick17_lower, core0_host_reads0_pick_in_stages1_pick16_pick17_upper) begin: core0_host_reads0_pick_in_stages1_pick16_pick17_choose
    if (core0_host_reads0_lane[1]) begin
        core0_host_reads0_pick_in_stages1_pick16_lower = core0_host_reads0_pick_in_stages1_pick16_pick17_upper;
    end
    else begin
        core0_host_reads0_pick_in_stages1_pick16_lower = core0_host_reads0_pick_in_stages1_pick16_pick17_lower;
    end
end

assign core0_host_reads0_pick_in_stages1_pick16_pick24_pick25_lower = core0_host_reads0_pick_in_stages1_pick16_pick24_pick25_pick26_only;

assign core0_host_reads0_pick_in_stages1_pick16_pick24_pick25_upper = core0_host_reads0_pick_in_stages1_pick16_pick24_pick25_pick26_only;

always @(core0_host_reads0_lane, core0_host_reads0_pick_in_stages1_pick16_pick24_pick25_lower, core0_host_reads0_pick_in_stages1_pick16_pick24_pick25_upper) begin: core0_host_reads0_pick_in_stages1_pick16_pick24_pick25_choose
    if (core0_host_reads0_lane[0]) begin
        core0_host_reads0_pick_in_stages1_pick16_pick24_lower = core0_host_reads0_pick_in_stages1_pick16_pick24_pick25_upper;
    end
    else begin
        core0_host_reads0_pick_in_stages1_pick16_pick24_lower = core0_host_reads0_pick_in_stages1_pick16_pick24_pick25_lower;
    end
end

assign core0_host_reads0_pick_in_stages1_pick16_pick24_pick28_lower = core0_host_reads0_pick_in_stages1_pick16_pick24_pick28_pick29_only;

assign core0_host_reads0_pick_in_stages1_pick16_pick24_pick28_upper = core0_host_reads0_pick_in_stages1_pick16_pick24_pick28_pick29_only;

always @(core0_host_reads0_lane, core0_host_reads0_pick_in_stages1_pick16_pick24_pick28_lower, core0_host_reads0_pick_in_stages1_pick16_pick24_pick28_upper) begin: core0_host_reads0_pick_in_stages1_pick16_pick24_pick28_choose
    if (core0_host_reads0_lane[0]) begin
        core0_host_reads0_pick_in_stages1_pick16_pick24_upper = core0_host_reads0_pick_in_stages1_pick16_pick24_pick28_upper;
    end
    else begin
        core0_host_reads0_pick_in_stages1_pick16_pick24_upper = core0_host_reads0_pick_in_stages1_pick16_pick24_pick28_lower;
    end
end

always @(core0_host_reads0_lane, core0_host_reads0_pick_in_stages1_pick16_pick24_lower, core0_host_reads0_pick_in_stages1_pick16_pick24_upper) begin: core0_host_reads0_pick_in_stages1_pick16_pick24_choose
    if (core0_host_reads0_lane[1]) begin
        core0_host_reads0_pick_in_stages1_pick16_upper = core0_host_reads0_pick_in_stages1_pick16_pick24_upper;
    end
    else begin
        core0_host_reads0_pick_in_stages1_pick16_upper = core0_host_reads0_pick_in_stages1_pick16_pick24_lower;
    end
end

always @(core0_host_reads0_lane, core0_host_reads0_pick_in_stages1_pick16_lower, core0_host_reads0_pick_in_stages1_pick16_upper) begin: core0_host_reads0_pick_in_stages1_pick16_choose
    if (core0_host_reads0_lane[2]) begin
        core0_host_reads0_pick_in_stages1_pick16_chosen = core0_host_reads0_pick_in_stages1_pick16_upper;
    end
    else begin
        core0_host_reads0_pick_in_stages1_pick16_chosen = core0_host_reads0_pick_in_stages1_pick16_lower;
    end
end

always @(posedge aclk) begin: core0_host_reads0_pick_in_stages1_delay36_shift
    core0_host_reads0_pick_in_stages1_delay36_target <= core0_host_reads0_pick_in_stages1_pick1_chosen;
end

always @(posedge aclk) begin: core0_host_reads0_pick_in_stages1_delay37_shift
    core0_host_reads0_pick_in_stages1_delay37_target <= core0_host_reads0_pick_in_stages1_pick16_chosen;
end

assign core0_host_reads0_pick_in_stages1_bit_range4_field = core0_host_reads0_lane[3];

always @(posedge aclk) begin: core0_host_reads0_pick_in_stages1_delay38_shift
    core0_host_reads0_pick_in_stages1_delay38_target <= core0_host_reads0_pick_in_stages1_bit_range4_field;
end

assign core0_host_reads0_pick_in_stages1_pick_in_stages2_pick31_lower = core0_host_reads0_pick_in_stages1_delay36_target;

assign core0_host_reads0_pick_in_stages1_pick_in_stages2_pick31_upper = core0_host_reads0_pick_in_stages1_delay37_target;

always @(core0_host_reads0_pick_in_stages1_delay38_target, core0_host_reads0_pick_in_stages1_pick_in_stages2_pick31_lower, core0_host_reads0_pick_in_stages1_pick_in_stages2_pick31_upper) begin: core0_host_reads0_pick_in_stages1_pick_in_stages2_pick31_choose
    if (core0_host_reads0_pick_in_stages1_delay38_target) begin
        core0_host_reads0_pick_in_stages1_pick_in_stages2_pick31_chosen = core0_host_reads0_pick_in_stages1_pick_in_stages2_pick31_upper;
    end
    else begin
        core0_host_reads0_pick_in_stages1_pick_in_stages2_pick31_chosen = core0_host_reads0_pick_in_stages1_pick_in_stages2_pick31_lower;
    end
end

always @(posedge aclk) begin: core0_host_reads0_pick_in_stages1_pick_in_stages2_delay39_shift
    core0_host_reads0_pick_in_stages1_chosen <= core0_host_reads0_pick_in_stages1_pick_in_stages2_pick31_chosen;
end

assign core0_host_reads0_pick_in_stages3_pick34_pick35_pick36_lower = core0_host_reads0_pick_in_stages3_pick34_pick35_pick36_pick37_only;

assign core0_host_reads0_pick_in_stages3_pick34_pick35_pick36_upper = core0_host_reads0_pick_in_stages3_pick34_pick35_pick36_pick37_only;

always @(core0_host_reads0_lane, core0_host_reads0_pick_in_stages3_pick34_pick35_pick36_lower, core0_host_reads0_pick_in_stages3_pick34_pick35_pick36_upper) begin: core0_host_reads0_pick_in_stages3_pick34_pick35_pick36_choose
    if (core0_host_reads0_lane[0]) begin
        core0_host_reads0_pick_in_stages3_pick34_pick35_lower = core0_host_reads0_pick_in_stages3_pick34_pick35_pick36_upper;
    end
    else begin
        core0_host_reads0_pick_in_stages3_pick34_pick35_lower = core0_host_reads0_pick_in_stages3_pick34_pick35_pick36_lower;
    end
end

assign core0_host_reads0_pick_in_stages3_pick34_pick35_pick39_lower = core0_host_reads0_pick_in_stages3_pick34_pick35_pick39_pick40_only;

assign core0_host_reads0_pick_in_stages3_pick34_pick35_pick39_upper = core0_host_reads0_pick_in_stages3_pick34_pick35_pick39_pick40_only;

always @(core0_host_reads0_lane, core0_host_reads0_pick_in_stages3_pick34_pick35_pick39_lower, core0_host_reads0_pick_in_stages3_pick34_pick35_pick39_upper) begin: core0_host_reads0_pick_in_stages3_pick34_pick35_pick39_choose
    if (core0_host_reads0_lane[0]) begin
        core0_host_reads0_pick_in_stages3_pick34_pick35_upper = core0_host_reads0_pick_in_stages3_pick34_pick35_pick39_upper;
    end
    else begin
        core0_host_reads0_pick_in_stages3_pick34_pick35_upper = core0_host_reads0_pick_in_stages3_pick34_pick35_pick39_lower;
    end
end

always @(core0_host_reads0_lane, core0_host_reads0_pick_in_stages3_pick34_pick35_lower, core0_host_reads0_pick_in_stages3_pick34_pick35_upper) begin: core0_host_reads0_pick_in_stages3_pick34_pick35_choose
    if (core0_host_reads0_lane[1]) begin
        core0_host_reads0_pick_in_stages3_pick34_lower = core0_host_reads0_pick_in_stages3_pick34_pick35_upper;
    end
    else begin
        core0_host_reads0_pick_in_stages3_pick34_lower = core0_host_reads0_pick_in_stages3_pick34_pick35_lower;
    end
end

assign core0_host_reads0_pick_in_stages3_pick34_pick42_pick43_lower = core0_host_reads0_pick_in_stages3_pick34_pick42_pick43_pick44_only;

assign core0_host_reads0_pick_in_stages3_pick34_pick42_pick43_upper = core0_host_reads0_pick_in_stages3_pick34_pick42_pick43_pick44_only;

always @(core0_host_reads0_lane, core0_host_reads0_pick_in_stages3_pick34_pick42_pick43_lower, core0_host_reads0_pick_in_stages3_pick34_pick42_pick43_upper) begin: core0_host_reads0_pick_in_stages3_pick34_pick42_pick43_choose
    if (core0_host_reads0_lane[0]) begin
        core0_host_reads0_pick_in_stages3_pick34_pick42_lower = core0_host_reads0_pick_in_stages3_pick34_pick42_pick43_upper;
    end
    else begin
        core0_host_reads0_pick_in_stages3_pick34_pick42_lower = core0_host_reads0_pick_in_stages3_pick34_pick42_pick43_lower;
    end
end

assign core0_host_reads0_pick_in_stages3_pick34_pick42_pick46_lower = core0_host_reads0_pick_in_stages3_pick34_pick42_pick46_pick47_only;

assign core0_host_reads0_pick_in_stages3_pick34_pick42_pick46_upper = core0_host_reads0_pick_in_stages3_pick34_pick42_pick46_pick47_only;

always @(core0_host_reads0_lane, core0_host_reads0_pick_in_stages3_pick34_pick42_pick46_lower, core0_host_reads0_pick_in_stages3_pick34_pick42_pick46_upper) begin: core0_host_reads0_pick_in_stages3_pick34_pick42_pick46_choose
    if (core0_host_reads0_lane[0]) begin
        core0_host_reads0_pick_in_stages3_pick34_pick42_upper = core0_host_reads0_pick_in_stages3_pick34_pick42_pick46_upper;
    end
    else begin
        core0_host_reads0_pick_in_stages3_pick34_pick42_upper = core0_host_reads0_pick_in_stages3_pick34_pick42_pick46_lower;
    end
end

always @(core0_host_reads0_lane, core0_host_reads0_pick_in_stages3_pick34_pick42_lower, core0_host_reads0_pick_in_stages3_pick34_pick42_upper) begin: core0_host_reads0_pick_in_stages3_pick34_pick42_choose
    if (core0_host_reads0_lane[1]) begin
        core0_host_reads0_pick_in_stages3_pick34_upper = core0_host_reads0_pick_in_stages3_pick34_pick42_upper;
    end
    else begin
        core0_host_reads0_pick_in_stages3_pick34_upper = core0_host_reads0_pick_in_stages3_pick34_pick42_lower;
    end
end

always @(core0_host_reads0_lane, core0_host_reads0_pick_in_stages3_pick34_lower, core0_host_reads0_pick_in_stages3_pick34_upper) begin: core0_host_reads0_pick_in_stages3_pick34_choose
    if (core0_host_reads0_lane[2]) begin
        core0_host_reads0_pick_in_stages3_pick34_chosen = core0_host_reads0_pick_in_stages3_pick34_upper;
    end
    else begin
        core0_host_reads0_pick_in_stages3_pick34_chosen = core0_host_reads0_pick_in_stages3_pick34_lower;
    end
end

assign core0_host_reads0_pick_in_stages3_pick49_pick50_pick51_lower = core0_host_reads0_pick_in_stages3_pick49_pick50_pick51_pick52_only;

assign core0_host_reads0_pick_in_stages3_pick49_pick50_pick51_upper = core0_host_reads0_pick_in_stages3_pick49_pick50_pick51_pick52_only;

always @(core0_host_reads0_lane, core0_host_reads0_pick_in_stages3_pick49_pick50_pick51_lower, core0_host_reads0_pick_in_stages3_pick49_pick50_pick51_upper) begin: core0_host_reads0_pick_in_stages3_pick49_pick50_pick51_choose
    if (core0_host_reads0_lane[0]) begin
        core0_host_reads0_pick_in_stages3_pick49_pick50_lower = core0_host_reads0_pick_in_stages3_pick49_pick50_pick51_upper;
    end
    else begin
        core0_host_reads0_pick_in_stages3_pick49_pick50_lower = core0_host_reads0_pick_in_stages3_pick49_pick50_pick51_lower;
    end
end

assign core0_host_reads0_pick_in_stages3_pick49_pick50_pick54_lower = core0_host_reads0_pick_in_stages3_pick49_pick50_pick54_pick55_only;

assign core0_host_reads0_pick_in_stages3_pick49_pick50_pick54_upper = core0_host_reads0_pick_in_stages3_pick49_pick50_pick54_pick55_only;

always @(core0_host_reads0_lane, core0_host_reads0_pick_in_stages3_pick49_pick50_pick54_lower, core0_host_reads0_pick_in_stages3_pick49_pick50_pick54_upper) begin: core0_host_reads0_pick_in_stages3_pick49_pick50_pick54_choose
    if (core0_host_reads0_lane[0]) begin
        core0_host_reads0_pick_in_stages3_pick49_pick50_upper = core0_host_reads0_pick_in_stages3_pick49_pick50_pick54_upper;
    end
    else begin
        core0_host_reads0_pick_in_stages3_pick49_pick50_upper = core0_host_reads0_pick_in_stages3_pick49_pick50_pick54_lower;
    end
end

always @(core0_host_reads0_lane, core0_host_reads0_pick_in_stages3_pick49_pick50_lower, core0_host_reads0_pick_in_stages3_pick49_pick50_upper) begin: core0_host_reads0_pick_in_stages3_pick49_pick50_choose
    if (core0_host_reads0_lane[1]) begin
        core0_host_reads0_pick_in_stages3_pick49_lower = core0_host_reads0_pick_in_stages3_pick49_pick50_upper;
    end
    else begin
        core0_host_reads0_pick_in_stages3_pick49_lower = core0_host_reads0_pick_in_stages3_pick49_pick50_lower;
    end
end

assign core0_host_reads0_pick_in_stages3_pick49_pick57_pick58_lower = core0_host_reads0_pick_in_stages3_pick49_pick57_pick58_pick59_only;

assign core0_host_reads0_pick_in_stages3_pick49_pick57_pick58_upper = core0_host_reads0_pick_in_stages3_pick49_pick57_pick58_pick59_only;

always @(core0_host_reads0_lane, core0_host_reads0_pick_in_stages3_pick49_pick57_pick58_lower, core0_host_reads0_pick_in_stages3_pick49_pick57_pick58_upper) begin: core0_host_reads0_pick_in_stages3_pick49_pick57_pick58_choose
    if (core0_host_reads0_lane[0]) begin
        core0_host_reads0_pick_in_stages3_pick49_pick57_lower = core0_host_reads0_pick_in_stages3_pick49_pick57_pick58_upper;
    end
    else begin
        core0_host_reads0_pick_in_stages3_pick49_pick57_lower = core0_host_reads0_pick_in_stages3_pick49_pick57_pick58_lower;
    end
end

assign core0_host_reads0_pick_in_stages3_pick49_pick57_pick61_lower = core0_host_reads0_pick_in_stages3_pick49_pick57_pick61_pick62_only;

assign core0_host_reads0_pick_in_stages3_pick49_pick57_pick61_upper = core0_host_reads0_pick_in_stages3_pick49_pick57_pick61_pick62_only;

always @(core0_host_reads0_lane, core0_host_reads0_pick_in_stages3_pick49_pick57_pick61_lower, core0_host_reads0_pick_in_stages3_pick49_pick57_pick61_upper) begin: core0_host_reads0_pick_in_stages3_pick49_pick57_pick61_choose
    if (core0_host_reads0_lane[0]) begin
        core0_host_reads0_pick_in_stages3_pick49_pick57_upper = core0_host_reads0_pick_in_stages3_pick49_pick57_pick61_upper;
    end
    else begin
        core0_host_reads0_pick_in_stages3_pick49_pick57_upper = core0_host_reads0_pick_in_stages3_pick49_pick57_pick61_lower;
    end
end

always @(core0_host_reads0_lane, core0_host_reads0_pick_in_stages3_pick49_pick57_lower, core0_host_reads0_pick_in_stages3_pick49_pick57_upper) begin: core0_host_reads0_pick_in_stages3_pick49_pick57_choose
    if (core0_host_reads0_lane[1]) begin
        core0_host_reads0_pick_in_stages3_pick49_upper = core0_host_reads0_pick_in_stages3_pick49_pick57_upper;
    end
    else begin
        core0_host_reads0_pick_in_stages3_pick49_upper = core0_host_reads0_pick_in_stages3_pick49_pick57_lower;
    end
end

always @(core0_host_reads0_lane, core0_host_reads0_pick_in_stages3_pick49_lower, core0_host_reads0_pick_in_stages3_pick49_upper) begin: core0_host_reads0_pick_in_stages3_pick49_choose
    if (core0_host_reads0_lane[2]) begin
        core0_host_reads0_pick_in_stages3_pick49_chosen = core0_host_reads0_pick_in_stages3_pick49_upper;
    end
    else begin
        core0_host_reads0_pick_in_stages3_pick49_chosen = core0_host_reads0_pick_in_stages3_pick49_lower;
    end
end

always @(posedge aclk) begin: core0_host_reads0_pick_in_stages3_delay40_shift
    core0_host_reads0_pick_in_stages3_delay40_target <= core0_host_reads0_pick_in_stages3_pick34_chosen;
end

always @(posedge aclk) begin: core0_host_reads0_pick_in_stages3_delay41_shift
    core0_host_reads0_pick_in_stages3_delay41_target <= core0_host_reads0_pick_in_stages3_pick49_chosen;
end

assign core0_host_reads0_pick_in_stages3_bit_range5_field = core0_host_reads0_lane[3];

always @(posedge aclk) begin: core0_host_reads0_pick_in_stages3_delay42_shift
    core0_host_reads0_pick_in_stages3_delay42_target <= core0_host_reads0_pick_in_stages3_bit_range5_field;
end

assign core0_host_reads0_pick_in_stages3_pick_in_stages4_pick64_lower = core0_host_reads0_pick_in_stages3_delay40_target;

assign core0_host_reads0_pick_in_stages3_pick_in_stages4_pick64_upper = core0_host_reads0_pick_in_stages3_delay41_target;

always @(core0_host_reads0_pick_in_stages3_delay42_target, core0_host_reads0_pick_in_stages3_pick_in_stages4_pick64_lower, core0_host_reads0_pick_in_stages3_pick_in_stages4_pick64_upper) begin: core0_host_reads0_pick_in_stages3_pick_in_stages4_pick64_choose
    if (core0_host_reads0_pick_in_stages3_delay42_target) begin
        core0_host_reads0_pick_in_stages3_pick_in_stages4_pick64_chosen = core0_host_reads0_pick_in_stages3_pick_in_stages4_pick64_upper;
    end
    else begin
        core0_host_reads0_pick_in_stages3_pick_in_stages4_pick64_chosen = core0_host_reads0_pick_in_stages3_pick_in_stages4_pick64_lower;
    end
end

always @(posedge aclk) begin: core0_host_reads0_pick_in_stages3_pick_in_stages4_delay43_shift
    core0_host_reads0_pick_in_stages3_chosen <= core0_host_reads0_pick_in_stages3_pick_in_stages4_pick64_chosen;
end

always @(posedge aclk) begin: core0_find_place0_delay44_delay45_delay46_shift
    core0_find_place0_delay44_delay45_halfway <= core0_find_place0_job;
end

always @(posedge aclk) begin: core0_find_place0_delay44_delay45_delay47_shift
    core0_find_place0_delay44_halfway <= core0_find_place0_delay44_delay45_halfway;
end

always @(posedge aclk) begin: core0_find_place0_delay44_delay48_delay49_shift
    core0_find_place0_delay44_delay48_halfway <= core0_find_place0_delay44_halfway;
end

always @(posedge aclk) begin: core0_find_place0_delay44_delay48_delay50_shift
    core0_find_place0_late_job <= core0_find_place0_delay44_delay48_halfway;
end

always @(posedge aclk) begin: core0_find_place0_delay51_delay52_delay53_shift
    core0_find_place0_delay51_delay52_halfway <= core0_find_place0_machine;
end

always @(posedge aclk) begin: core0_find_place0_delay51_delay52_delay54_shift
    core0_find_place0_delay51_halfway <= core0_find_place0_delay51_delay52_halfway;
end

always @(posedge aclk) begin: core0_find_place0_delay51_delay55_delay56_shift
    core0_find_place0_delay51_delay55_halfway <= core0_find_place0_delay51_halfway;
end

always @(posedge aclk) begin: core0_find_place0_delay51_delay55_delay57_shift
    core0_find_place0_late_machine <= core0_find_place0_delay51_delay55_halfway;
end

assign core0_find_place0_group = {1'd0, core0_find_place0_late_job};
assign core0_find_place0_job_lane = core0_find_place0_late_job[0] & 1'd0;

assign core0_find_place0_fold = 2'd0;
assign core0_find_place0_machine_lane = core0_find_place0_late_machine & 3'd7;

always @(posedge aclk) begin: core0_find_place0_choose
    core0_find_place0_job <= 6'sd0;
    core0_find_place0_machine <= 3'sd0;
    if (core0_seeding) begin
        core0_find_place0_job <= $signed(core0_seed_job[5:0]);
        core0_find_place0_machine <= $signed(core0_seed_machine[2:0]);
    end
    else begin
        if ({1'd0, core0_find_place0_address[5:0]} < 7'd64) begin
            core0_find_place0_job <= core0_find_place0_address[5:0];
        end
        if ({1'd0, core0_find_place0_address[8:6]} < 4'd8) begin
            core0_find_place0_machine <= core0_find_place0_address[8:6];
        end
    end
end

always @(posedge aclk) begin: core0_find_place0_combine
    core0_find_place0_place_group <= core0_find_place0_group;
    core0_find_place0_place_word <= core0_find_place0_group | $signed({{5{core0_find_place0_fold[1]}}, core0_find_place0_fold});
    core0_host_reads0_delay29_source <= core0_find_place0_job_lane;
    core0_find_place0_place_machine_lane <= core0_find_place0_machine_lane;
end

always @(posedge aclk) begin: core0_sequencer0_alarm0_count
    if (core0_sequencer0_clear) begin
        core0_sequencer0_alarm0_left <= 5'sd0;
        core0_sequencer0_swept <= 1'd0;
    end
    else if (core0_sequencer0_all_groups) begin
        core0_sequencer0_alarm0_left <= 5'sh15 - 5'sd1;
    end
    else if (core0_sequencer0_alarm0_left != 5'd0) begin
        core0_sequencer0_alarm0_left <= core0_sequencer0_alarm0_left - 5'd1;
        core0_sequencer0_swept <= core0_sequencer0_swept || (core0_sequencer0_alarm0_left == 5'd1);
    end
end

always @(posedge aclk) begin: core0_sequencer0_alarm1_count
    if (core0_sequencer0_clear) begin
        core0_sequencer0_alarm1_left <= 5'sd0;
        core0_sequencer0_settled <= 1'd0;
    end
    else if (core0_sequencer0_first_group) begin
        core0_sequencer0_alarm1_left <= 5'sh18 - 5'sd1;
    end
    else if (core0_sequencer0_alarm1_left != 5'd0) begin
        core0_sequencer0_alarm1_left <= core0_sequencer0_alarm1_left - 5'd1;
        core0_sequencer0_settled <= core0_sequencer0_settled || (core0_sequencer0_alarm1_left == 5'd1);
    end
end

always @(posedge aclk) begin: core0_sequencer0_late_pulse0_alarm2_count
    if (core0_sequencer0_late_pulse0_clear) begin
        core0_sequencer0_late_pulse0_alarm2_left <= 3'sd0;
        core0_sequencer0_drained <= 1'd0;
    end
    else if (core0_sequencer0_control_commit) begin
        core0_sequencer0_late_pulse0_alarm2_left <= 3'sh5 - 3'sd1;
    end
    else if (core0_sequencer0_late_pulse0_alarm2_left != 3'd0) begin
        core0_sequencer0_late_pulse0_alarm2_left <= core0_sequencer0_late_pulse0_alarm2_left - 3'd1;
        core0_sequencer0_drained <= core0_sequencer0_drained || (core0_sequencer0_late_pulse0_alarm2_left == 3'd1);
    end
end

assign core0_sequencer0_late_pulse0_clear = rst || core0_sequencer0_drained;

assign core0_sequencer0_late_pulse1_late = core0_sequencer0_wanted;

always @(posedge aclk) begin: core0_sequencer0__step_counter0_count
    core0_sequencer0__step_counter0_beginning <= ((core0_sequencer0_tag_valid && core0_sequencer0__step_counter0_tag_first_fold) && core0_sequencer0_tag_first_group) && (!core0_sequencer0_control_priming);
    core0_sequencer0_check_due <= (core0_sequencer0__step_counter0_in_interval == core0_sequencer0__step_counter0_settings_interval) && (!core0_sequencer0_control_priming);
    core0_sequencer0_ending <= (core0_sequencer0__step_counter0_steps == core0_sequencer0__step_counter0_settings_steps) || core0_sequencer0__step_counter0_ports_abort;
    if (core0_sequencer0_control_restart) begin
        core0_sequencer0_control_priming <= 1'd1;
        core0_sequencer0__step_counter0_steps <= 32'sd0;
        core0_sequencer0__step_counter0_in_interval <= 32'sd0;
    end
    else if (core0_sequencer0_control_commit) begin
        core0_sequencer0_control_priming <= 1'd0;
    end
    else if (core0_sequencer0__step_counter0_beginning) begin
        core0_sequencer0__step_counter0_steps <= core0_sequencer0__step_counter0_steps + 32'sd1;
        if (core0_sequencer0_check_due) begin
            core0_sequencer0__step_counter0_in_interval <= 32'sd1;
        end
        else begin
            core0_sequencer0__step_counter0_in_interval <= core0_sequencer0__step_counter0_in_interval + 32'sd1;
        end
    end
end

always @(posedge aclk) begin: core0_sequencer0_advance
    core0_sequencer0_control_restart <= 1'd0;
    core0_sequencer0_control_check <= 1'd0;
    core0_sequencer0_control_commit <= 1'd0;
    core0_sequencer0_wanted <= 1'd0;
    if (rst) begin
        core0_sequencer0_phase <= 3'd0;
        core0_sequencer0_ports_done <= 1'd0;
        core0_sequencer0_ports_refused <= 1'd0;
    end
    else if (core0_sequencer0_phase == 3'd0) begin
        if (core0_sequencer0_ports_start) begin
            core0_sequencer0_phase <= 3'd1;
            core0_sequencer0_ports_done <= 1'd0;
        end
    end
    else if (core0_sequencer0_phase == 3'd1) begin
        core0_sequencer0_phase <= 3'd2;
        core0_sequencer0_control_restart <= 1'd1;
    end
    else if (core0_sequencer0_phase == 3'd2) begin
        if (core0_sequencer0_control_seeded) begin
            core0_sequencer0_phase <= 3'd3;
            core0_sequencer0_control_check <= 1'd1;
        end
    end
    else if (core0_sequencer0_phase == 3'd3) begin
        if (core0_sequencer0_control_checked && core0_sequencer0_control_priming) begin
            core0_sequencer0_phase <= 3'd4;
            core0_sequencer0_wanted <= 1'd1;
        end
        else if (core0_sequencer0_control_checked) begin
            core0_sequencer0_phase <= 3'd6;
        end
    end
    else if (core0_sequencer0_phase == 3'd4) begin
        if ((core0_sequencer0_swept && core0_sequencer0_settled) && (!core0_sequencer0_control_commit)) begin
            core0_sequencer0_control_commit <= 1'd1;
            if ((core0_sequencer0_check_due || core0_sequencer0_ending) || core0_sequencer0_ports_stepping) begin
                core0_sequencer0_phase <= 3'd5;
            end
            else begin
                core0_sequencer0_wanted <= 1'd1;
            end
        end
    end
    else if (core0_sequencer0_phase == 3'd5) begin
        if (core0_sequencer0_drained && core0_sequencer0_check_due) begin
            core0_sequencer0_phase <= 3'd3;
            core0_sequencer0_control_check <= 1'd1;
        end
        else if (core0_sequencer0_drained) begin
            core0_sequencer0_phase <= 3'd6;
        end
    end
    else if (core0_sequencer0_phase == 3'd6) begin
        if (core0_sequencer0_ending) begin
            core0_sequencer0_phase <= 3'd0;
            core0_sequencer0_ports_done <= 1'd1;
        end
        else if (core0_sequencer0_ports_stepping) begin
            core0_sequencer0_phase <= 3'd7;
        end
        else begin
            core0_sequencer0_phase <= 3'd4;
            core0_sequencer0_wanted <= 1'd1;
        end
    end
    else if (core0_sequencer0_ports_start) begin
        core0_sequencer0_phase <= 3'd4;
        core0_sequencer0_wanted <= 1'd1;
    end
end

assign core0_sequencer0_ports_busy = (core0_sequencer0_phase != 3'd0) && (core0_sequencer0_phase != 3'd7);
assign core0_sequencer0_first_group = (core0_sequencer0_tag_valid && core0_sequencer0_tag_last_fold) && core0_sequencer0_tag_first_group;
assign core0_sequencer0_all_groups = (core0_sequencer0_tag_valid && core0_sequencer0_tag_last_fold) && core0_sequencer0_tag_last_group;
assign core0_sequencer0_clear = rst || core0_sequencer0_control_commit;

assign core0_seeder0_due = core0_seeder0_entering;

assign core0_seeder0__draw0_late_drawing = core0_seeder0__draw0_drawing;

assign core0_seeder0__draw0_late_restart = core0_sequencer0_control_restart;

always @(posedge aclk) begin: core0_seeder0__draw0_xorshift0_shuffle
    reg [32-1:0] bits;
    bits = 32'd0;
    if (core0_seeder0__draw0_late_restart) begin
        bits = core0_seeder0__draw0_seed;
    end
    else begin
        bits = core0_seeder0__draw0_bits;
    end
    bits = bits ^ {bits[18:0], 13'd0};
    bits = bits ^ {17'd0, bits[31:17]};
    bits = bits ^ {bits[26:0], 5'd0};
    if (core0_seeder0__draw0_late_drawing) begin
        core0_seeder0__draw0_bits <= bits;
    end
end

assign core0_seeder0__draw0_steady_multiply0_multiply0__cut0_low = {1'd0, core0_seeder0__draw0_steady_multiply0_a[16:0]};
assign core0_seeder0__draw0_steady_multiply0_multiply0__cut0_high = $signed(core0_seeder0__draw0_steady_multiply0_a[23:17]);

(* keep *) always @(posedge aclk) begin: core0_seeder0__draw0_steady_multiply0_multiply0__roomy_partial0_relay0_kept_copy
    core0_seeder0__draw0_steady_multiply0_multiply0__roomy_partial0_own_a <= core0_seeder0__draw0_steady_multiply0_multiply0__cut0_low;
end

(* keep *) always @(posedge aclk) begin: core0_seeder0__draw0_steady_multiply0_multiply0__roomy_partial0_relay1_kept_copy
    core0_seeder0__draw0_steady_multiply0_multiply0__roomy_partial0_own_b <= core0_seeder0__draw0_noise;
end

always @(posedge aclk) begin: core0_seeder0__draw0_steady_multiply0_multiply0__roomy_partial0__partial0_times
    core0_seeder0__draw0_steady_multiply0_multiply0__roomy_partial0_early <= core0_seeder0__draw0_steady_multiply0_multiply0__roomy_partial0_own_a * core0_seeder0__draw0_steady_multiply0_multiply0__roomy_partial0_own_b;
end

always @(posedge aclk) begin: core0_seeder0__draw0_steady_multiply0_multiply0__roomy_partial0_delay62_shift
    core0_seeder0__draw0_steady_multiply0_multiply0__roomy_partial0_product <= core0_seeder0__draw0_steady_multiply0_multiply0__roomy_partial0_early;
end

(* keep *) always @(posedge aclk) begin: core0_seeder0__draw0_steady_multiply0_multiply0__roomy_partial1_relay2_kept_copy
    core0_seeder0__draw0_steady_multiply0_multiply0__roomy_partial1_own_a <= core0_seeder0__draw0_steady_multiply0_multiply0__cut0_high;
end

(* keep *) always @(posedge aclk) begin: core0_seeder0__draw0_steady_multiply0_multiply0__roomy_partial1_relay3_kept_copy
    core0_seeder0__draw0_steady_multiply0_multiply0__roomy_partial1_own_b <= core0_seeder0__draw0_noise;
end

always @(posedge aclk) begin: core0_seeder0__draw0_steady_multiply0_multiply0__roomy_partial1__partial1_times
    core0_seeder0__draw0_steady_multiply0_multiply0__roomy_partial1_early <= core0_seeder0__draw0_steady_multiply0_multiply0__roomy_partial1_own_a * core0_seeder0__draw0_steady_multiply0_multiply0__roomy_partial1_own_b;
end

always @(posedge aclk) begin: core0_seeder0__draw0_steady_multiply0_multiply0__roomy_partial1_delay63_shift
    core0_seeder0__draw0_steady_multiply0_multiply0__roomy_partial1_product <= core0_seeder0__draw0_steady_multiply0_multiply0__roomy_partial1_early;
end

always @(posedge aclk) begin: core0_seeder0__draw0_steady_multiply0_multiply0__add_and_round0_add
    reg signed [40-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [40-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [39], [14:0]
    half = 40'sd1;
    half = $signed({half[24], half[24:0], 14'd0});
    exact = (((($signed({{7{core0_seeder0__draw0_steady_multiply0_multiply0__roomy_partial0_product[32]}}, core0_seeder0__draw0_steady_multiply0_multiply0__roomy_partial0_product}) + $signed({core0_seeder0__draw0_steady_multiply0_multiply0__roomy_partial1_product[21], core0_seeder0__draw0_steady_multiply0_multiply0__roomy_partial1_product, 17'd0})) + 40'sd0) + 40'sd0) << 0) + half;
    core0_seeder0__draw0_scattered <= $signed(exact[38:15]);
end

always @(posedge aclk) begin: core0_seeder0__draw0_delay64_delay65_shift
    core0_seeder0__draw0_delay64_halfway <= core0_seeder0__draw0_favoured;
end

always @(posedge aclk) begin: core0_seeder0__draw0_delay64_delay66_shift
    core0_seeder0__draw0_late_favoured <= core0_seeder0__draw0_delay64_halfway;
end

always @(posedge aclk) begin: core0_seeder0__draw0_saturate0_cut
    if ($signed(core0_seeder0__draw0_exact[25:23]) > 3'sd0) begin
        core0_seed_state <= 24'sh7fffff;
        core0_seeder0__draw0_saturate0_saturated <= 2'sd1;
    end
    else if (($signed({core0_seeder0__draw0_exact[25], core0_seeder0__draw0_exact[25:23]}) + 4'sd1) < 4'sd0) begin
        core0_seed_state <= (-24'sd1) - 24'sh7fffff;
        core0_seeder0__draw0_saturate0_saturated <= 2'sd1;
    end
    else begin
        core0_seed_state <= $signed(core0_seeder0__draw0_exact[23:0]);
        core0_seeder0__draw0_saturate0_saturated <= 2'sd0;
    end
end

assign core0_seeder0__draw0_seed = core0_seeder0__draw0_settings_seed[31:0];
assign core0_seeder0__draw0_top = {1'd0, core0_seeder0__draw0_bits[31:16]};
assign core0_seeder0__draw0_drawing = core0_sequencer0_control_restart || core0_seeder0_moving;

assign core0_seeder0__draw0_noise = $signed(core0_seeder0__draw0_top[15:0]) - 16'sh8000;

always @(posedge aclk) begin: core0_seeder0__draw0_add
    core0_seeder0__draw0_favoured <= $signed({core0_seed_machine[3], core0_seed_machine}) < core0_seeder0__draw0_settings_favoured;
    if (core0_seeder0__draw0_late_favoured) begin
        core0_seeder0__draw0_centre <= $signed({core0_seeder0__draw0_settings_offset[23], core0_seeder0__draw0_settings_offset}) + $signed({core0_seeder0__draw0_settings_tilt[23], core0_seeder0__draw0_settings_tilt});
    end
    else begin
        core0_seeder0__draw0_centre <= $signed({core0_seeder0__draw0_settings_offset[23], core0_seeder0__draw0_settings_offset});
    end
    core0_seeder0__draw0_exact <= $signed({{2{core0_seeder0__draw0_scattered[23]}}, core0_seeder0__draw0_scattered}) + $signed({core0_seeder0__draw0_centre[24], core0_seeder0__draw0_centre});
end

always @(posedge aclk) begin: core0_seeder0_delay67_delay68_delay69_shift_or_clear
    if (rst) begin
        core0_seeder0_delay67_delay68_halfway <= 1'sd0;
    end
    else begin
        core0_seeder0_delay67_delay68_halfway <= core0_seeder0_moving;
    end
end

always @(posedge aclk) begin: core0_seeder0_delay67_delay68_delay70_delay71_shift_or_clear
    if (rst) begin
        core0_seeder0_delay67_delay68_delay70_halfway <= 1'sd0;
    end
    else begin
        core0_seeder0_delay67_delay68_delay70_halfway <= core0_seeder0_delay67_delay68_halfway;
    end
end

always @(posedge aclk) begin: core0_seeder0_delay67_delay68_delay70_delay72_shift_or_clear
    if (rst) begin
        core0_seeder0_delay67_halfway <= 1'sd0;
    end
    else begin
        core0_seeder0_delay67_halfway <= core0_seeder0_delay67_delay68_delay70_halfway;
    end
end

always @(posedge aclk) begin: core0_seeder0_delay67_delay73_delay74_shift_or_clear
    if (rst) begin
        core0_seeder0_delay67_delay73_halfway <= 1'sd0;
    end
    else begin
        core0_seeder0_delay67_delay73_halfway <= core0_seeder0_delay67_halfway;
    end
end

always @(posedge aclk) begin: core0_seeder0_delay67_delay73_delay75_delay76_shift_or_clear
    if (rst) begin
        core0_seeder0_delay67_delay73_delay75_halfway <= 1'sd0;
    end
    else begin
        core0_seeder0_delay67_delay73_delay75_halfway <= core0_seeder0_delay67_delay73_halfway;
    end
end

always @(posedge aclk) begin: core0_seeder0_delay67_delay73_delay75_delay77_shift_or_clear
    if (rst) begin
        core0_seed_write <= 1'sd0;
    end
    else begin
        core0_seed_write <= core0_seeder0_delay67_delay73_delay75_halfway;
    end
end

always @(posedge aclk) begin: core0_seeder0_delay78_delay79_delay80_shift_or_clear
    if (rst) begin
        core0_seeder0_delay78_delay79_halfway <= 1'sd0;
    end
    else begin
        core0_seeder0_delay78_delay79_halfway <= core0_seeder0_last;
    end
end

always @(posedge aclk) begin: core0_seeder0_delay78_delay79_delay81_delay82_shift_or_clear
    if (rst) begin
        core0_seeder0_delay78_delay79_delay81_halfway <= 1'sd0;
    end
    else begin
        core0_seeder0_delay78_delay79_delay81_halfway <= core0_seeder0_delay78_delay79_halfway;
    end
end

always @(posedge aclk) begin: core0_seeder0_delay78_delay79_delay81_delay83_shift_or_clear
    if (rst) begin
        core0_seeder0_delay78_halfway <= 1'sd0;
    end
    else begin
        core0_seeder0_delay78_halfway <= core0_seeder0_delay78_delay79_delay81_halfway;
    end
end

always @(posedge aclk) begin: core0_seeder0_delay78_delay84_delay85_shift_or_clear
    if (rst) begin
        core0_seeder0_delay78_delay84_halfway <= 1'sd0;
    end
    else begin
        core0_seeder0_delay78_delay84_halfway <= core0_seeder0_delay78_halfway;
    end
end

always @(posedge aclk) begin: core0_seeder0_delay78_delay84_delay86_delay87_shift_or_clear
    if (rst) begin
        core0_seeder0_delay78_delay84_delay86_halfway <= 1'sd0;
    end
    else begin
        core0_seeder0_delay78_delay84_delay86_halfway <= core0_seeder0_delay78_delay84_halfway;
    end
end

always @(posedge aclk) begin: core0_seeder0_delay78_delay84_delay86_delay88_shift_or_clear
    if (rst) begin
        core0_sequencer0_control_seeded <= 1'sd0;
    end
    else begin
        core0_sequencer0_control_seeded <= core0_seeder0_delay78_delay84_delay86_halfway;
    end
end

assign core0_seeder0_moving = core0_seeding && core0_seeder0_due;
assign core0_seeder0_last = ((core0_seeding && core0_seeder0_due) && (($signed({core0_seed_machine[3], core0_seed_machine}) + 5'sd1) == core0_seeder0_settings_machines)) && (($signed({core0_seed_job[6], core0_seed_job}) + 8'sd1) == core0_seeder0_settings_jobs);

always @(posedge aclk) begin: core0_seeder0_walk
    core0_seeder0_entering <= (core0_sequencer0_control_restart || (core0_seeder0_moving && (!core0_seeder0_last))) && (!rst);
    if (core0_sequencer0_control_restart || rst) begin
        core0_seeding <= !rst;
        core0_seed_job <= 7'sd0;
        core0_seed_machine <= 4'sd0;
    end
    else if (core0_seeder0_last) begin
        core0_seeding <= 1'd0;
    end
    else if (core0_seeder0_moving) begin
        if (($signed({core0_seed_machine[3], core0_seed_machine}) + 5'sd1) == core0_seeder0_settings_machines) begin
            core0_seed_machine <= 4'sd0;
            core0_seed_job <= core0_seed_job + 7'sd1;
        end
        else begin
            core0_seed_machine <= core0_seed_machine + 4'sd1;
        end
    end
end

always @(posedge aclk) begin: core0_sweep0_over_folds
    if ((core0_sequencer0_late_pulse1_late || rst) || (core0_sequencer0_tag_valid && core0_sequencer0_tag_last_fold)) begin
        core0_sweep0_tag_fold <= 2'sd0;
        core0_sweep0_tag_machines_left <= core0_seeder0_settings_machines;
        core0_sequencer0__step_counter0_tag_first_fold <= 1'd1;
        core0_sequencer0_tag_last_fold <= core0_seeder0_settings_machines <= 5'sd8;
    end
    else if (core0_sequencer0_tag_valid) begin
        core0_sweep0_tag_fold <= core0_sweep0_tag_fold + 2'sd1;
        core0_sweep0_tag_machines_left <= core0_sweep0_tag_machines_left - 5'sd8;
        core0_sequencer0__step_counter0_tag_first_fold <= 1'd0;
        core0_sequencer0_tag_last_fold <= $signed({core0_sweep0_tag_machines_left[4], core0_sweep0_tag_machines_left}) <= 6'sd16;
    end
end

always @(posedge aclk) begin: core0_sweep0_over_groups
    if (core0_sequencer0_late_pulse1_late || rst) begin
        core0_sequencer0_tag_valid <= !rst;
        core0_sweep0_tag_group <= 7'sd0;
        core0_sweep0_tag_jobs_left <= core0_seeder0_settings_jobs;
        core0_sequencer0_tag_first_group <= 1'd1;
        core0_sequencer0_tag_last_group <= core0_seeder0_settings_jobs <= 8'sd1;
    end
    else if (core0_sequencer0_tag_valid && core0_sequencer0_tag_last_fold) begin
        if (core0_sequencer0_tag_last_group) begin
            core0_sequencer0_tag_valid <= 1'd0;
        end
        else begin
            core0_sweep0_tag_group <= core0_sweep0_tag_group + 7'sd1;
            core0_sweep0_tag_jobs_left <= core0_sweep0_tag_jobs_left - 8'sd1;
            core0_sequencer0_tag_first_group <= 1'd0;
            core0_sequencer0_tag_last_group <= core0_sweep0_tag_jobs_left <= 8'sd2;
        end
    end
end

always @(posedge aclk) begin: core0_follow0_shift
    core0_follow0_later_first_fold <= core0_sequencer0__step_counter0_tag_first_fold;
    core0_follow0_later_last_fold <= core0_sequencer0_tag_last_fold;
    core0_follow0_later_first_group <= core0_sequencer0_tag_first_group;
    core0_follow0_later_last_group <= core0_sequencer0_tag_last_group;
    core0_follow0_later_fold <= core0_sweep0_tag_fold;
    core0_follow0_later_group <= core0_sweep0_tag_group;
    core0_follow0_later_word <= core0_sweep0_tag_group | $signed({{5{core0_sweep0_tag_fold[1]}}, core0_sweep0_tag_fold});
    core0_follow0_later_machines_left <= core0_sweep0_tag_machines_left;
    core0_follow0_later_jobs_left <= core0_sweep0_tag_jobs_left;
end

always @(posedge aclk) begin: core0_follow0_delay89_shift_or_clear
    if (rst) begin
        core0_follow0_delay89_target <= 1'sd0;
    end
    else begin
        core0_follow0_delay89_target <= core0_sequencer0_tag_valid;
    end
end

always @(posedge aclk) begin: core0_follow1_shift
    core0_follow1_later_first_fold <= core0_follow0_later_first_fold;
    core0_follow1_later_last_fold <= core0_follow0_later_last_fold;
    core0_follow1_later_first_group <= core0_follow0_later_first_group;
    core0_follow1_later_last_group <= core0_follow0_later_last_group;
    core0_follow1_later_fold <= core0_follow0_later_fold;
    core0_follow1_later_group <= core0_follow0_later_group;
    core0_follow1_later_word <= core0_follow0_later_group | $signed({{5{core0_follow0_later_fold[1]}}, core0_follow0_later_fold});
    core0_follow1_later_machines_left <= core0_follow0_later_machines_left;
    core0_follow1_later_jobs_left <= core0_follow0_later_jobs_left;
end

always @(posedge aclk) begin: core0_follow1_delay90_shift_or_clear
    if (rst) begin
        core0_follow1_delay90_target <= 1'sd0;
    end
    else begin
        core0_follow1_delay90_target <= core0_follow0_delay89_target;
    end
end

always @(posedge aclk) begin: core0_follow2_shift
    core0_follow2_later_first_fold <= core0_follow1_later_first_fold;
    core0_follow2_later_last_fold <= core0_follow1_later_last_fold;
    core0_follow2_later_first_group <= core0_follow1_later_first_group;
    core0_follow2_later_last_group <= core0_follow1_later_last_group;
    core0_follow2_later_fold <= core0_follow1_later_fold;
    core0_follow2_later_group <= core0_follow1_later_group;
    core0_follow2_later_word <= core0_follow1_later_group | $signed({{5{core0_follow1_later_fold[1]}}, core0_follow1_later_fold});
    core0_follow2_later_machines_left <= core0_follow1_later_machines_left;
    core0_follow2_later_jobs_left <= core0_follow1_later_jobs_left;
end

always @(posedge aclk) begin: core0_follow2_delay91_shift_or_clear
    if (rst) begin
        core0_follow2_delay91_target <= 1'sd0;
    end
    else begin
        core0_follow2_delay91_target <= core0_follow1_delay90_target;
    end
end

always @(posedge aclk) begin: core0_follow3_shift
    core0_follow3_later_first_fold <= core0_follow2_later_first_fold;
    core0_follow3_later_last_fold <= core0_follow2_later_last_fold;
    core0_follow3_later_first_group <= core0_follow2_later_first_group;
    core0_follow3_later_last_group <= core0_follow2_later_last_group;
    core0_follow3_later_fold <= core0_follow2_later_fold;
    core0_follow3_later_group <= core0_follow2_later_group;
    core0_follow3_later_word <= core0_follow2_later_group | $signed({{5{core0_follow2_later_fold[1]}}, core0_follow2_later_fold});
    core0_follow3_later_machines_left <= core0_follow2_later_machines_left;
    core0_follow3_later_jobs_left <= core0_follow2_later_jobs_left;
end

always @(posedge aclk) begin: core0_follow3_delay92_shift_or_clear
    if (rst) begin
        core0_follow3_delay92_target <= 1'sd0;
    end
    else begin
        core0_follow3_delay92_target <= core0_follow2_delay91_target;
    end
end

always @(posedge aclk) begin: core0_follow4_shift
    core0_follow4_later_first_fold <= core0_follow3_later_first_fold;
    core0_follow4_later_last_fold <= core0_follow3_later_last_fold;
    core0_follow4_later_first_group <= core0_follow3_later_first_group;
    core0_follow4_later_last_group <= core0_follow3_later_last_group;
    core0_follow4_later_fold <= core0_follow3_later_fold;
    core0_follow4_later_group <= core0_follow3_later_group;
    core0_follow4_later_word <= core0_follow3_later_group | $signed({{5{core0_follow3_later_fold[1]}}, core0_follow3_later_fold});
    core0_follow4_later_machines_left <= core0_follow3_later_machines_left;
    core0_follow4_later_jobs_left <= core0_follow3_later_jobs_left;
end

always @(posedge aclk) begin: core0_follow4_delay93_shift_or_clear
    if (rst) begin
        core0_follow4_delay93_target <= 1'sd0;
    end
    else begin
        core0_follow4_delay93_target <= core0_follow3_delay92_target;
    end
end

always @(posedge aclk) begin: core0_follow5_shift
    core0_follow5_later_first_fold <= core0_follow4_later_first_fold;
    core0_follow5_later_last_fold <= core0_follow4_later_last_fold;
    core0_follow5_later_first_group <= core0_follow4_later_first_group;
    core0_follow5_later_last_group <= core0_follow4_later_last_group;
    core0_follow5_later_fold <= core0_follow4_later_fold;
    core0_follow5_later_group <= core0_follow4_later_group;
    core0_follow5_later_word <= core0_follow4_later_group | $signed({{5{core0_follow4_later_fold[1]}}, core0_follow4_later_fold});
    core0_follow5_later_machines_left <= core0_follow4_later_machines_left;
    core0_follow5_later_jobs_left <= core0_follow4_later_jobs_left;
end

always @(posedge aclk) begin: core0_follow5_delay94_shift_or_clear
    if (rst) begin
        core0_follow5_delay94_target <= 1'sd0;
    end
    else begin
        core0_follow5_delay94_target <= core0_follow4_delay93_target;
    end
end

always @(posedge aclk) begin: core0_follow6_shift
    core0_follow6_later_first_fold <= core0_follow5_later_first_fold;
    core0_follow6_later_last_fold <= core0_follow5_later_last_fold;
    core0_follow6_later_first_group <= core0_follow5_later_first_group;
    core0_follow6_later_last_group <= core0_follow5_later_last_group;
    core0_follow6_later_fold <= core0_follow5_later_fold;
    core0_follow6_later_group <= core0_follow5_later_group;
    core0_follow6_later_word <= core0_follow5_later_group | $signed({{5{core0_follow5_later_fold[1]}}, core0_follow5_later_fold});
    core0_follow6_later_machines_left <= core0_follow5_later_machines_left;
    core0_follow6_later_jobs_left <= core0_follow5_later_jobs_left;
end

always @(posedge aclk) begin: core0_follow6_delay95_shift_or_clear
    if (rst) begin
        core0_follow6_delay95_target <= 1'sd0;
    end
    else begin
        core0_follow6_delay95_target <= core0_follow5_delay94_target;
    end
end

always @(posedge aclk) begin: core0_follow7_shift
    core0_follow7_later_first_fold <= core0_follow6_later_first_fold;
    core0_follow7_later_last_fold <= core0_follow6_later_last_fold;
    core0_follow7_later_first_group <= core0_follow6_later_first_group;
    core0_follow7_later_last_group <= core0_follow6_later_last_group;
    core0_follow7_later_fold <= core0_follow6_later_fold;
    core0_follow7_later_group <= core0_follow6_later_group;
    core0_follow7_later_word <= core0_follow6_later_group | $signed({{5{core0_follow6_later_fold[1]}}, core0_follow6_later_fold});
    core0_follow7_later_machines_left <= core0_follow6_later_machines_left;
    core0_follow7_later_jobs_left <= core0_follow6_later_jobs_left;
end

always @(posedge aclk) begin: core0_follow7_delay96_shift_or_clear
    if (rst) begin
        core0_follow7_delay96_target <= 1'sd0;
    end
    else begin
        core0_follow7_delay96_target <= core0_follow6_delay95_target;
    end
end

always @(posedge aclk) begin: core0_follow8_shift
    core0_follow8_later_first_fold <= core0_follow7_later_first_fold;
    core0_follow8_later_last_fold <= core0_follow7_later_last_fold;
    core0_follow8_later_first_group <= core0_follow7_later_first_group;
    core0_follow8_later_last_group <= core0_follow7_later_last_group;
    core0_follow8_later_fold <= core0_follow7_later_fold;
    core0_follow8_later_group <= core0_follow7_later_group;
    core0_follow8_later_word <= core0_follow7_later_group | $signed({{5{core0_follow7_later_fold[1]}}, core0_follow7_later_fold});
    core0_follow8_later_machines_left <= core0_follow7_later_machines_left;
    core0_follow8_later_jobs_left <= core0_follow7_later_jobs_left;
end

always @(posedge aclk) begin: core0_follow8_delay97_shift_or_clear
    if (rst) begin
        core0_follow8_delay97_target <= 1'sd0;
    end
    else begin
        core0_follow8_delay97_target <= core0_follow7_delay96_target;
    end
end

always @(posedge aclk) begin: core0_follow9_shift
    core0_follow9_later_first_fold <= core0_follow8_later_first_fold;
    core0_follow9_later_last_fold <= core0_follow8_later_last_fold;
    core0_follow9_later_first_group <= core0_follow8_later_first_group;
    core0_follow9_later_last_group <= core0_follow8_later_last_group;
    core0_follow9_later_fold <= core0_follow8_later_fold;
    core0_follow9_later_group <= core0_follow8_later_group;
    core0_follow9_later_word <= core0_follow8_later_group | $signed({{5{core0_follow8_later_fold[1]}}, core0_follow8_later_fold});
    core0_follow9_later_machines_left <= core0_follow8_later_machines_left;
    core0_follow9_later_jobs_left <= core0_follow8_later_jobs_left;
end

always @(posedge aclk) begin: core0_follow9_delay98_shift_or_clear
    if (rst) begin
        core0_follow9_delay98_target <= 1'sd0;
    end
    else begin
        core0_follow9_delay98_target <= core0_follow8_delay97_target;
    end
end

always @(posedge aclk) begin: core0_follow10_shift
    core0_follow10_later_first_fold <= core0_follow9_later_first_fold;
    core0_follow10_later_last_fold <= core0_follow9_later_last_fold;
    core0_follow10_later_first_group <= core0_follow9_later_first_group;
    core0_follow10_later_last_group <= core0_follow9_later_last_group;
    core0_follow10_later_fold <= core0_follow9_later_fold;
    core0_follow10_later_group <= core0_follow9_later_group;
    core0_follow10_later_word <= core0_follow9_later_group | $signed({{5{core0_follow9_later_fold[1]}}, core0_follow9_later_fold});
    core0_follow10_later_machines_left <= core0_follow9_later_machines_left;
    core0_follow10_later_jobs_left <= core0_follow9_later_jobs_left;
end

always @(posedge aclk) begin: core0_follow10_delay99_shift_or_clear
    if (rst) begin
        core0_follow10_delay99_target <= 1'sd0;
    end
    else begin
        core0_follow10_delay99_target <= core0_follow9_delay98_target;
    end
end

always @(posedge aclk) begin: core0_follow11_shift
    core0_follow11_later_first_fold <= core0_follow10_later_first_fold;
    core0_follow11_later_last_fold <= core0_follow10_later_last_fold;
    core0_follow11_later_first_group <= core0_follow10_later_first_group;
    core0_follow11_later_last_group <= core0_follow10_later_last_group;
    core0_follow11_later_fold <= core0_follow10_later_fold;
    core0_follow11_later_group <= core0_follow10_later_group;
    core0_follow11_later_word <= core0_follow10_later_group | $signed({{5{core0_follow10_later_fold[1]}}, core0_follow10_later_fold});
    core0_follow11_later_machines_left <= core0_follow10_later_machines_left;
    core0_follow11_later_jobs_left <= core0_follow10_later_jobs_left;
end

always @(posedge aclk) begin: core0_follow11_delay100_shift_or_clear
    if (rst) begin
        core0_follow11_delay100_target <= 1'sd0;
    end
    else begin
        core0_follow11_delay100_target <= core0_follow10_delay99_target;
    end
end

always @(posedge aclk) begin: core0_follow12_shift
    core0_follow12_later_first_fold <= core0_follow11_later_first_fold;
    core0_follow12_later_last_fold <= core0_follow11_later_last_fold;
    core0_follow12_later_first_group <= core0_follow11_later_first_group;
    core0_follow12_later_last_group <= core0_follow11_later_last_group;
    core0_follow12_later_fold <= core0_follow11_later_fold;
    core0_follow12_later_group <= core0_follow11_later_group;
    core0_follow12_later_word <= core0_follow11_later_group | $signed({{5{core0_follow11_later_fold[1]}}, core0_follow11_later_fold});
    core0_follow12_later_machines_left <= core0_follow11_later_machines_left;
    core0_follow12_later_jobs_left <= core0_follow11_later_jobs_left;
end

always @(posedge aclk) begin: core0_follow12_delay101_shift_or_clear
    if (rst) begin
        core0_follow12_delay101_target <= 1'sd0;
    end
    else begin
        core0_follow12_delay101_target <= core0_follow11_delay100_target;
    end
end

always @(posedge aclk) begin: core0_follow13_shift
    core0_follow13_later_first_fold <= core0_follow12_later_first_fold;
    core0_follow13_later_last_fold <= core0_follow12_later_last_fold;
    core0_follow13_later_first_group <= core0_follow12_later_first_group;
    core0_follow13_later_last_group <= core0_follow12_later_last_group;
    core0_follow13_later_fold <= core0_follow12_later_fold;
    core0_follow13_later_group <= core0_follow12_later_group;
    core0_follow13_later_word <= core0_follow12_later_group | $signed({{5{core0_follow12_later_fold[1]}}, core0_follow12_later_fold});
    core0_follow13_later_machines_left <= core0_follow12_later_machines_left;
    core0_follow13_later_jobs_left <= core0_follow12_later_jobs_left;
end

always @(posedge aclk) begin: core0_follow13_delay102_shift_or_clear
    if (rst) begin
        core0_follow13_delay102_target <= 1'sd0;
    end
    else begin
        core0_follow13_delay102_target <= core0_follow12_delay101_target;
    end
end

always @(posedge aclk) begin: core0_follow14_shift
    core0_follow14_later_first_fold <= core0_follow13_later_first_fold;
    core0_follow14_later_last_fold <= core0_follow13_later_last_fold;
    core0_follow14_later_first_group <= core0_follow13_later_first_group;
    core0_follow14_later_last_group <= core0_follow13_later_last_group;
    core0_follow14_later_fold <= core0_follow13_later_fold;
    core0_follow14_later_group <= core0_follow13_later_group;
    core0_follow14_later_word <= core0_follow13_later_group | $signed({{5{core0_follow13_later_fold[1]}}, core0_follow13_later_fold});
    core0_follow14_later_machines_left <= core0_follow13_later_machines_left;
    core0_follow14_later_jobs_left <= core0_follow13_later_jobs_left;
end

always @(posedge aclk) begin: core0_follow14_delay103_shift_or_clear
    if (rst) begin
        core0_follow14_delay103_target <= 1'sd0;
    end
    else begin
        core0_follow14_delay103_target <= core0_follow13_delay102_target;
    end
end

always @(posedge aclk) begin: core0_follow15_shift
    core0_follow15_later_first_fold <= core0_follow14_later_first_fold;
    core0_follow15_later_last_fold <= core0_follow14_later_last_fold;
    core0_follow15_later_first_group <= core0_follow14_later_first_group;
    core0_follow15_later_last_group <= core0_follow14_later_last_group;
    core0_follow15_later_fold <= core0_follow14_later_fold;
    core0_follow15_later_group <= core0_follow14_later_group;
    core0_follow15_later_word <= core0_follow14_later_group | $signed({{5{core0_follow14_later_fold[1]}}, core0_follow14_later_fold});
    core0_follow15_later_machines_left <= core0_follow14_later_machines_left;
    core0_follow15_later_jobs_left <= core0_follow14_later_jobs_left;
end

always @(posedge aclk) begin: core0_follow15_delay104_shift_or_clear
    if (rst) begin
        core0_follow15_delay104_target <= 1'sd0;
    end
    else begin
        core0_follow15_delay104_target <= core0_follow14_delay103_target;
    end
end

always @(posedge aclk) begin: core0_follow16_shift
    core0_follow16_later_first_fold <= core0_follow15_later_first_fold;
    core0_follow16_later_last_fold <= core0_follow15_later_last_fold;
    core0_follow16_later_first_group <= core0_follow15_later_first_group;
    core0_follow16_later_last_group <= core0_follow15_later_last_group;
    core0_follow16_later_fold <= core0_follow15_later_fold;
    core0_follow16_later_group <= core0_follow15_later_group;
    core0_follow16_later_word <= core0_follow15_later_group | $signed({{5{core0_follow15_later_fold[1]}}, core0_follow15_later_fold});
    core0_follow16_later_machines_left <= core0_follow15_later_machines_left;
    core0_follow16_later_jobs_left <= core0_follow15_later_jobs_left;
end

always @(posedge aclk) begin: core0_follow16_delay105_shift_or_clear
    if (rst) begin
        core0_follow16_delay105_target <= 1'sd0;
    end
    else begin
        core0_follow16_delay105_target <= core0_follow15_delay104_target;
    end
end

always @(posedge aclk) begin: core0_follow17_shift
    core0_follow17_later_first_fold <= core0_follow16_later_first_fold;
    core0_follow17_later_last_fold <= core0_follow16_later_last_fold;
    core0_follow17_later_first_group <= core0_follow16_later_first_group;
    core0_follow17_later_last_group <= core0_follow16_later_last_group;
    core0_follow17_later_fold <= core0_follow16_later_fold;
    core0_follow17_later_group <= core0_follow16_later_group;
    core0_follow17_later_word <= core0_follow16_later_group | $signed({{5{core0_follow16_later_fold[1]}}, core0_follow16_later_fold});
    core0_follow17_later_machines_left <= core0_follow16_later_machines_left;
    core0_follow17_later_jobs_left <= core0_follow16_later_jobs_left;
end

always @(posedge aclk) begin: core0_follow17_delay106_shift_or_clear
    if (rst) begin
        core0_follow17_delay106_target <= 1'sd0;
    end
    else begin
        core0_follow17_delay106_target <= core0_follow16_delay105_target;
    end
end

always @(posedge aclk) begin: core0_follow18_shift
    core0_follow18_later_first_fold <= core0_follow17_later_first_fold;
    core0_follow18_later_last_fold <= core0_follow17_later_last_fold;
    core0_follow18_later_first_group <= core0_follow17_later_first_group;
    core0_follow18_later_last_group <= core0_follow17_later_last_group;
    core0_follow18_later_fold <= core0_follow17_later_fold;
    core0_follow18_later_group <= core0_follow17_later_group;
    core0_follow18_later_word <= core0_follow17_later_group | $signed({{5{core0_follow17_later_fold[1]}}, core0_follow17_later_fold});
    core0_follow18_later_machines_left <= core0_follow17_later_machines_left;
    core0_follow18_later_jobs_left <= core0_follow17_later_jobs_left;
end

always @(posedge aclk) begin: core0_follow18_delay107_shift_or_clear
    if (rst) begin
        core0_follow18_delay107_target <= 1'sd0;
    end
    else begin
        core0_follow18_delay107_target <= core0_follow17_delay106_target;
    end
end

always @(posedge aclk) begin: core0_follow19_shift
    core0_follow19_later_first_fold <= core0_follow18_later_first_fold;
    core0_follow19_later_last_fold <= core0_follow18_later_last_fold;
    core0_follow19_later_first_group <= core0_follow18_later_first_group;
    core0_follow19_later_last_group <= core0_follow18_later_last_group;
    core0_follow19_later_fold <= core0_follow18_later_fold;
    core0_follow19_later_group <= core0_follow18_later_group;
    core0_follow19_later_word <= core0_follow18_later_group | $signed({{5{core0_follow18_later_fold[1]}}, core0_follow18_later_fold});
    core0_follow19_later_machines_left <= core0_follow18_later_machines_left;
    core0_follow19_later_jobs_left <= core0_follow18_later_jobs_left;
end

always @(posedge aclk) begin: core0_follow19_delay108_shift_or_clear
    if (rst) begin
        core0_follow19_delay108_target <= 1'sd0;
    end
    else begin
        core0_follow19_delay108_target <= core0_follow18_delay107_target;
    end
end

always @(posedge aclk) begin: core0_follow20_shift
    core0_follow20_later_first_fold <= core0_follow19_later_first_fold;
    core0_follow20_later_last_fold <= core0_follow19_later_last_fold;
    core0_follow20_later_first_group <= core0_follow19_later_first_group;
    core0_follow20_later_last_group <= core0_follow19_later_last_group;
    core0_follow20_later_fold <= core0_follow19_later_fold;
    core0_follow20_later_group <= core0_follow19_later_group;
    core0_follow20_later_word <= core0_follow19_later_group | $signed({{5{core0_follow19_later_fold[1]}}, core0_follow19_later_fold});
    core0_follow20_later_machines_left <= core0_follow19_later_machines_left;
    core0_follow20_later_jobs_left <= core0_follow19_later_jobs_left;
end

always @(posedge aclk) begin: core0_follow20_delay109_shift_or_clear
    if (rst) begin
        core0_follow20_delay109_target <= 1'sd0;
    end
    else begin
        core0_follow20_delay109_target <= core0_follow19_delay108_target;
    end
end

always @(posedge aclk) begin: core0_follow21_shift
    core0_follow21_later_first_fold <= core0_follow20_later_first_fold;
    core0_follow21_later_last_fold <= core0_follow20_later_last_fold;
    core0_follow21_later_first_group <= core0_follow20_later_first_group;
    core0_follow21_later_last_group <= core0_follow20_later_last_group;
    core0_follow21_later_fold <= core0_follow20_later_fold;
    core0_follow21_later_group <= core0_follow20_later_group;
    core0_follow21_later_word <= core0_follow20_later_group | $signed({{5{core0_follow20_later_fold[1]}}, core0_follow20_later_fold});
    core0_follow21_later_machines_left <= core0_follow20_later_machines_left;
    core0_follow21_later_jobs_left <= core0_follow20_later_jobs_left;
end

always @(posedge aclk) begin: core0_follow21_delay110_shift_or_clear
    if (rst) begin
        core0_follow21_delay110_target <= 1'sd0;
    end
    else begin
        core0_follow21_delay110_target <= core0_follow20_delay109_target;
    end
end

always @(posedge aclk) begin: core0_follow22_shift
    core0_follow22_later_first_fold <= core0_follow21_later_first_fold;
    core0_follow22_later_last_fold <= core0_follow21_later_last_fold;
    core0_follow22_later_first_group <= core0_follow21_later_first_group;
    core0_follow22_later_last_group <= core0_follow21_later_last_group;
    core0_follow22_later_fold <= core0_follow21_later_fold;
    core0_follow22_later_group <= core0_follow21_later_group;
    core0_follow22_later_word <= core0_follow21_later_group | $signed({{5{core0_follow21_later_fold[1]}}, core0_follow21_later_fold});
    core0_follow22_later_machines_left <= core0_follow21_later_machines_left;
    core0_follow22_later_jobs_left <= core0_follow21_later_jobs_left;
end

always @(posedge aclk) begin: core0_follow22_delay111_shift_or_clear
    if (rst) begin
        core0_follow22_delay111_target <= 1'sd0;
    end
    else begin
        core0_follow22_delay111_target <= core0_follow21_delay110_target;
    end
end

always @(posedge aclk) begin: core0_follow23_shift
    core0_follow23_later_first_fold <= core0_follow22_later_first_fold;
    core0_follow23_later_last_fold <= core0_follow22_later_last_fold;
    core0_follow23_later_first_group <= core0_follow22_later_first_group;
    core0_follow23_later_last_group <= core0_follow22_later_last_group;
    core0_follow23_later_fold <= core0_follow22_later_fold;
    core0_follow23_later_group <= core0_follow22_later_group;
    core0_follow23_later_word <= core0_follow22_later_group | $signed({{5{core0_follow22_later_fold[1]}}, core0_follow22_later_fold});
    core0_follow23_later_machines_left <= core0_follow22_later_machines_left;
    core0_follow23_later_jobs_left <= core0_follow22_later_jobs_left;
end

always @(posedge aclk) begin: core0_follow23_delay112_shift_or_clear
    if (rst) begin
        core0_follow23_delay112_target <= 1'sd0;
    end
    else begin
        core0_follow23_delay112_target <= core0_follow22_delay111_target;
    end
end

always @(posedge aclk) begin: core0_follow24_shift
    core0_follow24_later_first_fold <= core0_follow23_later_first_fold;
    core0_follow24_later_last_fold <= core0_follow23_later_last_fold;
    core0_follow24_later_first_group <= core0_follow23_later_first_group;
    core0_follow24_later_last_group <= core0_follow23_later_last_group;
    core0_follow24_later_fold <= core0_follow23_later_fold;
    core0_follow24_later_group <= core0_follow23_later_group;
    core0_follow24_later_word <= core0_follow23_later_group | $signed({{5{core0_follow23_later_fold[1]}}, core0_follow23_later_fold});
    core0_follow24_later_machines_left <= core0_follow23_later_machines_left;
    core0_follow24_later_jobs_left <= core0_follow23_later_jobs_left;
end

always @(posedge aclk) begin: core0_follow24_delay113_shift_or_clear
    if (rst) begin
        core0_follow24_delay113_target <= 1'sd0;
    end
    else begin
        core0_follow24_delay113_target <= core0_follow23_delay112_target;
    end
end

always @(posedge aclk) begin: core0_follow25_shift
    core0_follow25_later_first_fold <= core0_follow24_later_first_fold;
    core0_follow25_later_last_fold <= core0_follow24_later_last_fold;
    core0_follow25_later_first_group <= core0_follow24_later_first_group;
    core0_follow25_later_last_group <= core0_follow24_later_last_group;
    core0_follow25_later_fold <= core0_follow24_later_fold;
    core0_follow25_later_group <= core0_follow24_later_group;
    core0_follow25_later_word <= core0_follow24_later_group | $signed({{5{core0_follow24_later_fold[1]}}, core0_follow24_later_fold});
    core0_follow25_later_machines_left <= core0_follow24_later_machines_left;
    core0_follow25_later_jobs_left <= core0_follow24_later_jobs_left;
end

always @(posedge aclk) begin: core0_follow25_delay114_shift_or_clear
    if (rst) begin
        core0_follow25_delay114_target <= 1'sd0;
    end
    else begin
        core0_follow25_delay114_target <= core0_follow24_delay113_target;
    end
end

always @(posedge aclk) begin: core0_follow26_shift
    core0_follow26_later_first_fold <= core0_follow25_later_first_fold;
    core0_follow26_later_last_fold <= core0_follow25_later_last_fold;
    core0_follow26_later_first_group <= core0_follow25_later_first_group;
    core0_follow26_later_last_group <= core0_follow25_later_last_group;
    core0_follow26_later_fold <= core0_follow25_later_fold;
    core0_follow26_later_group <= core0_follow25_later_group;
    core0_follow26_later_word <= core0_follow25_later_group | $signed({{5{core0_follow25_later_fold[1]}}, core0_follow25_later_fold});
    core0_follow26_later_machines_left <= core0_follow25_later_machines_left;
    core0_follow26_later_jobs_left <= core0_follow25_later_jobs_left;
end

always @(posedge aclk) begin: core0_follow26_delay115_shift_or_clear
    if (rst) begin
        core0_follow26_delay115_target <= 1'sd0;
    end
    else begin
        core0_follow26_delay115_target <= core0_follow25_delay114_target;
    end
end

always @(posedge aclk) begin: core0_grid0_share_read_port
    if (core0_follow4_delay93_target) begin
        core0_grid0_read_at <= core0_follow4_later_word;
    end
    else begin
        core0_grid0_read_at <= core0_find_place0_place_word;
    end
end

always @(posedge aclk) begin: core0_grid0_multiples0__multiple0_add
    if (1'd0) begin
        if (1'd0) begin
            core0_grid0_multiples0__multiple0_multiple <= $signed({{3{core0_grid0_multiples0_unit[10]}}, core0_grid0_multiples0_unit, 1'd0}) + $signed({{4{core0_grid0_multiples0_unit[10]}}, core0_grid0_multiples0_unit});
        end
        else begin
            core0_grid0_multiples0__multiple0_multiple <= $signed({{3{core0_grid0_multiples0_unit[10]}}, core0_grid0_multiples0_unit, 1'd0});
        end
    end
    else if (1'd0) begin
        core0_grid0_multiples0__multiple0_multiple <= $signed({{4{core0_grid0_multiples0_unit[10]}}, core0_grid0_multiples0_unit});
    end
    else begin
        core0_grid0_multiples0__multiple0_multiple <= 15'sd0;
    end
end

always @(posedge aclk) begin: core0_grid0_multiples0__multiple1_add
    if (1'd0) begin
        if (1'd1) begin
            core0_grid0_multiples0__multiple1_multiple <= $signed({{3{core0_grid0_multiples0_unit[10]}}, core0_grid0_multiples0_unit, 1'd0}) + $signed({{4{core0_grid0_multiples0_unit[10]}}, core0_grid0_multiples0_unit});
        end
        else begin
            core0_grid0_multiples0__multiple1_multiple <= $signed({{3{core0_grid0_multiples0_unit[10]}}, core0_grid0_multiples0_unit, 1'd0});
        end
    end
    else if (1'd1) begin
        core0_grid0_multiples0__multiple1_multiple <= $signed({{4{core0_grid0_multiples0_unit[10]}}, core0_grid0_multiples0_unit});
    end
    else begin
        core0_grid0_multiples0__multiple1_multiple <= 15'sd0;
    end
end

always @(posedge aclk) begin: core0_grid0_multiples0__multiple2_add
    if (1'd1) begin
        if (1'd0) begin
            core0_grid0_multiples0__multiple2_multiple <= $signed({core0_grid0_multiples0__multiple1_multiple[13:0], 1'd0}) + $signed({{4{core0_grid0_multiples0_unit[10]}}, core0_grid0_multiples0_unit});
        end
        else begin
            core0_grid0_multiples0__multiple2_multiple <= $signed({core0_grid0_multiples0__multiple1_multiple[13:0], 1'd0});
        end
    end
    else if (1'd0) begin
        core0_grid0_multiples0__multiple2_multiple <= $signed({{4{core0_grid0_multiples0_unit[10]}}, core0_grid0_multiples0_unit});
    end
    else begin
        core0_grid0_multiples0__multiple2_multiple <= 15'sd0;
    end
end

always @(posedge aclk) begin: core0_grid0_multiples0__multiple3_add
    if (1'd1) begin
        if (1'd1) begin
            core0_grid0_multiples0__multiple3_multiple <= $signed({core0_grid0_multiples0__multiple1_multiple[13:0], 1'd0}) + $signed({{4{core0_grid0_multiples0_unit[10]}}, core0_grid0_multiples0_unit});
        end
        else begin
            core0_grid0_multiples0__multiple3_multiple <= $signed({core0_grid0_multiples0__multiple1_multiple[13:0], 1'd0});
        end
    end
    else if (1'd1) begin
        core0_grid0_multiples0__multiple3_multiple <= $signed({{4{core0_grid0_multiples0_unit[10]}}, core0_grid0_multiples0_unit});
    end
    else begin
        core0_grid0_multiples0__multiple3_multiple <= 15'sd0;
    end
end

always @(posedge aclk) begin: core0_grid0_multiples0__multiple4_add
    if (1'd1) begin
        if (1'd0) begin
            core0_grid0_multiples0__multiple4_multiple <= $signed({core0_grid0_multiples0__multiple2_multiple[13:0], 1'd0}) + $signed({{4{core0_grid0_multiples0_unit[10]}}, core0_grid0_multiples0_unit});
        end
        else begin
            core0_grid0_multiples0__multiple4_multiple <= $signed({core0_grid0_multiples0__multiple2_multiple[13:0], 1'd0});
        end
    end
    else if (1'd0) begin
        core0_grid0_multiples0__multiple4_multiple <= $signed({{4{core0_grid0_multiples0_unit[10]}}, core0_grid0_multiples0_unit});
    end
    else begin
        core0_grid0_multiples0__multiple4_multiple <= 15'sd0;
    end
end

always @(posedge aclk) begin: core0_grid0_multiples0__multiple5_add
    if (1'd1) begin
        if (1'd1) begin
            core0_grid0_multiples0__multiple5_multiple <= $signed({core0_grid0_multiples0__multiple2_multiple[13:0], 1'd0}) + $signed({{4{core0_grid0_multiples0_unit[10]}}, core0_grid0_multiples0_unit});
        end
        else begin
            core0_grid0_multiples0__multiple5_multiple <= $signed({core0_grid0_multiples0__multiple2_multiple[13:0], 1'd0});
        end
    end
    else if (1'd1) begin
        core0_grid0_multiples0__multiple5_multiple <= $signed({{4{core0_grid0_multiples0_unit[10]}}, core0_grid0_multiples0_unit});
    end
    else begin
        core0_grid0_multiples0__multiple5_multiple <= 15'sd0;
    end
end

always @(posedge aclk) begin: core0_grid0_multiples0__multiple6_add
    if (1'd1) begin
        if (1'd0) begin
            core0_grid0_multiples0__multiple6_multiple <= $signed({core0_grid0_multiples0__multiple3_multiple[13:0], 1'd0}) + $signed({{4{core0_grid0_multiples0_unit[10]}}, core0_grid0_multiples0_unit});
        end
        else begin
            core0_grid0_multiples0__multiple6_multiple <= $signed({core0_grid0_multiples0__multiple3_multiple[13:0], 1'd0});
        end
    end
    else if (1'd0) begin
        core0_grid0_multiples0__multiple6_multiple <= $signed({{4{core0_grid0_multiples0_unit[10]}}, core0_grid0_multiples0_unit});
    end
    else begin
        core0_grid0_multiples0__multiple6_multiple <= 15'sd0;
    end
end

always @(posedge aclk) begin: core0_grid0_multiples0__multiple7_add
    if (1'd1) begin
        if (1'd1) begin
            core0_grid0_multiples0__multiple7_multiple <= $signed({core0_grid0_multiples0__multiple3_multiple[13:0], 1'd0}) + $signed({{4{core0_grid0_multiples0_unit[10]}}, core0_grid0_multiples0_unit});
        end
        else begin
            core0_grid0_multiples0__multiple7_multiple <= $signed({core0_grid0_multiples0__multiple3_multiple[13:0], 1'd0});
        end
    end
    else if (1'd1) begin
        core0_grid0_multiples0__multiple7_multiple <= $signed({{4{core0_grid0_multiples0_unit[10]}}, core0_grid0_multiples0_unit});
    end
    else begin
        core0_grid0_multiples0__multiple7_multiple <= 15'sd0;
    end
end

always @(posedge aclk) begin: core0_grid0_multiples0__multiple8_add
    if (1'd1) begin
        if (1'd0) begin
            core0_grid0_multiples0__multiple8_multiple <= $signed({core0_grid0_multiples0__multiple4_multiple[13:0], 1'd0}) + $signed({{4{core0_grid0_multiples0_unit[10]}}, core0_grid0_multiples0_unit});
        end
        else begin
            core0_grid0_multiples0__multiple8_multiple <= $signed({core0_grid0_multiples0__multiple4_multiple[13:0], 1'd0});
        end
    end
    else if (1'd0) begin
        core0_grid0_multiples0__multiple8_multiple <= $signed({{4{core0_grid0_multiples0_unit[10]}}, core0_grid0_multiples0_unit});
    end
    else begin
        core0_grid0_multiples0__multiple8_multiple <= 15'sd0;
    end
end

assign core0_grid0_machine_lane0_load_sums0_group_sum = core0_grid0_machine_lane0_load_sums0_adder_tree0_delay116_source;

always @(posedge aclk) begin: core0_grid0_machine_lane0_load_sums0_ram4_access
    if (core0_grid0_machine_lane0_load_sums0_write) begin
        core0_grid0_machine_lane0_load_sums0_ram4_words[core0_follow25_later_fold[0]] <= core0_grid0_machine_lane0_load_sums0_latest;
    end
    core0_grid0_machine_lane0_load_sums0_ram4_fetched <= $signed(core0_grid0_machine_lane0_load_sums0_ram4_words[core0_follow3_later_fold[0]]);
    core0_grid0_machine_lane0_load <= core0_grid0_machine_lane0_load_sums0_ram4_fetched;
end

always @(posedge aclk) begin: core0_grid0_machine_lane0_load_sums0_add
    reg signed [24-1:0] total;
    if (core0_follow24_delay113_target) begin
        if (core0_follow24_later_first_group) begin
            total = $signed({{6{core0_grid0_machine_lane0_load_sums0_group_sum[17]}}, core0_grid0_machine_lane0_load_sums0_group_sum});
        end
        else begin
            total = $signed(core0_grid0_machine_lane0_load_sums0_running[core0_follow24_later_fold[0]]) + $signed({{6{core0_grid0_machine_lane0_load_sums0_group_sum[17]}}, core0_grid0_machine_lane0_load_sums0_group_sum});
        end
        core0_grid0_machine_lane0_load_sums0_running[core0_follow24_later_fold[0]] <= total;
        core0_grid0_machine_lane0_load_sums0_latest <= total;
    end
    core0_grid0_machine_lane0_load_sums0_write <= core0_follow24_delay113_target && core0_follow24_later_last_group;
end

always @(posedge aclk) begin: core0_grid0_machine_lane0_rectify
    core0_grid0_machine_lane0_excess <= $signed({{6{core0_grid0_machine_lane0_load[23]}}, core0_grid0_machine_lane0_load}) - $signed({core0_makespan[28], core0_makespan});
    core0_grid0_machine_lane0_active <= (core0_follow5_delay94_target && (core0_follow5_later_machines_left > 5'sd0)) && (!core0_sequencer0_control_priming);
    core0_grid0_machine_lane0_saturated <= 2'sd0;
    if ((!core0_grid0_machine_lane0_active) || (core0_grid0_machine_lane0_excess < 30'sd0)) begin
        core0_grid0_machine_lane0_terms_overload <= 27'sd0;
    end
    else if ($signed(core0_grid0_machine_lane0_excess[29:26]) != 4'sd0) begin
        core0_grid0_machine_lane0_terms_overload <= 27'sh3ffffff;
        if (core0_follow6_later_first_group) begin
            core0_grid0_machine_lane0_saturated <= 2'sd1;
        end
    end
    else begin
        core0_grid0_machine_lane0_terms_overload <= $signed(core0_grid0_machine_lane0_excess[26:0]);
    end
end

always @(posedge aclk) begin: core0_grid0_machine_lane0_break_ties
    if (core0_sequencer0_control_priming || (!core0_follow10_delay99_target)) begin
        core0_grid0_machine_lane0_terms_tie <= 15'sd0;
    end
    else if (core0_follow10_later_first_fold) begin
        core0_grid0_machine_lane0_terms_tie <= core0_grid0_multiples0__multiple0_multiple;
    end
    else begin
        core0_grid0_machine_lane0_terms_tie <= core0_grid0_machine_lane0_terms_tie + core0_grid0_multiples0__multiple8_multiple;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_ram5_access
    if (core0_grid0_neuron_lane0_write) begin
        core0_grid0_neuron_lane0_ram5_words[core0_grid0_neuron_lane0_write_at[5:0]] <= core0_grid0_neuron_lane0_written;
    end
    core0_grid0_neuron_lane0_ram5_fetched <= $signed(core0_grid0_neuron_lane0_ram5_words[core0_grid0_read_at[5:0]]);
    core0_host_reads0_pick_in_stages1_pick1_pick2_pick3_pick4_only <= core0_grid0_neuron_lane0_ram5_fetched;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_ram6_access
    if (core0_follow20_delay109_target) begin
        core0_grid0_neuron_lane0_ram6_words[core0_follow20_later_word[5:0]] <= core0_grid0_neuron_lane0_ram6_written;
    end
    core0_grid0_neuron_lane0_ram6_fetched <= $signed(core0_grid0_neuron_lane0_ram6_words[core0_grid0_read_at[5:0]]);
    core0_host_reads0_pick_in_stages3_pick34_pick35_pick36_pick37_only <= core0_grid0_neuron_lane0_ram6_fetched;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_gate0_copy
    if (core0_grid0_neuron_lane0_updating) begin
        core0_grid0_neuron_lane0_neuron_update0_leak <= core0_grid0_neuron_lane0_neuron_update0_gate0_source;
    end
    else begin
        core0_grid0_neuron_lane0_neuron_update0_leak <= 17'sd0;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_gate1_copy
    if (core0_grid0_neuron_lane0_updating) begin
        core0_grid0_neuron_lane0_neuron_update0_own <= core0_grid0_neuron_lane0_neuron_update0_gate1_source;
    end
    else begin
        core0_grid0_neuron_lane0_neuron_update0_own <= 31'sd0;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_gate2_copy
    if (core0_grid0_neuron_lane0_updating) begin
        core0_grid0_neuron_lane0_neuron_update0_pull <= core0_grid0_neuron_lane0_neuron_update0_gate2_source;
    end
    else begin
        core0_grid0_neuron_lane0_neuron_update0_pull <= 29'sd0;
    end
end

assign core0_grid0_neuron_lane0_neuron_update0_multiply1__cut1_low = {1'd0, core0_host_reads0_pick_in_stages1_pick1_pick2_pick3_pick4_only[16:0]};
assign core0_grid0_neuron_lane0_neuron_update0_multiply1__cut1_high = $signed(core0_host_reads0_pick_in_stages1_pick1_pick2_pick3_pick4_only[23:17]);

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply1__roomy_partial2_relay4_kept_copy
    core0_grid0_neuron_lane0_neuron_update0_multiply1__roomy_partial2_own_a <= core0_grid0_neuron_lane0_neuron_update0_leak;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply1__roomy_partial2_relay5_kept_copy
    core0_grid0_neuron_lane0_neuron_update0_multiply1__roomy_partial2_own_b <= core0_grid0_neuron_lane0_neuron_update0_multiply1__cut1_low;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply1__roomy_partial2__partial2_times
    core0_grid0_neuron_lane0_neuron_update0_multiply1__roomy_partial2_early <= core0_grid0_neuron_lane0_neuron_update0_multiply1__roomy_partial2_own_a * core0_grid0_neuron_lane0_neuron_update0_multiply1__roomy_partial2_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply1__roomy_partial2_delay117_shift
    core0_grid0_neuron_lane0_neuron_update0_multiply1__roomy_partial2_product <= core0_grid0_neuron_lane0_neuron_update0_multiply1__roomy_partial2_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply1__roomy_partial3_relay6_kept_copy
    core0_grid0_neuron_lane0_neuron_update0_multiply1__roomy_partial3_own_a <= core0_grid0_neuron_lane0_neuron_update0_leak;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply1__roomy_partial3_relay7_kept_copy
    core0_grid0_neuron_lane0_neuron_update0_multiply1__roomy_partial3_own_b <= core0_grid0_neuron_lane0_neuron_update0_multiply1__cut1_high;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply1__roomy_partial3__partial3_times
    core0_grid0_neuron_lane0_neuron_update0_multiply1__roomy_partial3_early <= core0_grid0_neuron_lane0_neuron_update0_multiply1__roomy_partial3_own_a * core0_grid0_neuron_lane0_neuron_update0_multiply1__roomy_partial3_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply1__roomy_partial3_delay118_shift
    core0_grid0_neuron_lane0_neuron_update0_multiply1__roomy_partial3_product <= core0_grid0_neuron_lane0_neuron_update0_multiply1__roomy_partial3_early;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply1__add_and_round1_add
    reg signed [40-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [40-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [15:0]
    half = 40'sd1;
    half = $signed({half[23], half[23:0], 15'd0});
    exact = (((($signed({{6{core0_grid0_neuron_lane0_neuron_update0_multiply1__roomy_partial2_product[33]}}, core0_grid0_neuron_lane0_neuron_update0_multiply1__roomy_partial2_product}) + $signed({core0_grid0_neuron_lane0_neuron_update0_multiply1__roomy_partial3_product, 17'd0})) + 40'sd0) + 40'sd0) << 0) + half;
    core0_grid0_neuron_lane0_neuron_update0_leaked <= $signed(exact[39:16]);
end

assign core0_grid0_neuron_lane0_neuron_update0_multiply2__cut2_low = {1'd0, core0_grid0_neuron_lane0_neuron_update0_own[16:0]};
assign core0_grid0_neuron_lane0_neuron_update0_multiply2__cut2_high = $signed(core0_grid0_neuron_lane0_neuron_update0_own[30:17]);

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply2__roomy_partial4_relay8_kept_copy
    core0_grid0_neuron_lane0_neuron_update0_multiply2__roomy_partial4_own_a <= core0_grid0_neuron_lane0_neuron_update0_multiply2__cut2_low;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply2__roomy_partial4_relay9_kept_copy
    core0_grid0_neuron_lane0_neuron_update0_multiply2__roomy_partial4_own_b <= core0_host_reads0_pick_in_stages3_pick34_pick35_pick36_pick37_only;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply2__roomy_partial4__partial4_times
    core0_grid0_neuron_lane0_neuron_update0_multiply2__roomy_partial4_early <= core0_grid0_neuron_lane0_neuron_update0_multiply2__roomy_partial4_own_a * core0_grid0_neuron_lane0_neuron_update0_multiply2__roomy_partial4_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply2__roomy_partial4_delay119_shift
    core0_grid0_neuron_lane0_neuron_update0_multiply2__roomy_partial4_product <= core0_grid0_neuron_lane0_neuron_update0_multiply2__roomy_partial4_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply2__roomy_partial5_relay10_kept_copy
    core0_grid0_neuron_lane0_neuron_update0_multiply2__roomy_partial5_own_a <= core0_grid0_neuron_lane0_neuron_update0_multiply2__cut2_high;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply2__roomy_partial5_relay11_kept_copy
    core0_grid0_neuron_lane0_neuron_update0_multiply2__roomy_partial5_own_b <= core0_host_reads0_pick_in_stages3_pick34_pick35_pick36_pick37_only;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply2__roomy_partial5__partial5_times
    core0_grid0_neuron_lane0_neuron_update0_multiply2__roomy_partial5_early <= core0_grid0_neuron_lane0_neuron_update0_multiply2__roomy_partial5_own_a * core0_grid0_neuron_lane0_neuron_update0_multiply2__roomy_partial5_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply2__roomy_partial5_delay120_shift
    core0_grid0_neuron_lane0_neuron_update0_multiply2__roomy_partial5_product <= core0_grid0_neuron_lane0_neuron_update0_multiply2__roomy_partial5_early;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply2__add_and_round2_add
    reg signed [43-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [43-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [11:0]
    half = 43'sd1;
    half = $signed({half[30], half[30:0], 11'd0});
    exact = (((($signed({{13{core0_grid0_neuron_lane0_neuron_update0_multiply2__roomy_partial4_product[29]}}, core0_grid0_neuron_lane0_neuron_update0_multiply2__roomy_partial4_product}) + $signed({core0_grid0_neuron_lane0_neuron_update0_multiply2__roomy_partial5_product, 17'd0})) + 43'sd0) + 43'sd0) << 0) + half;
    core0_grid0_neuron_lane0_neuron_update0_fed_back <= $signed(exact[42:12]);
end

assign core0_grid0_neuron_lane0_neuron_update0_multiply3__cut3_low = {1'd0, core0_grid0_neuron_lane0_neuron_update0_pull[16:0]};
assign core0_grid0_neuron_lane0_neuron_update0_multiply3__cut3_high = $signed(core0_grid0_neuron_lane0_neuron_update0_pull[28:17]);

assign core0_grid0_neuron_lane0_neuron_update0_multiply3__cut4_low = {1'd0, core0_grid0_machine_lane0_terms_overload[16:0]};
assign core0_grid0_neuron_lane0_neuron_update0_multiply3__cut4_high = $signed(core0_grid0_machine_lane0_terms_overload[26:17]);

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial6_relay12_kept_copy
    core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial6_own_a <= core0_grid0_neuron_lane0_neuron_update0_multiply3__cut3_low;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial6_relay13_kept_copy
    core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial6_own_b <= core0_grid0_neuron_lane0_neuron_update0_multiply3__cut4_low;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial6__partial6_times
    core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial6_early <= core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial6_own_a * core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial6_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial6_delay121_shift
    core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial6_product <= core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial6_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial7_relay14_kept_copy
    core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial7_own_a <= core0_grid0_neuron_lane0_neuron_update0_multiply3__cut3_low;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial7_relay15_kept_copy
    core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial7_own_b <= core0_grid0_neuron_lane0_neuron_update0_multiply3__cut4_high;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial7__partial7_times
    core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial7_early <= core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial7_own_a * core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial7_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial7_delay122_shift
    core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial7_product <= core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial7_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial8_relay16_kept_copy
    core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial8_own_a <= core0_grid0_neuron_lane0_neuron_update0_multiply3__cut3_high;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial8_relay17_kept_copy
    core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial8_own_b <= core0_grid0_neuron_lane0_neuron_update0_multiply3__cut4_low;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial8__partial8_times
    core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial8_early <= core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial8_own_a * core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial8_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial8_delay123_shift
    core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial8_product <= core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial8_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial9_relay18_kept_copy
    core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial9_own_a <= core0_grid0_neuron_lane0_neuron_update0_multiply3__cut3_high;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial9_relay19_kept_copy
    core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial9_own_b <= core0_grid0_neuron_lane0_neuron_update0_multiply3__cut4_high;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial9__partial9_times
    core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial9_early <= core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial9_own_a * core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial9_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial9_delay124_shift
    core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial9_product <= core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial9_early;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_multiply3__add_and_round3_add
    reg signed [55-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [55-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [15:0]
    half = 55'sd1;
    half = $signed({half[38], half[38:0], 15'd0});
    exact = (((($signed({{20{core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial6_product[34]}}, core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial6_product}) + $signed({{11{core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial7_product[26]}}, core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial7_product, 17'd0})) + $signed({{9{core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial8_product[28]}}, core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial8_product, 17'd0})) + $signed({core0_grid0_neuron_lane0_neuron_update0_multiply3__roomy_partial9_product, 34'd0})) << 0) + half;
    core0_grid0_neuron_lane0_neuron_update0_pushed <= $signed(exact[54:16]);
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_delay125_delay126_delay127_shift
    core0_grid0_neuron_lane0_neuron_update0_delay125_delay126_halfway <= core0_host_reads0_pick_in_stages1_pick1_pick2_pick3_pick4_only;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_delay125_delay126_delay128_shift
    core0_grid0_neuron_lane0_neuron_update0_delay125_halfway <= core0_grid0_neuron_lane0_neuron_update0_delay125_delay126_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_delay125_delay129_delay130_shift
    core0_grid0_neuron_lane0_neuron_update0_delay125_delay129_halfway <= core0_grid0_neuron_lane0_neuron_update0_delay125_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_delay125_delay129_delay131_shift
    core0_grid0_neuron_lane0_neuron_update0_held <= core0_grid0_neuron_lane0_neuron_update0_delay125_delay129_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_delay132_delay133_delay134_shift
    core0_grid0_neuron_lane0_neuron_update0_delay132_delay133_halfway <= core0_grid0_neuron_lane0_updating;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_delay132_delay133_delay135_shift
    core0_grid0_neuron_lane0_neuron_update0_delay132_halfway <= core0_grid0_neuron_lane0_neuron_update0_delay132_delay133_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_delay132_delay136_delay137_shift
    core0_grid0_neuron_lane0_neuron_update0_delay132_delay136_halfway <= core0_grid0_neuron_lane0_neuron_update0_delay132_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_delay132_delay136_delay138_delay139_shift
    core0_grid0_neuron_lane0_neuron_update0_delay132_delay136_delay138_halfway <= core0_grid0_neuron_lane0_neuron_update0_delay132_delay136_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_delay132_delay136_delay138_delay140_shift
    core0_grid0_neuron_lane0_neuron_update0_driving <= core0_grid0_neuron_lane0_neuron_update0_delay132_delay136_delay138_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_add
    core0_grid0_neuron_lane0_neuron_update0_kept <= ($signed({core0_grid0_neuron_lane0_neuron_update0_held[23], core0_grid0_neuron_lane0_neuron_update0_held}) - $signed({core0_grid0_neuron_lane0_neuron_update0_leaked[23], core0_grid0_neuron_lane0_neuron_update0_leaked})) - $signed({{10{core0_grid0_machine_lane0_terms_tie[14]}}, core0_grid0_machine_lane0_terms_tie});
    if (core0_grid0_neuron_lane0_neuron_update0_driving) begin
        core0_grid0_neuron_lane0_neuron_update0_drive <= ($signed({{10{core0_grid0_neuron_lane0_neuron_update0_fed_back[30]}}, core0_grid0_neuron_lane0_neuron_update0_fed_back}) - $signed({{2{core0_grid0_neuron_lane0_neuron_update0_pushed[38]}}, core0_grid0_neuron_lane0_neuron_update0_pushed})) - $signed({core0_grid0_neuron_lane0_neuron_update0_job_bias[39], core0_grid0_neuron_lane0_neuron_update0_job_bias});
    end
    else begin
        core0_grid0_neuron_lane0_neuron_update0_drive <= 41'sd0;
    end
    core0_grid0_neuron_lane0_neuron_update0_moved <= $signed({{16{core0_grid0_neuron_lane0_neuron_update0_kept[24]}}, core0_grid0_neuron_lane0_neuron_update0_kept}) + core0_grid0_neuron_lane0_neuron_update0_drive;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_neuron_update0_clamp
    core0_grid0_neuron_lane0_neuron_update0_floor <= -core0_grid0_neuron_lane0_settings_state_limit;
    if (core0_grid0_neuron_lane0_neuron_update0_moved > $signed({{17{core0_grid0_neuron_lane0_settings_state_limit[23]}}, core0_grid0_neuron_lane0_settings_state_limit})) begin
        core0_grid0_neuron_lane0_new_state <= core0_grid0_neuron_lane0_settings_state_limit;
        core0_grid0_neuron_lane0_clamped <= 1'd1;
    end
    else if (core0_grid0_neuron_lane0_neuron_update0_moved < $signed({{17{core0_grid0_neuron_lane0_neuron_update0_floor[23]}}, core0_grid0_neuron_lane0_neuron_update0_floor})) begin
        core0_grid0_neuron_lane0_new_state <= core0_grid0_neuron_lane0_neuron_update0_floor;
        core0_grid0_neuron_lane0_clamped <= 1'd1;
    end
    else begin
        core0_grid0_neuron_lane0_new_state <= $signed(core0_grid0_neuron_lane0_neuron_update0_moved[23:0]);
        core0_grid0_neuron_lane0_clamped <= 1'd0;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_sigmoid0_fold_over
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [25-1:0] distance; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [3:0]
    if (core0_grid0_neuron_lane0_new_state < 24'sd0) begin
        distance = -$signed({core0_grid0_neuron_lane0_new_state[23], core0_grid0_neuron_lane0_new_state});
    end
    else begin
        distance = $signed({core0_grid0_neuron_lane0_new_state[23], core0_grid0_neuron_lane0_new_state});
    end
    if ($signed(distance[24:20]) != 5'sd0) begin
        core0_grid0_neuron_lane0_sigmoid0_place <= 16'shffff;
    end
    else begin
        core0_grid0_neuron_lane0_sigmoid0_place <= $signed(distance[19:4]);
    end
    core0_grid0_neuron_lane0_sigmoid0_negative <= core0_grid0_neuron_lane0_new_state < 24'sd0;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_sigmoid0_look_up
    case (core0_grid0_neuron_lane0_sigmoid0_place[15:9])
        0: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh100800;
        1: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'shfe880;
        2: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'shfa8ff;
        3: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'shf497c;
        4: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'shec9f6;
        5: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'she4a6c;
        6: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'shdaade;
        7: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'shceb4b;
        8: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'shc4bb2;
        9: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'shb8c14;
        10: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'shaac70;
        11: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sha0cc5;
        12: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh92d15;
        13: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh88d5e;
        14: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh7ada2;
        15: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh72ddf;
        16: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh66e18;
        17: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh5ce4b;
        18: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh54e79;
        19: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh4cea3;
        20: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh44ec9;
        21: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh3eeeb;
        22: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh36f0a;
        23: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh32f25;
        24: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh2cf3e;
        25: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh26f54;
        26: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh22f67;
        27: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh20f78;
        28: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1cf88;
        29: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh18f96;
        30: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh16fa2;
        31: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh12fad;
        32: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh12fb6;
        33: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'shefbf;
        34: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'shefc6;
        35: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'shcfcd;
        36: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'shafd3;
        37: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'shafd8;
        38: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh8fdd;
        39: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh8fe1;
        40: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh6fe5;
        41: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh6fe8;
        42: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh4feb;
        43: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh4fed;
        44: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh4fef;
        45: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh4ff1;
        46: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh4ff3;
        47: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh2ff5;
        48: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh2ff6;
        49: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh2ff7;
        50: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh2ff8;
        51: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh2ff9;
        52: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh2ffa;
        53: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sd4091;
        54: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh2ffb;
        55: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sd4092;
        56: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh2ffc;
        57: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sd4093;
        58: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sd4093;
        59: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh2ffd;
        60: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sd4094;
        61: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sd4094;
        62: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sd4094;
        63: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh2ffe;
        64: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sd4095;
        65: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sd4095;
        66: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sd4095;
        67: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sd4095;
        68: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sd4095;
        69: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sd4095;
        70: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sd4095;
        71: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sd4095;
        72: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh2fff;
        73: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        74: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        75: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        76: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        77: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        78: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        79: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        80: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        81: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        82: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        83: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        84: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        85: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        86: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        87: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        88: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        89: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        90: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        91: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        92: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        93: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        94: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        95: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        96: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        97: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        98: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        99: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        100: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        101: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        102: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        103: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        104: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        105: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        106: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        107: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        108: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        109: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        110: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        111: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        112: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        113: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        114: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        115: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        116: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        117: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        118: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        119: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        120: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        121: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        122: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        123: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        124: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        125: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        126: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
        default: core0_grid0_neuron_lane0_sigmoid0_fetched <= 21'sh1000;
    endcase
    core0_grid0_neuron_lane0_sigmoid0_chord <= core0_grid0_neuron_lane0_sigmoid0_fetched;
    core0_grid0_neuron_lane0_sigmoid0_early_offset <= {1'd0, core0_grid0_neuron_lane0_sigmoid0_place[8:0]};
    core0_grid0_neuron_lane0_sigmoid0_offset <= core0_grid0_neuron_lane0_sigmoid0_early_offset;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_sigmoid0_interpolate
    reg signed [9-1:0] slope;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [23-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [8:0]
    slope = {1'd0, core0_grid0_neuron_lane0_sigmoid0_chord[20:13]};
    core0_grid0_neuron_lane0_sigmoid0_base <= {1'd0, core0_grid0_neuron_lane0_sigmoid0_chord[12:0]};
    core0_grid0_neuron_lane0_sigmoid0_rise <= slope * core0_grid0_neuron_lane0_sigmoid0_offset;
    exact = ($signed({core0_grid0_neuron_lane0_sigmoid0_base, 9'd0}) | 23'sd256) + $signed({{5{core0_grid0_neuron_lane0_sigmoid0_rise[17]}}, core0_grid0_neuron_lane0_sigmoid0_rise});
    core0_grid0_neuron_lane0_sigmoid0_upper_half <= $signed(exact[22:9]);
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_sigmoid0_mirror
    if (!core0_grid0_neuron_lane0_sigmoid0_was_active) begin
        core0_grid0_neuron_lane0_ram6_written <= 14'sd0;
    end
    else if (core0_grid0_neuron_lane0_sigmoid0_was_negative) begin
        core0_grid0_neuron_lane0_ram6_written <= 14'sh1000 - core0_grid0_neuron_lane0_sigmoid0_upper_half;
    end
    else begin
        core0_grid0_neuron_lane0_ram6_written <= core0_grid0_neuron_lane0_sigmoid0_upper_half;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_sigmoid0_delay141_delay142_delay143_shift
    core0_grid0_neuron_lane0_sigmoid0_delay141_delay142_halfway <= core0_grid0_neuron_lane0_sigmoid0_negative;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_sigmoid0_delay141_delay142_delay144_shift
    core0_grid0_neuron_lane0_sigmoid0_delay141_halfway <= core0_grid0_neuron_lane0_sigmoid0_delay141_delay142_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_sigmoid0_delay141_delay145_delay146_shift
    core0_grid0_neuron_lane0_sigmoid0_delay141_delay145_halfway <= core0_grid0_neuron_lane0_sigmoid0_delay141_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_sigmoid0_delay141_delay145_delay147_shift
    core0_grid0_neuron_lane0_sigmoid0_was_negative <= core0_grid0_neuron_lane0_sigmoid0_delay141_delay145_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_sigmoid0_delay148_delay149_delay150_shift
    core0_grid0_neuron_lane0_sigmoid0_delay148_delay149_halfway <= core0_grid0_neuron_lane0_active;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_sigmoid0_delay148_delay149_delay151_shift
    core0_grid0_neuron_lane0_sigmoid0_delay148_halfway <= core0_grid0_neuron_lane0_sigmoid0_delay148_delay149_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_sigmoid0_delay148_delay152_delay153_shift
    core0_grid0_neuron_lane0_sigmoid0_delay148_delay152_halfway <= core0_grid0_neuron_lane0_sigmoid0_delay148_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_sigmoid0_delay148_delay152_delay154_delay155_shift
    core0_grid0_neuron_lane0_sigmoid0_delay148_delay152_delay154_halfway <= core0_grid0_neuron_lane0_sigmoid0_delay148_delay152_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_sigmoid0_delay148_delay152_delay154_delay156_shift
    core0_grid0_neuron_lane0_sigmoid0_was_active <= core0_grid0_neuron_lane0_sigmoid0_delay148_delay152_delay154_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_delay157_delay158_delay159_delay160_shift
    core0_grid0_neuron_lane0_delay157_delay158_delay159_halfway <= core0_grid0_neuron_lane0_entering;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_delay157_delay158_delay159_delay161_shift
    core0_grid0_neuron_lane0_delay157_delay158_halfway <= core0_grid0_neuron_lane0_delay157_delay158_delay159_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_delay157_delay158_delay162_delay163_shift
    core0_grid0_neuron_lane0_delay157_delay158_delay162_halfway <= core0_grid0_neuron_lane0_delay157_delay158_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_delay157_delay158_delay162_delay164_shift
    core0_grid0_neuron_lane0_delay157_halfway <= core0_grid0_neuron_lane0_delay157_delay158_delay162_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_delay157_delay165_delay166_delay167_shift
    core0_grid0_neuron_lane0_delay157_delay165_delay166_halfway <= core0_grid0_neuron_lane0_delay157_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_delay157_delay165_delay166_delay168_shift
    core0_grid0_neuron_lane0_delay157_delay165_halfway <= core0_grid0_neuron_lane0_delay157_delay165_delay166_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_delay157_delay165_delay169_delay170_shift
    core0_grid0_neuron_lane0_delay157_delay165_delay169_halfway <= core0_grid0_neuron_lane0_delay157_delay165_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_delay157_delay165_delay169_delay171_shift
    core0_grid0_neuron_lane0_active <= core0_grid0_neuron_lane0_delay157_delay165_delay169_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_delay172_delay173_delay174_shift
    core0_grid0_neuron_lane0_delay172_delay173_halfway <= core0_grid0_neuron_lane0_active;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_delay172_delay173_delay175_shift
    core0_grid0_neuron_lane0_delay172_halfway <= core0_grid0_neuron_lane0_delay172_delay173_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_delay172_delay176_delay177_shift
    core0_grid0_neuron_lane0_delay172_delay176_halfway <= core0_grid0_neuron_lane0_delay172_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_delay172_delay176_delay178_delay179_shift
    core0_grid0_neuron_lane0_delay172_delay176_delay178_halfway <= core0_grid0_neuron_lane0_delay172_delay176_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_delay172_delay176_delay178_delay180_shift
    core0_grid0_neuron_lane0_leaving <= core0_grid0_neuron_lane0_delay172_delay176_delay178_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_gate3_copy
    if (core0_grid0_neuron_lane0_leaving) begin
        core0_grid0_neuron_lane0_duration <= core0_grid0_neuron_lane0_gate3_source;
    end
    else begin
        core0_grid0_neuron_lane0_duration <= 17'sd0;
    end
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane0_multiply4__roomy_partial10_relay20_kept_copy
    core0_grid0_neuron_lane0_multiply4__roomy_partial10_own_a <= core0_grid0_neuron_lane0_duration;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane0_multiply4__roomy_partial10_relay21_kept_copy
    core0_grid0_neuron_lane0_multiply4__roomy_partial10_own_b <= core0_grid0_neuron_lane0_ram6_written;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_multiply4__roomy_partial10__partial10_times
    core0_grid0_neuron_lane0_multiply4__roomy_partial10_early <= core0_grid0_neuron_lane0_multiply4__roomy_partial10_own_a * core0_grid0_neuron_lane0_multiply4__roomy_partial10_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_multiply4__roomy_partial10_delay181_shift
    core0_grid0_neuron_lane0_multiply4__roomy_partial10_product <= core0_grid0_neuron_lane0_multiply4__roomy_partial10_early;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_multiply4__add_and_round4_add
    reg signed [30-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [30-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [11:0]
    half = 30'sd1;
    half = $signed({half[17], half[17:0], 11'd0});
    exact = (((($signed({core0_grid0_neuron_lane0_multiply4__roomy_partial10_product[28], core0_grid0_neuron_lane0_multiply4__roomy_partial10_product}) + 30'sd0) + 30'sd0) + 30'sd0) << 0) + half;
    core0_grid0_machine_lane0_load_sums0_adder_tree0_delay116_source <= $signed(exact[29:12]);
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_delay182_delay183_delay184_shift
    core0_grid0_neuron_lane0_delay182_delay183_halfway <= core0_grid0_neuron_lane0_on;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_delay182_delay183_delay185_shift
    core0_grid0_neuron_lane0_delay182_halfway <= core0_grid0_neuron_lane0_delay182_delay183_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_delay182_delay186_delay187_shift
    core0_grid0_neuron_lane0_delay182_delay186_halfway <= core0_grid0_neuron_lane0_delay182_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_delay182_delay186_delay188_delay189_shift
    core0_grid0_neuron_lane0_delay182_delay186_delay188_halfway <= core0_grid0_neuron_lane0_delay182_delay186_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_delay182_delay186_delay188_delay190_shift
    core0_grid0_neuron_lane0_delay182_target <= core0_grid0_neuron_lane0_delay182_delay186_delay188_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_delay191_delay192_delay193_shift
    core0_grid0_neuron_lane0_delay191_delay192_halfway <= core0_grid0_neuron_lane0_soft;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_delay191_delay192_delay194_shift
    core0_grid0_neuron_lane0_delay191_halfway <= core0_grid0_neuron_lane0_delay191_delay192_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_delay191_delay195_delay196_shift
    core0_grid0_neuron_lane0_delay191_delay195_halfway <= core0_grid0_neuron_lane0_delay191_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_delay191_delay195_delay197_delay198_shift
    core0_grid0_neuron_lane0_delay191_delay195_delay197_halfway <= core0_grid0_neuron_lane0_delay191_delay195_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_delay191_delay195_delay197_delay199_shift
    core0_grid0_neuron_lane0_delay191_target <= core0_grid0_neuron_lane0_delay191_delay195_delay197_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_delay200_delay201_delay202_shift
    core0_grid0_neuron_lane0_delay200_delay201_halfway <= core0_grid0_neuron_lane0_saturated;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_delay200_delay201_delay203_shift
    core0_grid0_neuron_lane0_delay200_halfway <= core0_grid0_neuron_lane0_delay200_delay201_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_delay200_delay204_delay205_shift
    core0_grid0_neuron_lane0_delay200_delay204_halfway <= core0_grid0_neuron_lane0_delay200_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_delay200_delay204_delay206_delay207_shift
    core0_grid0_neuron_lane0_delay200_delay204_delay206_halfway <= core0_grid0_neuron_lane0_delay200_delay204_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_delay200_delay204_delay206_delay208_shift
    core0_grid0_neuron_lane0_delay200_target <= core0_grid0_neuron_lane0_delay200_delay204_delay206_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_enter
    reg present;
    present = 1'd0;
    present = (core0_follow5_delay94_target && (core0_follow5_later_jobs_left > 8'sd0)) && (core0_follow5_later_machines_left > 5'sd0);
    core0_grid0_neuron_lane0_entering <= present;
    core0_grid0_neuron_lane0_updating <= present && (!core0_sequencer0_control_priming);
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_write_back
    if (core0_seed_write) begin
        core0_grid0_neuron_lane0_write <= (core0_find_place0_place_machine_lane == 3'd0) && (core0_host_reads0_delay29_source == 1'd0);
        core0_grid0_neuron_lane0_write_at <= core0_find_place0_place_word;
        core0_grid0_neuron_lane0_written <= core0_seed_state;
    end
    else begin
        core0_grid0_neuron_lane0_write <= core0_grid0_neuron_lane0_active;
        core0_grid0_neuron_lane0_write_at <= core0_follow14_later_word;
        core0_grid0_neuron_lane0_written <= core0_grid0_neuron_lane0_new_state;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane0_judge
    core0_grid0_neuron_lane0_low_margin <= -core0_grid0_neuron_lane0_settings_margin;
    core0_grid0_neuron_lane0_on <= 2'sd0;
    core0_grid0_neuron_lane0_soft <= 2'sd0;
    core0_grid0_neuron_lane0_saturated <= 2'sd0;
    if (core0_grid0_neuron_lane0_active) begin
        if (core0_grid0_neuron_lane0_new_state >= 24'sd0) begin
            core0_grid0_neuron_lane0_on <= 2'sd1;
        end
        if ((core0_grid0_neuron_lane0_new_state < core0_grid0_neuron_lane0_settings_margin) && (core0_grid0_neuron_lane0_new_state > core0_grid0_neuron_lane0_low_margin)) begin
            core0_grid0_neuron_lane0_soft <= 2'sd1;
        end
        if ((core0_grid0_neuron_lane0_clamped && (!core0_sequencer0_control_priming)) && (core0_grid0_neuron_lane0_settings_state_limit == 24'sh7fffff)) begin
            core0_grid0_neuron_lane0_saturated <= 2'sd1;
        end
    end
end

assign core0_grid0_machine_lane1_load_sums1_group_sum = core0_grid0_machine_lane1_load_sums1_adder_tree1_delay209_source;

always @(posedge aclk) begin: core0_grid0_machine_lane1_load_sums1_ram7_access
    if (core0_grid0_machine_lane1_load_sums1_write) begin
        core0_grid0_machine_lane1_load_sums1_ram7_words[core0_follow25_later_fold[0]] <= core0_grid0_machine_lane1_load_sums1_latest;
    end
    core0_grid0_machine_lane1_load_sums1_ram7_fetched <= $signed(core0_grid0_machine_lane1_load_sums1_ram7_words[core0_follow3_later_fold[0]]);
    core0_grid0_machine_lane1_load <= core0_grid0_machine_lane1_load_sums1_ram7_fetched;
end

always @(posedge aclk) begin: core0_grid0_machine_lane1_load_sums1_add
    reg signed [24-1:0] total;
    if (core0_follow24_delay113_target) begin
        if (core0_follow24_later_first_group) begin
            total = $signed({{6{core0_grid0_machine_lane1_load_sums1_group_sum[17]}}, core0_grid0_machine_lane1_load_sums1_group_sum});
        end
        else begin
            total = $signed(core0_grid0_machine_lane1_load_sums1_running[core0_follow24_later_fold[0]]) + $signed({{6{core0_grid0_machine_lane1_load_sums1_group_sum[17]}}, core0_grid0_machine_lane1_load_sums1_group_sum});
        end
        core0_grid0_machine_lane1_load_sums1_running[core0_follow24_later_fold[0]] <= total;
        core0_grid0_machine_lane1_load_sums1_latest <= total;
    end
    core0_grid0_machine_lane1_load_sums1_write <= core0_follow24_delay113_target && core0_follow24_later_last_group;
end

always @(posedge aclk) begin: core0_grid0_machine_lane1_rectify
    core0_grid0_machine_lane1_excess <= $signed({{6{core0_grid0_machine_lane1_load[23]}}, core0_grid0_machine_lane1_load}) - $signed({core0_makespan[28], core0_makespan});
    core0_grid0_machine_lane1_active <= (core0_follow5_delay94_target && (core0_follow5_later_machines_left > 5'sd1)) && (!core0_sequencer0_control_priming);
    core0_grid0_machine_lane1_saturated <= 2'sd0;
    if ((!core0_grid0_machine_lane1_active) || (core0_grid0_machine_lane1_excess < 30'sd0)) begin
        core0_grid0_machine_lane1_terms_overload <= 27'sd0;
    end
    else if ($signed(core0_grid0_machine_lane1_excess[29:26]) != 4'sd0) begin
        core0_grid0_machine_lane1_terms_overload <= 27'sh3ffffff;
        if (core0_follow6_later_first_group) begin
            core0_grid0_machine_lane1_saturated <= 2'sd1;
        end
    end
    else begin
        core0_grid0_machine_lane1_terms_overload <= $signed(core0_grid0_machine_lane1_excess[26:0]);
    end
end

always @(posedge aclk) begin: core0_grid0_machine_lane1_break_ties
    if (core0_sequencer0_control_priming || (!core0_follow10_delay99_target)) begin
        core0_grid0_machine_lane1_terms_tie <= 15'sd0;
    end
    else if (core0_follow10_later_first_fold) begin
        core0_grid0_machine_lane1_terms_tie <= core0_grid0_multiples0__multiple1_multiple;
    end
    else begin
        core0_grid0_machine_lane1_terms_tie <= core0_grid0_machine_lane1_terms_tie + core0_grid0_multiples0__multiple8_multiple;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_ram8_access
    if (core0_grid0_neuron_lane1_write) begin
        core0_grid0_neuron_lane1_ram8_words[core0_grid0_neuron_lane1_write_at[5:0]] <= core0_grid0_neuron_lane1_written;
    end
    core0_grid0_neuron_lane1_ram8_fetched <= $signed(core0_grid0_neuron_lane1_ram8_words[core0_grid0_read_at[5:0]]);
    core0_host_reads0_pick_in_stages1_pick1_pick2_pick6_pick7_only <= core0_grid0_neuron_lane1_ram8_fetched;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_ram9_access
    if (core0_follow20_delay109_target) begin
        core0_grid0_neuron_lane1_ram9_words[core0_follow20_later_word[5:0]] <= core0_grid0_neuron_lane1_ram9_written;
    end
    core0_grid0_neuron_lane1_ram9_fetched <= $signed(core0_grid0_neuron_lane1_ram9_words[core0_grid0_read_at[5:0]]);
    core0_host_reads0_pick_in_stages3_pick34_pick35_pick39_pick40_only <= core0_grid0_neuron_lane1_ram9_fetched;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_gate4_copy
    if (core0_grid0_neuron_lane1_updating) begin
        core0_grid0_neuron_lane1_neuron_update1_leak <= core0_grid0_neuron_lane0_neuron_update0_gate0_source;
    end
    else begin
        core0_grid0_neuron_lane1_neuron_update1_leak <= 17'sd0;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_gate5_copy
    if (core0_grid0_neuron_lane1_updating) begin
        core0_grid0_neuron_lane1_neuron_update1_own <= core0_grid0_neuron_lane0_neuron_update0_gate1_source;
    end
    else begin
        core0_grid0_neuron_lane1_neuron_update1_own <= 31'sd0;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_gate6_copy
    if (core0_grid0_neuron_lane1_updating) begin
        core0_grid0_neuron_lane1_neuron_update1_pull <= core0_grid0_neuron_lane0_neuron_update0_gate2_source;
    end
    else begin
        core0_grid0_neuron_lane1_neuron_update1_pull <= 29'sd0;
    end
end

assign core0_grid0_neuron_lane1_neuron_update1_multiply5__cut5_low = {1'd0, core0_host_reads0_pick_in_stages1_pick1_pick2_pick6_pick7_only[16:0]};
assign core0_grid0_neuron_lane1_neuron_update1_multiply5__cut5_high = $signed(core0_host_reads0_pick_in_stages1_pick1_pick2_pick6_pick7_only[23:17]);

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply5__roomy_partial11_relay22_kept_copy
    core0_grid0_neuron_lane1_neuron_update1_multiply5__roomy_partial11_own_a <= core0_grid0_neuron_lane1_neuron_update1_leak;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply5__roomy_partial11_relay23_kept_copy
    core0_grid0_neuron_lane1_neuron_update1_multiply5__roomy_partial11_own_b <= core0_grid0_neuron_lane1_neuron_update1_multiply5__cut5_low;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply5__roomy_partial11__partial11_times
    core0_grid0_neuron_lane1_neuron_update1_multiply5__roomy_partial11_early <= core0_grid0_neuron_lane1_neuron_update1_multiply5__roomy_partial11_own_a * core0_grid0_neuron_lane1_neuron_update1_multiply5__roomy_partial11_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply5__roomy_partial11_delay210_shift
    core0_grid0_neuron_lane1_neuron_update1_multiply5__roomy_partial11_product <= core0_grid0_neuron_lane1_neuron_update1_multiply5__roomy_partial11_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply5__roomy_partial12_relay24_kept_copy
    core0_grid0_neuron_lane1_neuron_update1_multiply5__roomy_partial12_own_a <= core0_grid0_neuron_lane1_neuron_update1_leak;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply5__roomy_partial12_relay25_kept_copy
    core0_grid0_neuron_lane1_neuron_update1_multiply5__roomy_partial12_own_b <= core0_grid0_neuron_lane1_neuron_update1_multiply5__cut5_high;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply5__roomy_partial12__partial12_times
    core0_grid0_neuron_lane1_neuron_update1_multiply5__roomy_partial12_early <= core0_grid0_neuron_lane1_neuron_update1_multiply5__roomy_partial12_own_a * core0_grid0_neuron_lane1_neuron_update1_multiply5__roomy_partial12_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply5__roomy_partial12_delay211_shift
    core0_grid0_neuron_lane1_neuron_update1_multiply5__roomy_partial12_product <= core0_grid0_neuron_lane1_neuron_update1_multiply5__roomy_partial12_early;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply5__add_and_round5_add
    reg signed [40-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [40-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [15:0]
    half = 40'sd1;
    half = $signed({half[23], half[23:0], 15'd0});
    exact = (((($signed({{6{core0_grid0_neuron_lane1_neuron_update1_multiply5__roomy_partial11_product[33]}}, core0_grid0_neuron_lane1_neuron_update1_multiply5__roomy_partial11_product}) + $signed({core0_grid0_neuron_lane1_neuron_update1_multiply5__roomy_partial12_product, 17'd0})) + 40'sd0) + 40'sd0) << 0) + half;
    core0_grid0_neuron_lane1_neuron_update1_leaked <= $signed(exact[39:16]);
end

assign core0_grid0_neuron_lane1_neuron_update1_multiply6__cut6_low = {1'd0, core0_grid0_neuron_lane1_neuron_update1_own[16:0]};
assign core0_grid0_neuron_lane1_neuron_update1_multiply6__cut6_high = $signed(core0_grid0_neuron_lane1_neuron_update1_own[30:17]);

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply6__roomy_partial13_relay26_kept_copy
    core0_grid0_neuron_lane1_neuron_update1_multiply6__roomy_partial13_own_a <= core0_grid0_neuron_lane1_neuron_update1_multiply6__cut6_low;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply6__roomy_partial13_relay27_kept_copy
    core0_grid0_neuron_lane1_neuron_update1_multiply6__roomy_partial13_own_b <= core0_host_reads0_pick_in_stages3_pick34_pick35_pick39_pick40_only;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply6__roomy_partial13__partial13_times
    core0_grid0_neuron_lane1_neuron_update1_multiply6__roomy_partial13_early <= core0_grid0_neuron_lane1_neuron_update1_multiply6__roomy_partial13_own_a * core0_grid0_neuron_lane1_neuron_update1_multiply6__roomy_partial13_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply6__roomy_partial13_delay212_shift
    core0_grid0_neuron_lane1_neuron_update1_multiply6__roomy_partial13_product <= core0_grid0_neuron_lane1_neuron_update1_multiply6__roomy_partial13_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply6__roomy_partial14_relay28_kept_copy
    core0_grid0_neuron_lane1_neuron_update1_multiply6__roomy_partial14_own_a <= core0_grid0_neuron_lane1_neuron_update1_multiply6__cut6_high;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply6__roomy_partial14_relay29_kept_copy
    core0_grid0_neuron_lane1_neuron_update1_multiply6__roomy_partial14_own_b <= core0_host_reads0_pick_in_stages3_pick34_pick35_pick39_pick40_only;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply6__roomy_partial14__partial14_times
    core0_grid0_neuron_lane1_neuron_update1_multiply6__roomy_partial14_early <= core0_grid0_neuron_lane1_neuron_update1_multiply6__roomy_partial14_own_a * core0_grid0_neuron_lane1_neuron_update1_multiply6__roomy_partial14_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply6__roomy_partial14_delay213_shift
    core0_grid0_neuron_lane1_neuron_update1_multiply6__roomy_partial14_product <= core0_grid0_neuron_lane1_neuron_update1_multiply6__roomy_partial14_early;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply6__add_and_round6_add
    reg signed [43-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [43-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [11:0]
    half = 43'sd1;
    half = $signed({half[30], half[30:0], 11'd0});
    exact = (((($signed({{13{core0_grid0_neuron_lane1_neuron_update1_multiply6__roomy_partial13_product[29]}}, core0_grid0_neuron_lane1_neuron_update1_multiply6__roomy_partial13_product}) + $signed({core0_grid0_neuron_lane1_neuron_update1_multiply6__roomy_partial14_product, 17'd0})) + 43'sd0) + 43'sd0) << 0) + half;
    core0_grid0_neuron_lane1_neuron_update1_fed_back <= $signed(exact[42:12]);
end

assign core0_grid0_neuron_lane1_neuron_update1_multiply7__cut7_low = {1'd0, core0_grid0_neuron_lane1_neuron_update1_pull[16:0]};
assign core0_grid0_neuron_lane1_neuron_update1_multiply7__cut7_high = $signed(core0_grid0_neuron_lane1_neuron_update1_pull[28:17]);

assign core0_grid0_neuron_lane1_neuron_update1_multiply7__cut8_low = {1'd0, core0_grid0_machine_lane1_terms_overload[16:0]};
assign core0_grid0_neuron_lane1_neuron_update1_multiply7__cut8_high = $signed(core0_grid0_machine_lane1_terms_overload[26:17]);

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial15_relay30_kept_copy
    core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial15_own_a <= core0_grid0_neuron_lane1_neuron_update1_multiply7__cut7_low;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial15_relay31_kept_copy
    core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial15_own_b <= core0_grid0_neuron_lane1_neuron_update1_multiply7__cut8_low;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial15__partial15_times
    core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial15_early <= core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial15_own_a * core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial15_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial15_delay214_shift
    core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial15_product <= core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial15_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial16_relay32_kept_copy
    core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial16_own_a <= core0_grid0_neuron_lane1_neuron_update1_multiply7__cut7_low;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial16_relay33_kept_copy
    core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial16_own_b <= core0_grid0_neuron_lane1_neuron_update1_multiply7__cut8_high;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial16__partial16_times
    core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial16_early <= core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial16_own_a * core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial16_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial16_delay215_shift
    core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial16_product <= core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial16_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial17_relay34_kept_copy
    core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial17_own_a <= core0_grid0_neuron_lane1_neuron_update1_multiply7__cut7_high;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial17_relay35_kept_copy
    core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial17_own_b <= core0_grid0_neuron_lane1_neuron_update1_multiply7__cut8_low;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial17__partial17_times
    core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial17_early <= core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial17_own_a * core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial17_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial17_delay216_shift
    core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial17_product <= core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial17_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial18_relay36_kept_copy
    core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial18_own_a <= core0_grid0_neuron_lane1_neuron_update1_multiply7__cut7_high;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial18_relay37_kept_copy
    core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial18_own_b <= core0_grid0_neuron_lane1_neuron_update1_multiply7__cut8_high;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial18__partial18_times
    core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial18_early <= core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial18_own_a * core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial18_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial18_delay217_shift
    core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial18_product <= core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial18_early;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_multiply7__add_and_round7_add
    reg signed [55-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [55-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [15:0]
    half = 55'sd1;
    half = $signed({half[38], half[38:0], 15'd0});
    exact = (((($signed({{20{core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial15_product[34]}}, core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial15_product}) + $signed({{11{core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial16_product[26]}}, core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial16_product, 17'd0})) + $signed({{9{core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial17_product[28]}}, core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial17_product, 17'd0})) + $signed({core0_grid0_neuron_lane1_neuron_update1_multiply7__roomy_partial18_product, 34'd0})) << 0) + half;
    core0_grid0_neuron_lane1_neuron_update1_pushed <= $signed(exact[54:16]);
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_delay218_delay219_delay220_shift
    core0_grid0_neuron_lane1_neuron_update1_delay218_delay219_halfway <= core0_host_reads0_pick_in_stages1_pick1_pick2_pick6_pick7_only;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_delay218_delay219_delay221_shift
    core0_grid0_neuron_lane1_neuron_update1_delay218_halfway <= core0_grid0_neuron_lane1_neuron_update1_delay218_delay219_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_delay218_delay222_delay223_shift
    core0_grid0_neuron_lane1_neuron_update1_delay218_delay222_halfway <= core0_grid0_neuron_lane1_neuron_update1_delay218_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_delay218_delay222_delay224_shift
    core0_grid0_neuron_lane1_neuron_update1_held <= core0_grid0_neuron_lane1_neuron_update1_delay218_delay222_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_delay225_delay226_delay227_shift
    core0_grid0_neuron_lane1_neuron_update1_delay225_delay226_halfway <= core0_grid0_neuron_lane1_updating;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_delay225_delay226_delay228_shift
    core0_grid0_neuron_lane1_neuron_update1_delay225_halfway <= core0_grid0_neuron_lane1_neuron_update1_delay225_delay226_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_delay225_delay229_delay230_shift
    core0_grid0_neuron_lane1_neuron_update1_delay225_delay229_halfway <= core0_grid0_neuron_lane1_neuron_update1_delay225_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_delay225_delay229_delay231_delay232_shift
    core0_grid0_neuron_lane1_neuron_update1_delay225_delay229_delay231_halfway <= core0_grid0_neuron_lane1_neuron_update1_delay225_delay229_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_delay225_delay229_delay231_delay233_shift
    core0_grid0_neuron_lane1_neuron_update1_driving <= core0_grid0_neuron_lane1_neuron_update1_delay225_delay229_delay231_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_add
    core0_grid0_neuron_lane1_neuron_update1_kept <= ($signed({core0_grid0_neuron_lane1_neuron_update1_held[23], core0_grid0_neuron_lane1_neuron_update1_held}) - $signed({core0_grid0_neuron_lane1_neuron_update1_leaked[23], core0_grid0_neuron_lane1_neuron_update1_leaked})) - $signed({{10{core0_grid0_machine_lane1_terms_tie[14]}}, core0_grid0_machine_lane1_terms_tie});
    if (core0_grid0_neuron_lane1_neuron_update1_driving) begin
        core0_grid0_neuron_lane1_neuron_update1_drive <= ($signed({{10{core0_grid0_neuron_lane1_neuron_update1_fed_back[30]}}, core0_grid0_neuron_lane1_neuron_update1_fed_back}) - $signed({{2{core0_grid0_neuron_lane1_neuron_update1_pushed[38]}}, core0_grid0_neuron_lane1_neuron_update1_pushed})) - $signed({core0_grid0_neuron_lane0_neuron_update0_job_bias[39], core0_grid0_neuron_lane0_neuron_update0_job_bias});
    end
    else begin
        core0_grid0_neuron_lane1_neuron_update1_drive <= 41'sd0;
    end
    core0_grid0_neuron_lane1_neuron_update1_moved <= $signed({{16{core0_grid0_neuron_lane1_neuron_update1_kept[24]}}, core0_grid0_neuron_lane1_neuron_update1_kept}) + core0_grid0_neuron_lane1_neuron_update1_drive;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_neuron_update1_clamp
    core0_grid0_neuron_lane1_neuron_update1_floor <= -core0_grid0_neuron_lane0_settings_state_limit;
    if (core0_grid0_neuron_lane1_neuron_update1_moved > $signed({{17{core0_grid0_neuron_lane0_settings_state_limit[23]}}, core0_grid0_neuron_lane0_settings_state_limit})) begin
        core0_grid0_neuron_lane1_new_state <= core0_grid0_neuron_lane0_settings_state_limit;
        core0_grid0_neuron_lane1_clamped <= 1'd1;
    end
    else if (core0_grid0_neuron_lane1_neuron_update1_moved < $signed({{17{core0_grid0_neuron_lane1_neuron_update1_floor[23]}}, core0_grid0_neuron_lane1_neuron_update1_floor})) begin
        core0_grid0_neuron_lane1_new_state <= core0_grid0_neuron_lane1_neuron_update1_floor;
        core0_grid0_neuron_lane1_clamped <= 1'd1;
    end
    else begin
        core0_grid0_neuron_lane1_new_state <= $signed(core0_grid0_neuron_lane1_neuron_update1_moved[23:0]);
        core0_grid0_neuron_lane1_clamped <= 1'd0;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_sigmoid1_fold_over
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [25-1:0] distance; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [3:0]
    if (core0_grid0_neuron_lane1_new_state < 24'sd0) begin
        distance = -$signed({core0_grid0_neuron_lane1_new_state[23], core0_grid0_neuron_lane1_new_state});
    end
    else begin
        distance = $signed({core0_grid0_neuron_lane1_new_state[23], core0_grid0_neuron_lane1_new_state});
    end
    if ($signed(distance[24:20]) != 5'sd0) begin
        core0_grid0_neuron_lane1_sigmoid1_place <= 16'shffff;
    end
    else begin
        core0_grid0_neuron_lane1_sigmoid1_place <= $signed(distance[19:4]);
    end
    core0_grid0_neuron_lane1_sigmoid1_negative <= core0_grid0_neuron_lane1_new_state < 24'sd0;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_sigmoid1_look_up
    case (core0_grid0_neuron_lane1_sigmoid1_place[15:9])
        0: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh100800;
        1: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'shfe880;
        2: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'shfa8ff;
        3: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'shf497c;
        4: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'shec9f6;
        5: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'she4a6c;
        6: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'shdaade;
        7: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'shceb4b;
        8: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'shc4bb2;
        9: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'shb8c14;
        10: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'shaac70;
        11: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sha0cc5;
        12: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh92d15;
        13: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh88d5e;
        14: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh7ada2;
        15: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh72ddf;
        16: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh66e18;
        17: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh5ce4b;
        18: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh54e79;
        19: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh4cea3;
        20: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh44ec9;
        21: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh3eeeb;
        22: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh36f0a;
        23: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh32f25;
        24: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh2cf3e;
        25: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh26f54;
        26: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh22f67;
        27: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh20f78;
        28: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1cf88;
        29: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh18f96;
        30: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh16fa2;
        31: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh12fad;
        32: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh12fb6;
        33: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'shefbf;
        34: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'shefc6;
        35: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'shcfcd;
        36: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'shafd3;
        37: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'shafd8;
        38: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh8fdd;
        39: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh8fe1;
        40: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh6fe5;
        41: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh6fe8;
        42: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh4feb;
        43: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh4fed;
        44: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh4fef;
        45: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh4ff1;
        46: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh4ff3;
        47: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh2ff5;
        48: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh2ff6;
        49: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh2ff7;
        50: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh2ff8;
        51: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh2ff9;
        52: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh2ffa;
        53: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sd4091;
        54: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh2ffb;
        55: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sd4092;
        56: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh2ffc;
        57: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sd4093;
        58: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sd4093;
        59: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh2ffd;
        60: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sd4094;
        61: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sd4094;
        62: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sd4094;
        63: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh2ffe;
        64: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sd4095;
        65: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sd4095;
        66: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sd4095;
        67: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sd4095;
        68: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sd4095;
        69: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sd4095;
        70: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sd4095;
        71: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sd4095;
        72: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh2fff;
        73: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        74: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        75: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        76: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        77: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        78: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        79: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        80: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        81: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        82: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        83: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        84: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        85: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        86: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        87: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        88: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        89: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        90: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        91: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        92: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        93: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        94: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        95: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        96: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        97: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        98: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        99: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        100: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        101: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        102: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        103: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        104: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        105: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        106: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        107: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        108: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        109: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        110: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        111: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        112: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        113: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        114: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        115: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        116: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        117: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        118: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        119: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        120: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        121: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        122: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        123: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        124: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        125: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        126: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
        default: core0_grid0_neuron_lane1_sigmoid1_fetched <= 21'sh1000;
    endcase
    core0_grid0_neuron_lane1_sigmoid1_chord <= core0_grid0_neuron_lane1_sigmoid1_fetched;
    core0_grid0_neuron_lane1_sigmoid1_early_offset <= {1'd0, core0_grid0_neuron_lane1_sigmoid1_place[8:0]};
    core0_grid0_neuron_lane1_sigmoid1_offset <= core0_grid0_neuron_lane1_sigmoid1_early_offset;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_sigmoid1_interpolate
    reg signed [9-1:0] slope;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [23-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [8:0]
    slope = {1'd0, core0_grid0_neuron_lane1_sigmoid1_chord[20:13]};
    core0_grid0_neuron_lane1_sigmoid1_base <= {1'd0, core0_grid0_neuron_lane1_sigmoid1_chord[12:0]};
    core0_grid0_neuron_lane1_sigmoid1_rise <= slope * core0_grid0_neuron_lane1_sigmoid1_offset;
    exact = ($signed({core0_grid0_neuron_lane1_sigmoid1_base, 9'd0}) | 23'sd256) + $signed({{5{core0_grid0_neuron_lane1_sigmoid1_rise[17]}}, core0_grid0_neuron_lane1_sigmoid1_rise});
    core0_grid0_neuron_lane1_sigmoid1_upper_half <= $signed(exact[22:9]);
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_sigmoid1_mirror
    if (!core0_grid0_neuron_lane1_sigmoid1_was_active) begin
        core0_grid0_neuron_lane1_ram9_written <= 14'sd0;
    end
    else if (core0_grid0_neuron_lane1_sigmoid1_was_negative) begin
        core0_grid0_neuron_lane1_ram9_written <= 14'sh1000 - core0_grid0_neuron_lane1_sigmoid1_upper_half;
    end
    else begin
        core0_grid0_neuron_lane1_ram9_written <= core0_grid0_neuron_lane1_sigmoid1_upper_half;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_sigmoid1_delay234_delay235_delay236_shift
    core0_grid0_neuron_lane1_sigmoid1_delay234_delay235_halfway <= core0_grid0_neuron_lane1_sigmoid1_negative;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_sigmoid1_delay234_delay235_delay237_shift
    core0_grid0_neuron_lane1_sigmoid1_delay234_halfway <= core0_grid0_neuron_lane1_sigmoid1_delay234_delay235_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_sigmoid1_delay234_delay238_delay239_shift
    core0_grid0_neuron_lane1_sigmoid1_delay234_delay238_halfway <= core0_grid0_neuron_lane1_sigmoid1_delay234_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_sigmoid1_delay234_delay238_delay240_shift
    core0_grid0_neuron_lane1_sigmoid1_was_negative <= core0_grid0_neuron_lane1_sigmoid1_delay234_delay238_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_sigmoid1_delay241_delay242_delay243_shift
    core0_grid0_neuron_lane1_sigmoid1_delay241_delay242_halfway <= core0_grid0_neuron_lane1_active;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_sigmoid1_delay241_delay242_delay244_shift
    core0_grid0_neuron_lane1_sigmoid1_delay241_halfway <= core0_grid0_neuron_lane1_sigmoid1_delay241_delay242_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_sigmoid1_delay241_delay245_delay246_shift
    core0_grid0_neuron_lane1_sigmoid1_delay241_delay245_halfway <= core0_grid0_neuron_lane1_sigmoid1_delay241_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_sigmoid1_delay241_delay245_delay247_delay248_shift
    core0_grid0_neuron_lane1_sigmoid1_delay241_delay245_delay247_halfway <= core0_grid0_neuron_lane1_sigmoid1_delay241_delay245_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_sigmoid1_delay241_delay245_delay247_delay249_shift
    core0_grid0_neuron_lane1_sigmoid1_was_active <= core0_grid0_neuron_lane1_sigmoid1_delay241_delay245_delay247_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_delay250_delay251_delay252_delay253_shift
    core0_grid0_neuron_lane1_delay250_delay251_delay252_halfway <= core0_grid0_neuron_lane1_entering;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_delay250_delay251_delay252_delay254_shift
    core0_grid0_neuron_lane1_delay250_delay251_halfway <= core0_grid0_neuron_lane1_delay250_delay251_delay252_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_delay250_delay251_delay255_delay256_shift
    core0_grid0_neuron_lane1_delay250_delay251_delay255_halfway <= core0_grid0_neuron_lane1_delay250_delay251_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_delay250_delay251_delay255_delay257_shift
    core0_grid0_neuron_lane1_delay250_halfway <= core0_grid0_neuron_lane1_delay250_delay251_delay255_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_delay250_delay258_delay259_delay260_shift
    core0_grid0_neuron_lane1_delay250_delay258_delay259_halfway <= core0_grid0_neuron_lane1_delay250_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_delay250_delay258_delay259_delay261_shift
    core0_grid0_neuron_lane1_delay250_delay258_halfway <= core0_grid0_neuron_lane1_delay250_delay258_delay259_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_delay250_delay258_delay262_delay263_shift
    core0_grid0_neuron_lane1_delay250_delay258_delay262_halfway <= core0_grid0_neuron_lane1_delay250_delay258_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_delay250_delay258_delay262_delay264_shift
    core0_grid0_neuron_lane1_active <= core0_grid0_neuron_lane1_delay250_delay258_delay262_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_delay265_delay266_delay267_shift
    core0_grid0_neuron_lane1_delay265_delay266_halfway <= core0_grid0_neuron_lane1_active;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_delay265_delay266_delay268_shift
    core0_grid0_neuron_lane1_delay265_halfway <= core0_grid0_neuron_lane1_delay265_delay266_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_delay265_delay269_delay270_shift
    core0_grid0_neuron_lane1_delay265_delay269_halfway <= core0_grid0_neuron_lane1_delay265_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_delay265_delay269_delay271_delay272_shift
    core0_grid0_neuron_lane1_delay265_delay269_delay271_halfway <= core0_grid0_neuron_lane1_delay265_delay269_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_delay265_delay269_delay271_delay273_shift
    core0_grid0_neuron_lane1_leaving <= core0_grid0_neuron_lane1_delay265_delay269_delay271_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_gate7_copy
    if (core0_grid0_neuron_lane1_leaving) begin
        core0_grid0_neuron_lane1_duration <= core0_grid0_neuron_lane0_gate3_source;
    end
    else begin
        core0_grid0_neuron_lane1_duration <= 17'sd0;
    end
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane1_multiply8__roomy_partial19_relay38_kept_copy
    core0_grid0_neuron_lane1_multiply8__roomy_partial19_own_a <= core0_grid0_neuron_lane1_duration;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane1_multiply8__roomy_partial19_relay39_kept_copy
    core0_grid0_neuron_lane1_multiply8__roomy_partial19_own_b <= core0_grid0_neuron_lane1_ram9_written;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_multiply8__roomy_partial19__partial19_times
    core0_grid0_neuron_lane1_multiply8__roomy_partial19_early <= core0_grid0_neuron_lane1_multiply8__roomy_partial19_own_a * core0_grid0_neuron_lane1_multiply8__roomy_partial19_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_multiply8__roomy_partial19_delay274_shift
    core0_grid0_neuron_lane1_multiply8__roomy_partial19_product <= core0_grid0_neuron_lane1_multiply8__roomy_partial19_early;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_multiply8__add_and_round8_add
    reg signed [30-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [30-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [11:0]
    half = 30'sd1;
    half = $signed({half[17], half[17:0], 11'd0});
    exact = (((($signed({core0_grid0_neuron_lane1_multiply8__roomy_partial19_product[28], core0_grid0_neuron_lane1_multiply8__roomy_partial19_product}) + 30'sd0) + 30'sd0) + 30'sd0) << 0) + half;
    core0_grid0_machine_lane1_load_sums1_adder_tree1_delay209_source <= $signed(exact[29:12]);
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_delay275_delay276_delay277_shift
    core0_grid0_neuron_lane1_delay275_delay276_halfway <= core0_grid0_neuron_lane1_on;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_delay275_delay276_delay278_shift
    core0_grid0_neuron_lane1_delay275_halfway <= core0_grid0_neuron_lane1_delay275_delay276_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_delay275_delay279_delay280_shift
    core0_grid0_neuron_lane1_delay275_delay279_halfway <= core0_grid0_neuron_lane1_delay275_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_delay275_delay279_delay281_delay282_shift
    core0_grid0_neuron_lane1_delay275_delay279_delay281_halfway <= core0_grid0_neuron_lane1_delay275_delay279_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_delay275_delay279_delay281_delay283_shift
    core0_grid0_neuron_lane1_delay275_target <= core0_grid0_neuron_lane1_delay275_delay279_delay281_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_delay284_delay285_delay286_shift
    core0_grid0_neuron_lane1_delay284_delay285_halfway <= core0_grid0_neuron_lane1_soft;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_delay284_delay285_delay287_shift
    core0_grid0_neuron_lane1_delay284_halfway <= core0_grid0_neuron_lane1_delay284_delay285_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_delay284_delay288_delay289_shift
    core0_grid0_neuron_lane1_delay284_delay288_halfway <= core0_grid0_neuron_lane1_delay284_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_delay284_delay288_delay290_delay291_shift
    core0_grid0_neuron_lane1_delay284_delay288_delay290_halfway <= core0_grid0_neuron_lane1_delay284_delay288_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_delay284_delay288_delay290_delay292_shift
    core0_grid0_neuron_lane1_delay284_target <= core0_grid0_neuron_lane1_delay284_delay288_delay290_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_delay293_delay294_delay295_shift
    core0_grid0_neuron_lane1_delay293_delay294_halfway <= core0_grid0_neuron_lane1_saturated;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_delay293_delay294_delay296_shift
    core0_grid0_neuron_lane1_delay293_halfway <= core0_grid0_neuron_lane1_delay293_delay294_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_delay293_delay297_delay298_shift
    core0_grid0_neuron_lane1_delay293_delay297_halfway <= core0_grid0_neuron_lane1_delay293_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_delay293_delay297_delay299_delay300_shift
    core0_grid0_neuron_lane1_delay293_delay297_delay299_halfway <= core0_grid0_neuron_lane1_delay293_delay297_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_delay293_delay297_delay299_delay301_shift
    core0_grid0_neuron_lane1_delay293_target <= core0_grid0_neuron_lane1_delay293_delay297_delay299_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_enter
    reg present;
    present = 1'd0;
    present = (core0_follow5_delay94_target && (core0_follow5_later_jobs_left > 8'sd0)) && (core0_follow5_later_machines_left > 5'sd1);
    core0_grid0_neuron_lane1_entering <= present;
    core0_grid0_neuron_lane1_updating <= present && (!core0_sequencer0_control_priming);
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_write_back
    if (core0_seed_write) begin
        core0_grid0_neuron_lane1_write <= (core0_find_place0_place_machine_lane == 3'd1) && (core0_host_reads0_delay29_source == 1'd0);
        core0_grid0_neuron_lane1_write_at <= core0_find_place0_place_word;
        core0_grid0_neuron_lane1_written <= core0_seed_state;
    end
    else begin
        core0_grid0_neuron_lane1_write <= core0_grid0_neuron_lane1_active;
        core0_grid0_neuron_lane1_write_at <= core0_follow14_later_word;
        core0_grid0_neuron_lane1_written <= core0_grid0_neuron_lane1_new_state;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane1_judge
    core0_grid0_neuron_lane1_low_margin <= -core0_grid0_neuron_lane0_settings_margin;
    core0_grid0_neuron_lane1_on <= 2'sd0;
    core0_grid0_neuron_lane1_soft <= 2'sd0;
    core0_grid0_neuron_lane1_saturated <= 2'sd0;
    if (core0_grid0_neuron_lane1_active) begin
        if (core0_grid0_neuron_lane1_new_state >= 24'sd0) begin
            core0_grid0_neuron_lane1_on <= 2'sd1;
        end
        if ((core0_grid0_neuron_lane1_new_state < core0_grid0_neuron_lane0_settings_margin) && (core0_grid0_neuron_lane1_new_state > core0_grid0_neuron_lane1_low_margin)) begin
            core0_grid0_neuron_lane1_soft <= 2'sd1;
        end
        if ((core0_grid0_neuron_lane1_clamped && (!core0_sequencer0_control_priming)) && (core0_grid0_neuron_lane0_settings_state_limit == 24'sh7fffff)) begin
            core0_grid0_neuron_lane1_saturated <= 2'sd1;
        end
    end
end

assign core0_grid0_machine_lane2_load_sums2_group_sum = core0_grid0_machine_lane2_load_sums2_adder_tree2_delay302_source;

always @(posedge aclk) begin: core0_grid0_machine_lane2_load_sums2_ram10_access
    if (core0_grid0_machine_lane2_load_sums2_write) begin
        core0_grid0_machine_lane2_load_sums2_ram10_words[core0_follow25_later_fold[0]] <= core0_grid0_machine_lane2_load_sums2_latest;
    end
    core0_grid0_machine_lane2_load_sums2_ram10_fetched <= $signed(core0_grid0_machine_lane2_load_sums2_ram10_words[core0_follow3_later_fold[0]]);
    core0_grid0_machine_lane2_load <= core0_grid0_machine_lane2_load_sums2_ram10_fetched;
end

always @(posedge aclk) begin: core0_grid0_machine_lane2_load_sums2_add
    reg signed [24-1:0] total;
    if (core0_follow24_delay113_target) begin
        if (core0_follow24_later_first_group) begin
            total = $signed({{6{core0_grid0_machine_lane2_load_sums2_group_sum[17]}}, core0_grid0_machine_lane2_load_sums2_group_sum});
        end
        else begin
            total = $signed(core0_grid0_machine_lane2_load_sums2_running[core0_follow24_later_fold[0]]) + $signed({{6{core0_grid0_machine_lane2_load_sums2_group_sum[17]}}, core0_grid0_machine_lane2_load_sums2_group_sum});
        end
        core0_grid0_machine_lane2_load_sums2_running[core0_follow24_later_fold[0]] <= total;
        core0_grid0_machine_lane2_load_sums2_latest <= total;
    end
    core0_grid0_machine_lane2_load_sums2_write <= core0_follow24_delay113_target && core0_follow24_later_last_group;
end

always @(posedge aclk) begin: core0_grid0_machine_lane2_rectify
    core0_grid0_machine_lane2_excess <= $signed({{6{core0_grid0_machine_lane2_load[23]}}, core0_grid0_machine_lane2_load}) - $signed({core0_makespan[28], core0_makespan});
    core0_grid0_machine_lane2_active <= (core0_follow5_delay94_target && (core0_follow5_later_machines_left > 5'sd2)) && (!core0_sequencer0_control_priming);
    core0_grid0_machine_lane2_saturated <= 2'sd0;
    if ((!core0_grid0_machine_lane2_active) || (core0_grid0_machine_lane2_excess < 30'sd0)) begin
        core0_grid0_machine_lane2_terms_overload <= 27'sd0;
    end
    else if ($signed(core0_grid0_machine_lane2_excess[29:26]) != 4'sd0) begin
        core0_grid0_machine_lane2_terms_overload <= 27'sh3ffffff;
        if (core0_follow6_later_first_group) begin
            core0_grid0_machine_lane2_saturated <= 2'sd1;
        end
    end
    else begin
        core0_grid0_machine_lane2_terms_overload <= $signed(core0_grid0_machine_lane2_excess[26:0]);
    end
end

always @(posedge aclk) begin: core0_grid0_machine_lane2_break_ties
    if (core0_sequencer0_control_priming || (!core0_follow10_delay99_target)) begin
        core0_grid0_machine_lane2_terms_tie <= 15'sd0;
    end
    else if (core0_follow10_later_first_fold) begin
        core0_grid0_machine_lane2_terms_tie <= core0_grid0_multiples0__multiple2_multiple;
    end
    else begin
        core0_grid0_machine_lane2_terms_tie <= core0_grid0_machine_lane2_terms_tie + core0_grid0_multiples0__multiple8_multiple;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_ram11_access
    if (core0_grid0_neuron_lane2_write) begin
        core0_grid0_neuron_lane2_ram11_words[core0_grid0_neuron_lane2_write_at[5:0]] <= core0_grid0_neuron_lane2_written;
    end
    core0_grid0_neuron_lane2_ram11_fetched <= $signed(core0_grid0_neuron_lane2_ram11_words[core0_grid0_read_at[5:0]]);
    core0_host_reads0_pick_in_stages1_pick1_pick9_pick10_pick11_only <= core0_grid0_neuron_lane2_ram11_fetched;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_ram12_access
    if (core0_follow20_delay109_target) begin
        core0_grid0_neuron_lane2_ram12_words[core0_follow20_later_word[5:0]] <= core0_grid0_neuron_lane2_ram12_written;
    end
    core0_grid0_neuron_lane2_ram12_fetched <= $signed(core0_grid0_neuron_lane2_ram12_words[core0_grid0_read_at[5:0]]);
    core0_host_reads0_pick_in_stages3_pick34_pick42_pick43_pick44_only <= core0_grid0_neuron_lane2_ram12_fetched;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_gate8_copy
    if (core0_grid0_neuron_lane2_updating) begin
        core0_grid0_neuron_lane2_neuron_update2_leak <= core0_grid0_neuron_lane0_neuron_update0_gate0_source;
    end
    else begin
        core0_grid0_neuron_lane2_neuron_update2_leak <= 17'sd0;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_gate9_copy
    if (core0_grid0_neuron_lane2_updating) begin
        core0_grid0_neuron_lane2_neuron_update2_own <= core0_grid0_neuron_lane0_neuron_update0_gate1_source;
    end
    else begin
        core0_grid0_neuron_lane2_neuron_update2_own <= 31'sd0;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_gate10_copy
    if (core0_grid0_neuron_lane2_updating) begin
        core0_grid0_neuron_lane2_neuron_update2_pull <= core0_grid0_neuron_lane0_neuron_update0_gate2_source;
    end
    else begin
        core0_grid0_neuron_lane2_neuron_update2_pull <= 29'sd0;
    end
end

assign core0_grid0_neuron_lane2_neuron_update2_multiply9__cut9_low = {1'd0, core0_host_reads0_pick_in_stages1_pick1_pick9_pick10_pick11_only[16:0]};
assign core0_grid0_neuron_lane2_neuron_update2_multiply9__cut9_high = $signed(core0_host_reads0_pick_in_stages1_pick1_pick9_pick10_pick11_only[23:17]);

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply9__roomy_partial20_relay40_kept_copy
    core0_grid0_neuron_lane2_neuron_update2_multiply9__roomy_partial20_own_a <= core0_grid0_neuron_lane2_neuron_update2_leak;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply9__roomy_partial20_relay41_kept_copy
    core0_grid0_neuron_lane2_neuron_update2_multiply9__roomy_partial20_own_b <= core0_grid0_neuron_lane2_neuron_update2_multiply9__cut9_low;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply9__roomy_partial20__partial20_times
    core0_grid0_neuron_lane2_neuron_update2_multiply9__roomy_partial20_early <= core0_grid0_neuron_lane2_neuron_update2_multiply9__roomy_partial20_own_a * core0_grid0_neuron_lane2_neuron_update2_multiply9__roomy_partial20_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply9__roomy_partial20_delay303_shift
    core0_grid0_neuron_lane2_neuron_update2_multiply9__roomy_partial20_product <= core0_grid0_neuron_lane2_neuron_update2_multiply9__roomy_partial20_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply9__roomy_partial21_relay42_kept_copy
    core0_grid0_neuron_lane2_neuron_update2_multiply9__roomy_partial21_own_a <= core0_grid0_neuron_lane2_neuron_update2_leak;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply9__roomy_partial21_relay43_kept_copy
    core0_grid0_neuron_lane2_neuron_update2_multiply9__roomy_partial21_own_b <= core0_grid0_neuron_lane2_neuron_update2_multiply9__cut9_high;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply9__roomy_partial21__partial21_times
    core0_grid0_neuron_lane2_neuron_update2_multiply9__roomy_partial21_early <= core0_grid0_neuron_lane2_neuron_update2_multiply9__roomy_partial21_own_a * core0_grid0_neuron_lane2_neuron_update2_multiply9__roomy_partial21_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply9__roomy_partial21_delay304_shift
    core0_grid0_neuron_lane2_neuron_update2_multiply9__roomy_partial21_product <= core0_grid0_neuron_lane2_neuron_update2_multiply9__roomy_partial21_early;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply9__add_and_round9_add
    reg signed [40-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [40-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [15:0]
    half = 40'sd1;
    half = $signed({half[23], half[23:0], 15'd0});
    exact = (((($signed({{6{core0_grid0_neuron_lane2_neuron_update2_multiply9__roomy_partial20_product[33]}}, core0_grid0_neuron_lane2_neuron_update2_multiply9__roomy_partial20_product}) + $signed({core0_grid0_neuron_lane2_neuron_update2_multiply9__roomy_partial21_product, 17'd0})) + 40'sd0) + 40'sd0) << 0) + half;
    core0_grid0_neuron_lane2_neuron_update2_leaked <= $signed(exact[39:16]);
end

assign core0_grid0_neuron_lane2_neuron_update2_multiply10__cut10_low = {1'd0, core0_grid0_neuron_lane2_neuron_update2_own[16:0]};
assign core0_grid0_neuron_lane2_neuron_update2_multiply10__cut10_high = $signed(core0_grid0_neuron_lane2_neuron_update2_own[30:17]);

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply10__roomy_partial22_relay44_kept_copy
    core0_grid0_neuron_lane2_neuron_update2_multiply10__roomy_partial22_own_a <= core0_grid0_neuron_lane2_neuron_update2_multiply10__cut10_low;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply10__roomy_partial22_relay45_kept_copy
    core0_grid0_neuron_lane2_neuron_update2_multiply10__roomy_partial22_own_b <= core0_host_reads0_pick_in_stages3_pick34_pick42_pick43_pick44_only;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply10__roomy_partial22__partial22_times
    core0_grid0_neuron_lane2_neuron_update2_multiply10__roomy_partial22_early <= core0_grid0_neuron_lane2_neuron_update2_multiply10__roomy_partial22_own_a * core0_grid0_neuron_lane2_neuron_update2_multiply10__roomy_partial22_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply10__roomy_partial22_delay305_shift
    core0_grid0_neuron_lane2_neuron_update2_multiply10__roomy_partial22_product <= core0_grid0_neuron_lane2_neuron_update2_multiply10__roomy_partial22_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply10__roomy_partial23_relay46_kept_copy
    core0_grid0_neuron_lane2_neuron_update2_multiply10__roomy_partial23_own_a <= core0_grid0_neuron_lane2_neuron_update2_multiply10__cut10_high;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply10__roomy_partial23_relay47_kept_copy
    core0_grid0_neuron_lane2_neuron_update2_multiply10__roomy_partial23_own_b <= core0_host_reads0_pick_in_stages3_pick34_pick42_pick43_pick44_only;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply10__roomy_partial23__partial23_times
    core0_grid0_neuron_lane2_neuron_update2_multiply10__roomy_partial23_early <= core0_grid0_neuron_lane2_neuron_update2_multiply10__roomy_partial23_own_a * core0_grid0_neuron_lane2_neuron_update2_multiply10__roomy_partial23_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply10__roomy_partial23_delay306_shift
    core0_grid0_neuron_lane2_neuron_update2_multiply10__roomy_partial23_product <= core0_grid0_neuron_lane2_neuron_update2_multiply10__roomy_partial23_early;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply10__add_and_round10_add
    reg signed [43-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [43-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [11:0]
    half = 43'sd1;
    half = $signed({half[30], half[30:0], 11'd0});
    exact = (((($signed({{13{core0_grid0_neuron_lane2_neuron_update2_multiply10__roomy_partial22_product[29]}}, core0_grid0_neuron_lane2_neuron_update2_multiply10__roomy_partial22_product}) + $signed({core0_grid0_neuron_lane2_neuron_update2_multiply10__roomy_partial23_product, 17'd0})) + 43'sd0) + 43'sd0) << 0) + half;
    core0_grid0_neuron_lane2_neuron_update2_fed_back <= $signed(exact[42:12]);
end

assign core0_grid0_neuron_lane2_neuron_update2_multiply11__cut11_low = {1'd0, core0_grid0_neuron_lane2_neuron_update2_pull[16:0]};
assign core0_grid0_neuron_lane2_neuron_update2_multiply11__cut11_high = $signed(core0_grid0_neuron_lane2_neuron_update2_pull[28:17]);

assign core0_grid0_neuron_lane2_neuron_update2_multiply11__cut12_low = {1'd0, core0_grid0_machine_lane2_terms_overload[16:0]};
assign core0_grid0_neuron_lane2_neuron_update2_multiply11__cut12_high = $signed(core0_grid0_machine_lane2_terms_overload[26:17]);

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial24_relay48_kept_copy
    core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial24_own_a <= core0_grid0_neuron_lane2_neuron_update2_multiply11__cut11_low;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial24_relay49_kept_copy
    core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial24_own_b <= core0_grid0_neuron_lane2_neuron_update2_multiply11__cut12_low;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial24__partial24_times
    core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial24_early <= core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial24_own_a * core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial24_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial24_delay307_shift
    core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial24_product <= core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial24_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial25_relay50_kept_copy
    core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial25_own_a <= core0_grid0_neuron_lane2_neuron_update2_multiply11__cut11_low;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial25_relay51_kept_copy
    core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial25_own_b <= core0_grid0_neuron_lane2_neuron_update2_multiply11__cut12_high;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial25__partial25_times
    core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial25_early <= core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial25_own_a * core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial25_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial25_delay308_shift
    core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial25_product <= core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial25_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial26_relay52_kept_copy
    core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial26_own_a <= core0_grid0_neuron_lane2_neuron_update2_multiply11__cut11_high;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial26_relay53_kept_copy
    core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial26_own_b <= core0_grid0_neuron_lane2_neuron_update2_multiply11__cut12_low;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial26__partial26_times
    core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial26_early <= core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial26_own_a * core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial26_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial26_delay309_shift
    core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial26_product <= core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial26_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial27_relay54_kept_copy
    core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial27_own_a <= core0_grid0_neuron_lane2_neuron_update2_multiply11__cut11_high;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial27_relay55_kept_copy
    core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial27_own_b <= core0_grid0_neuron_lane2_neuron_update2_multiply11__cut12_high;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial27__partial27_times
    core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial27_early <= core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial27_own_a * core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial27_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial27_delay310_shift
    core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial27_product <= core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial27_early;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_multiply11__add_and_round11_add
    reg signed [55-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [55-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [15:0]
    half = 55'sd1;
    half = $signed({half[38], half[38:0], 15'd0});
    exact = (((($signed({{20{core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial24_product[34]}}, core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial24_product}) + $signed({{11{core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial25_product[26]}}, core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial25_product, 17'd0})) + $signed({{9{core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial26_product[28]}}, core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial26_product, 17'd0})) + $signed({core0_grid0_neuron_lane2_neuron_update2_multiply11__roomy_partial27_product, 34'd0})) << 0) + half;
    core0_grid0_neuron_lane2_neuron_update2_pushed <= $signed(exact[54:16]);
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_delay311_delay312_delay313_shift
    core0_grid0_neuron_lane2_neuron_update2_delay311_delay312_halfway <= core0_host_reads0_pick_in_stages1_pick1_pick9_pick10_pick11_only;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_delay311_delay312_delay314_shift
    core0_grid0_neuron_lane2_neuron_update2_delay311_halfway <= core0_grid0_neuron_lane2_neuron_update2_delay311_delay312_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_delay311_delay315_delay316_shift
    core0_grid0_neuron_lane2_neuron_update2_delay311_delay315_halfway <= core0_grid0_neuron_lane2_neuron_update2_delay311_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_delay311_delay315_delay317_shift
    core0_grid0_neuron_lane2_neuron_update2_held <= core0_grid0_neuron_lane2_neuron_update2_delay311_delay315_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_delay318_delay319_delay320_shift
    core0_grid0_neuron_lane2_neuron_update2_delay318_delay319_halfway <= core0_grid0_neuron_lane2_updating;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_delay318_delay319_delay321_shift
    core0_grid0_neuron_lane2_neuron_update2_delay318_halfway <= core0_grid0_neuron_lane2_neuron_update2_delay318_delay319_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_delay318_delay322_delay323_shift
    core0_grid0_neuron_lane2_neuron_update2_delay318_delay322_halfway <= core0_grid0_neuron_lane2_neuron_update2_delay318_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_delay318_delay322_delay324_delay325_shift
    core0_grid0_neuron_lane2_neuron_update2_delay318_delay322_delay324_halfway <= core0_grid0_neuron_lane2_neuron_update2_delay318_delay322_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_delay318_delay322_delay324_delay326_shift
    core0_grid0_neuron_lane2_neuron_update2_driving <= core0_grid0_neuron_lane2_neuron_update2_delay318_delay322_delay324_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_add
    core0_grid0_neuron_lane2_neuron_update2_kept <= ($signed({core0_grid0_neuron_lane2_neuron_update2_held[23], core0_grid0_neuron_lane2_neuron_update2_held}) - $signed({core0_grid0_neuron_lane2_neuron_update2_leaked[23], core0_grid0_neuron_lane2_neuron_update2_leaked})) - $signed({{10{core0_grid0_machine_lane2_terms_tie[14]}}, core0_grid0_machine_lane2_terms_tie});
    if (core0_grid0_neuron_lane2_neuron_update2_driving) begin
        core0_grid0_neuron_lane2_neuron_update2_drive <= ($signed({{10{core0_grid0_neuron_lane2_neuron_update2_fed_back[30]}}, core0_grid0_neuron_lane2_neuron_update2_fed_back}) - $signed({{2{core0_grid0_neuron_lane2_neuron_update2_pushed[38]}}, core0_grid0_neuron_lane2_neuron_update2_pushed})) - $signed({core0_grid0_neuron_lane0_neuron_update0_job_bias[39], core0_grid0_neuron_lane0_neuron_update0_job_bias});
    end
    else begin
        core0_grid0_neuron_lane2_neuron_update2_drive <= 41'sd0;
    end
    core0_grid0_neuron_lane2_neuron_update2_moved <= $signed({{16{core0_grid0_neuron_lane2_neuron_update2_kept[24]}}, core0_grid0_neuron_lane2_neuron_update2_kept}) + core0_grid0_neuron_lane2_neuron_update2_drive;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_neuron_update2_clamp
    core0_grid0_neuron_lane2_neuron_update2_floor <= -core0_grid0_neuron_lane0_settings_state_limit;
    if (core0_grid0_neuron_lane2_neuron_update2_moved > $signed({{17{core0_grid0_neuron_lane0_settings_state_limit[23]}}, core0_grid0_neuron_lane0_settings_state_limit})) begin
        core0_grid0_neuron_lane2_new_state <= core0_grid0_neuron_lane0_settings_state_limit;
        core0_grid0_neuron_lane2_clamped <= 1'd1;
    end
    else if (core0_grid0_neuron_lane2_neuron_update2_moved < $signed({{17{core0_grid0_neuron_lane2_neuron_update2_floor[23]}}, core0_grid0_neuron_lane2_neuron_update2_floor})) begin
        core0_grid0_neuron_lane2_new_state <= core0_grid0_neuron_lane2_neuron_update2_floor;
        core0_grid0_neuron_lane2_clamped <= 1'd1;
    end
    else begin
        core0_grid0_neuron_lane2_new_state <= $signed(core0_grid0_neuron_lane2_neuron_update2_moved[23:0]);
        core0_grid0_neuron_lane2_clamped <= 1'd0;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_sigmoid2_fold_over
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [25-1:0] distance; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [3:0]
    if (core0_grid0_neuron_lane2_new_state < 24'sd0) begin
        distance = -$signed({core0_grid0_neuron_lane2_new_state[23], core0_grid0_neuron_lane2_new_state});
    end
    else begin
        distance = $signed({core0_grid0_neuron_lane2_new_state[23], core0_grid0_neuron_lane2_new_state});
    end
    if ($signed(distance[24:20]) != 5'sd0) begin
        core0_grid0_neuron_lane2_sigmoid2_place <= 16'shffff;
    end
    else begin
        core0_grid0_neuron_lane2_sigmoid2_place <= $signed(distance[19:4]);
    end
    core0_grid0_neuron_lane2_sigmoid2_negative <= core0_grid0_neuron_lane2_new_state < 24'sd0;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_sigmoid2_look_up
    case (core0_grid0_neuron_lane2_sigmoid2_place[15:9])
        0: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh100800;
        1: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'shfe880;
        2: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'shfa8ff;
        3: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'shf497c;
        4: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'shec9f6;
        5: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'she4a6c;
        6: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'shdaade;
        7: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'shceb4b;
        8: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'shc4bb2;
        9: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'shb8c14;
        10: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'shaac70;
        11: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sha0cc5;
        12: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh92d15;
        13: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh88d5e;
        14: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh7ada2;
        15: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh72ddf;
        16: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh66e18;
        17: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh5ce4b;
        18: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh54e79;
        19: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh4cea3;
        20: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh44ec9;
        21: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh3eeeb;
        22: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh36f0a;
        23: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh32f25;
        24: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh2cf3e;
        25: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh26f54;
        26: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh22f67;
        27: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh20f78;
        28: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1cf88;
        29: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh18f96;
        30: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh16fa2;
        31: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh12fad;
        32: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh12fb6;
        33: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'shefbf;
        34: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'shefc6;
        35: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'shcfcd;
        36: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'shafd3;
        37: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'shafd8;
        38: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh8fdd;
        39: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh8fe1;
        40: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh6fe5;
        41: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh6fe8;
        42: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh4feb;
        43: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh4fed;
        44: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh4fef;
        45: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh4ff1;
        46: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh4ff3;
        47: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh2ff5;
        48: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh2ff6;
        49: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh2ff7;
        50: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh2ff8;
        51: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh2ff9;
        52: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh2ffa;
        53: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sd4091;
        54: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh2ffb;
        55: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sd4092;
        56: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh2ffc;
        57: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sd4093;
        58: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sd4093;
        59: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh2ffd;
        60: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sd4094;
        61: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sd4094;
        62: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sd4094;
        63: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh2ffe;
        64: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sd4095;
        65: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sd4095;
        66: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sd4095;
        67: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sd4095;
        68: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sd4095;
        69: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sd4095;
        70: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sd4095;
        71: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sd4095;
        72: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh2fff;
        73: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        74: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        75: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        76: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        77: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        78: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        79: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        80: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        81: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        82: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        83: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        84: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        85: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        86: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        87: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        88: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        89: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        90: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        91: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        92: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        93: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        94: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        95: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        96: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        97: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        98: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        99: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        100: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        101: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        102: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        103: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        104: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        105: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        106: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        107: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        108: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        109: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        110: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        111: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        112: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        113: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        114: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        115: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        116: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        117: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        118: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        119: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        120: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        121: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        122: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        123: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        124: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        125: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        126: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
        default: core0_grid0_neuron_lane2_sigmoid2_fetched <= 21'sh1000;
    endcase
    core0_grid0_neuron_lane2_sigmoid2_chord <= core0_grid0_neuron_lane2_sigmoid2_fetched;
    core0_grid0_neuron_lane2_sigmoid2_early_offset <= {1'd0, core0_grid0_neuron_lane2_sigmoid2_place[8:0]};
    core0_grid0_neuron_lane2_sigmoid2_offset <= core0_grid0_neuron_lane2_sigmoid2_early_offset;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_sigmoid2_interpolate
    reg signed [9-1:0] slope;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [23-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [8:0]
    slope = {1'd0, core0_grid0_neuron_lane2_sigmoid2_chord[20:13]};
    core0_grid0_neuron_lane2_sigmoid2_base <= {1'd0, core0_grid0_neuron_lane2_sigmoid2_chord[12:0]};
    core0_grid0_neuron_lane2_sigmoid2_rise <= slope * core0_grid0_neuron_lane2_sigmoid2_offset;
    exact = ($signed({core0_grid0_neuron_lane2_sigmoid2_base, 9'd0}) | 23'sd256) + $signed({{5{core0_grid0_neuron_lane2_sigmoid2_rise[17]}}, core0_grid0_neuron_lane2_sigmoid2_rise});
    core0_grid0_neuron_lane2_sigmoid2_upper_half <= $signed(exact[22:9]);
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_sigmoid2_mirror
    if (!core0_grid0_neuron_lane2_sigmoid2_was_active) begin
        core0_grid0_neuron_lane2_ram12_written <= 14'sd0;
    end
    else if (core0_grid0_neuron_lane2_sigmoid2_was_negative) begin
        core0_grid0_neuron_lane2_ram12_written <= 14'sh1000 - core0_grid0_neuron_lane2_sigmoid2_upper_half;
    end
    else begin
        core0_grid0_neuron_lane2_ram12_written <= core0_grid0_neuron_lane2_sigmoid2_upper_half;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_sigmoid2_delay327_delay328_delay329_shift
    core0_grid0_neuron_lane2_sigmoid2_delay327_delay328_halfway <= core0_grid0_neuron_lane2_sigmoid2_negative;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_sigmoid2_delay327_delay328_delay330_shift
    core0_grid0_neuron_lane2_sigmoid2_delay327_halfway <= core0_grid0_neuron_lane2_sigmoid2_delay327_delay328_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_sigmoid2_delay327_delay331_delay332_shift
    core0_grid0_neuron_lane2_sigmoid2_delay327_delay331_halfway <= core0_grid0_neuron_lane2_sigmoid2_delay327_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_sigmoid2_delay327_delay331_delay333_shift
    core0_grid0_neuron_lane2_sigmoid2_was_negative <= core0_grid0_neuron_lane2_sigmoid2_delay327_delay331_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_sigmoid2_delay334_delay335_delay336_shift
    core0_grid0_neuron_lane2_sigmoid2_delay334_delay335_halfway <= core0_grid0_neuron_lane2_active;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_sigmoid2_delay334_delay335_delay337_shift
    core0_grid0_neuron_lane2_sigmoid2_delay334_halfway <= core0_grid0_neuron_lane2_sigmoid2_delay334_delay335_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_sigmoid2_delay334_delay338_delay339_shift
    core0_grid0_neuron_lane2_sigmoid2_delay334_delay338_halfway <= core0_grid0_neuron_lane2_sigmoid2_delay334_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_sigmoid2_delay334_delay338_delay340_delay341_shift
    core0_grid0_neuron_lane2_sigmoid2_delay334_delay338_delay340_halfway <= core0_grid0_neuron_lane2_sigmoid2_delay334_delay338_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_sigmoid2_delay334_delay338_delay340_delay342_shift
    core0_grid0_neuron_lane2_sigmoid2_was_active <= core0_grid0_neuron_lane2_sigmoid2_delay334_delay338_delay340_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_delay343_delay344_delay345_delay346_shift
    core0_grid0_neuron_lane2_delay343_delay344_delay345_halfway <= core0_grid0_neuron_lane2_entering;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_delay343_delay344_delay345_delay347_shift
    core0_grid0_neuron_lane2_delay343_delay344_halfway <= core0_grid0_neuron_lane2_delay343_delay344_delay345_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_delay343_delay344_delay348_delay349_shift
    core0_grid0_neuron_lane2_delay343_delay344_delay348_halfway <= core0_grid0_neuron_lane2_delay343_delay344_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_delay343_delay344_delay348_delay350_shift
    core0_grid0_neuron_lane2_delay343_halfway <= core0_grid0_neuron_lane2_delay343_delay344_delay348_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_delay343_delay351_delay352_delay353_shift
    core0_grid0_neuron_lane2_delay343_delay351_delay352_halfway <= core0_grid0_neuron_lane2_delay343_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_delay343_delay351_delay352_delay354_shift
    core0_grid0_neuron_lane2_delay343_delay351_halfway <= core0_grid0_neuron_lane2_delay343_delay351_delay352_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_delay343_delay351_delay355_delay356_shift
    core0_grid0_neuron_lane2_delay343_delay351_delay355_halfway <= core0_grid0_neuron_lane2_delay343_delay351_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_delay343_delay351_delay355_delay357_shift
    core0_grid0_neuron_lane2_active <= core0_grid0_neuron_lane2_delay343_delay351_delay355_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_delay358_delay359_delay360_shift
    core0_grid0_neuron_lane2_delay358_delay359_halfway <= core0_grid0_neuron_lane2_active;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_delay358_delay359_delay361_shift
    core0_grid0_neuron_lane2_delay358_halfway <= core0_grid0_neuron_lane2_delay358_delay359_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_delay358_delay362_delay363_shift
    core0_grid0_neuron_lane2_delay358_delay362_halfway <= core0_grid0_neuron_lane2_delay358_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_delay358_delay362_delay364_delay365_shift
    core0_grid0_neuron_lane2_delay358_delay362_delay364_halfway <= core0_grid0_neuron_lane2_delay358_delay362_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_delay358_delay362_delay364_delay366_shift
    core0_grid0_neuron_lane2_leaving <= core0_grid0_neuron_lane2_delay358_delay362_delay364_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_gate11_copy
    if (core0_grid0_neuron_lane2_leaving) begin
        core0_grid0_neuron_lane2_duration <= core0_grid0_neuron_lane0_gate3_source;
    end
    else begin
        core0_grid0_neuron_lane2_duration <= 17'sd0;
    end
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane2_multiply12__roomy_partial28_relay56_kept_copy
    core0_grid0_neuron_lane2_multiply12__roomy_partial28_own_a <= core0_grid0_neuron_lane2_duration;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane2_multiply12__roomy_partial28_relay57_kept_copy
    core0_grid0_neuron_lane2_multiply12__roomy_partial28_own_b <= core0_grid0_neuron_lane2_ram12_written;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_multiply12__roomy_partial28__partial28_times
    core0_grid0_neuron_lane2_multiply12__roomy_partial28_early <= core0_grid0_neuron_lane2_multiply12__roomy_partial28_own_a * core0_grid0_neuron_lane2_multiply12__roomy_partial28_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_multiply12__roomy_partial28_delay367_shift
    core0_grid0_neuron_lane2_multiply12__roomy_partial28_product <= core0_grid0_neuron_lane2_multiply12__roomy_partial28_early;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_multiply12__add_and_round12_add
    reg signed [30-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [30-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [11:0]
    half = 30'sd1;
    half = $signed({half[17], half[17:0], 11'd0});
    exact = (((($signed({core0_grid0_neuron_lane2_multiply12__roomy_partial28_product[28], core0_grid0_neuron_lane2_multiply12__roomy_partial28_product}) + 30'sd0) + 30'sd0) + 30'sd0) << 0) + half;
    core0_grid0_machine_lane2_load_sums2_adder_tree2_delay302_source <= $signed(exact[29:12]);
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_delay368_delay369_delay370_shift
    core0_grid0_neuron_lane2_delay368_delay369_halfway <= core0_grid0_neuron_lane2_on;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_delay368_delay369_delay371_shift
    core0_grid0_neuron_lane2_delay368_halfway <= core0_grid0_neuron_lane2_delay368_delay369_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_delay368_delay372_delay373_shift
    core0_grid0_neuron_lane2_delay368_delay372_halfway <= core0_grid0_neuron_lane2_delay368_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_delay368_delay372_delay374_delay375_shift
    core0_grid0_neuron_lane2_delay368_delay372_delay374_halfway <= core0_grid0_neuron_lane2_delay368_delay372_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_delay368_delay372_delay374_delay376_shift
    core0_grid0_neuron_lane2_delay368_target <= core0_grid0_neuron_lane2_delay368_delay372_delay374_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_delay377_delay378_delay379_shift
    core0_grid0_neuron_lane2_delay377_delay378_halfway <= core0_grid0_neuron_lane2_soft;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_delay377_delay378_delay380_shift
    core0_grid0_neuron_lane2_delay377_halfway <= core0_grid0_neuron_lane2_delay377_delay378_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_delay377_delay381_delay382_shift
    core0_grid0_neuron_lane2_delay377_delay381_halfway <= core0_grid0_neuron_lane2_delay377_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_delay377_delay381_delay383_delay384_shift
    core0_grid0_neuron_lane2_delay377_delay381_delay383_halfway <= core0_grid0_neuron_lane2_delay377_delay381_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_delay377_delay381_delay383_delay385_shift
    core0_grid0_neuron_lane2_delay377_target <= core0_grid0_neuron_lane2_delay377_delay381_delay383_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_delay386_delay387_delay388_shift
    core0_grid0_neuron_lane2_delay386_delay387_halfway <= core0_grid0_neuron_lane2_saturated;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_delay386_delay387_delay389_shift
    core0_grid0_neuron_lane2_delay386_halfway <= core0_grid0_neuron_lane2_delay386_delay387_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_delay386_delay390_delay391_shift
    core0_grid0_neuron_lane2_delay386_delay390_halfway <= core0_grid0_neuron_lane2_delay386_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_delay386_delay390_delay392_delay393_shift
    core0_grid0_neuron_lane2_delay386_delay390_delay392_halfway <= core0_grid0_neuron_lane2_delay386_delay390_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_delay386_delay390_delay392_delay394_shift
    core0_grid0_neuron_lane2_delay386_target <= core0_grid0_neuron_lane2_delay386_delay390_delay392_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_enter
    reg present;
    present = 1'd0;
    present = (core0_follow5_delay94_target && (core0_follow5_later_jobs_left > 8'sd0)) && (core0_follow5_later_machines_left > 5'sd2);
    core0_grid0_neuron_lane2_entering <= present;
    core0_grid0_neuron_lane2_updating <= present && (!core0_sequencer0_control_priming);
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_write_back
    if (core0_seed_write) begin
        core0_grid0_neuron_lane2_write <= (core0_find_place0_place_machine_lane == 3'd2) && (core0_host_reads0_delay29_source == 1'd0);
        core0_grid0_neuron_lane2_write_at <= core0_find_place0_place_word;
        core0_grid0_neuron_lane2_written <= core0_seed_state;
    end
    else begin
        core0_grid0_neuron_lane2_write <= core0_grid0_neuron_lane2_active;
        core0_grid0_neuron_lane2_write_at <= core0_follow14_later_word;
        core0_grid0_neuron_lane2_written <= core0_grid0_neuron_lane2_new_state;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane2_judge
    core0_grid0_neuron_lane2_low_margin <= -core0_grid0_neuron_lane0_settings_margin;
    core0_grid0_neuron_lane2_on <= 2'sd0;
    core0_grid0_neuron_lane2_soft <= 2'sd0;
    core0_grid0_neuron_lane2_saturated <= 2'sd0;
    if (core0_grid0_neuron_lane2_active) begin
        if (core0_grid0_neuron_lane2_new_state >= 24'sd0) begin
            core0_grid0_neuron_lane2_on <= 2'sd1;
        end
        if ((core0_grid0_neuron_lane2_new_state < core0_grid0_neuron_lane0_settings_margin) && (core0_grid0_neuron_lane2_new_state > core0_grid0_neuron_lane2_low_margin)) begin
            core0_grid0_neuron_lane2_soft <= 2'sd1;
        end
        if ((core0_grid0_neuron_lane2_clamped && (!core0_sequencer0_control_priming)) && (core0_grid0_neuron_lane0_settings_state_limit == 24'sh7fffff)) begin
            core0_grid0_neuron_lane2_saturated <= 2'sd1;
        end
    end
end

assign core0_grid0_machine_lane3_load_sums3_group_sum = core0_grid0_machine_lane3_load_sums3_adder_tree3_delay395_source;

always @(posedge aclk) begin: core0_grid0_machine_lane3_load_sums3_ram13_access
    if (core0_grid0_machine_lane3_load_sums3_write) begin
        core0_grid0_machine_lane3_load_sums3_ram13_words[core0_follow25_later_fold[0]] <= core0_grid0_machine_lane3_load_sums3_latest;
    end
    core0_grid0_machine_lane3_load_sums3_ram13_fetched <= $signed(core0_grid0_machine_lane3_load_sums3_ram13_words[core0_follow3_later_fold[0]]);
    core0_grid0_machine_lane3_load <= core0_grid0_machine_lane3_load_sums3_ram13_fetched;
end

always @(posedge aclk) begin: core0_grid0_machine_lane3_load_sums3_add
    reg signed [24-1:0] total;
    if (core0_follow24_delay113_target) begin
        if (core0_follow24_later_first_group) begin
            total = $signed({{6{core0_grid0_machine_lane3_load_sums3_group_sum[17]}}, core0_grid0_machine_lane3_load_sums3_group_sum});
        end
        else begin
            total = $signed(core0_grid0_machine_lane3_load_sums3_running[core0_follow24_later_fold[0]]) + $signed({{6{core0_grid0_machine_lane3_load_sums3_group_sum[17]}}, core0_grid0_machine_lane3_load_sums3_group_sum});
        end
        core0_grid0_machine_lane3_load_sums3_running[core0_follow24_later_fold[0]] <= total;
        core0_grid0_machine_lane3_load_sums3_latest <= total;
    end
    core0_grid0_machine_lane3_load_sums3_write <= core0_follow24_delay113_target && core0_follow24_later_last_group;
end

always @(posedge aclk) begin: core0_grid0_machine_lane3_rectify
    core0_grid0_machine_lane3_excess <= $signed({{6{core0_grid0_machine_lane3_load[23]}}, core0_grid0_machine_lane3_load}) - $signed({core0_makespan[28], core0_makespan});
    core0_grid0_machine_lane3_active <= (core0_follow5_delay94_target && (core0_follow5_later_machines_left > 5'sd3)) && (!core0_sequencer0_control_priming);
    core0_grid0_machine_lane3_saturated <= 2'sd0;
    if ((!core0_grid0_machine_lane3_active) || (core0_grid0_machine_lane3_excess < 30'sd0)) begin
        core0_grid0_machine_lane3_terms_overload <= 27'sd0;
    end
    else if ($signed(core0_grid0_machine_lane3_excess[29:26]) != 4'sd0) begin
        core0_grid0_machine_lane3_terms_overload <= 27'sh3ffffff;
        if (core0_follow6_later_first_group) begin
            core0_grid0_machine_lane3_saturated <= 2'sd1;
        end
    end
    else begin
        core0_grid0_machine_lane3_terms_overload <= $signed(core0_grid0_machine_lane3_excess[26:0]);
    end
end

always @(posedge aclk) begin: core0_grid0_machine_lane3_break_ties
    if (core0_sequencer0_control_priming || (!core0_follow10_delay99_target)) begin
        core0_grid0_machine_lane3_terms_tie <= 15'sd0;
    end
    else if (core0_follow10_later_first_fold) begin
        core0_grid0_machine_lane3_terms_tie <= core0_grid0_multiples0__multiple3_multiple;
    end
    else begin
        core0_grid0_machine_lane3_terms_tie <= core0_grid0_machine_lane3_terms_tie + core0_grid0_multiples0__multiple8_multiple;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_ram14_access
    if (core0_grid0_neuron_lane3_write) begin
        core0_grid0_neuron_lane3_ram14_words[core0_grid0_neuron_lane3_write_at[5:0]] <= core0_grid0_neuron_lane3_written;
    end
    core0_grid0_neuron_lane3_ram14_fetched <= $signed(core0_grid0_neuron_lane3_ram14_words[core0_grid0_read_at[5:0]]);
    core0_host_reads0_pick_in_stages1_pick1_pick9_pick13_pick14_only <= core0_grid0_neuron_lane3_ram14_fetched;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_ram15_access
    if (core0_follow20_delay109_target) begin
        core0_grid0_neuron_lane3_ram15_words[core0_follow20_later_word[5:0]] <= core0_grid0_neuron_lane3_ram15_written;
    end
    core0_grid0_neuron_lane3_ram15_fetched <= $signed(core0_grid0_neuron_lane3_ram15_words[core0_grid0_read_at[5:0]]);
    core0_host_reads0_pick_in_stages3_pick34_pick42_pick46_pick47_only <= core0_grid0_neuron_lane3_ram15_fetched;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_gate12_copy
    if (core0_grid0_neuron_lane3_updating) begin
        core0_grid0_neuron_lane3_neuron_update3_leak <= core0_grid0_neuron_lane0_neuron_update0_gate0_source;
    end
    else begin
        core0_grid0_neuron_lane3_neuron_update3_leak <= 17'sd0;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_gate13_copy
    if (core0_grid0_neuron_lane3_updating) begin
        core0_grid0_neuron_lane3_neuron_update3_own <= core0_grid0_neuron_lane0_neuron_update0_gate1_source;
    end
    else begin
        core0_grid0_neuron_lane3_neuron_update3_own <= 31'sd0;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_gate14_copy
    if (core0_grid0_neuron_lane3_updating) begin
        core0_grid0_neuron_lane3_neuron_update3_pull <= core0_grid0_neuron_lane0_neuron_update0_gate2_source;
    end
    else begin
        core0_grid0_neuron_lane3_neuron_update3_pull <= 29'sd0;
    end
end

assign core0_grid0_neuron_lane3_neuron_update3_multiply13__cut13_low = {1'd0, core0_host_reads0_pick_in_stages1_pick1_pick9_pick13_pick14_only[16:0]};
assign core0_grid0_neuron_lane3_neuron_update3_multiply13__cut13_high = $signed(core0_host_reads0_pick_in_stages1_pick1_pick9_pick13_pick14_only[23:17]);

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply13__roomy_partial29_relay58_kept_copy
    core0_grid0_neuron_lane3_neuron_update3_multiply13__roomy_partial29_own_a <= core0_grid0_neuron_lane3_neuron_update3_leak;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply13__roomy_partial29_relay59_kept_copy
    core0_grid0_neuron_lane3_neuron_update3_multiply13__roomy_partial29_own_b <= core0_grid0_neuron_lane3_neuron_update3_multiply13__cut13_low;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply13__roomy_partial29__partial29_times
    core0_grid0_neuron_lane3_neuron_update3_multiply13__roomy_partial29_early <= core0_grid0_neuron_lane3_neuron_update3_multiply13__roomy_partial29_own_a * core0_grid0_neuron_lane3_neuron_update3_multiply13__roomy_partial29_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply13__roomy_partial29_delay396_shift
    core0_grid0_neuron_lane3_neuron_update3_multiply13__roomy_partial29_product <= core0_grid0_neuron_lane3_neuron_update3_multiply13__roomy_partial29_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply13__roomy_partial30_relay60_kept_copy
    core0_grid0_neuron_lane3_neuron_update3_multiply13__roomy_partial30_own_a <= core0_grid0_neuron_lane3_neuron_update3_leak;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply13__roomy_partial30_relay61_kept_copy
    core0_grid0_neuron_lane3_neuron_update3_multiply13__roomy_partial30_own_b <= core0_grid0_neuron_lane3_neuron_update3_multiply13__cut13_high;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply13__roomy_partial30__partial30_times
    core0_grid0_neuron_lane3_neuron_update3_multiply13__roomy_partial30_early <= core0_grid0_neuron_lane3_neuron_update3_multiply13__roomy_partial30_own_a * core0_grid0_neuron_lane3_neuron_update3_multiply13__roomy_partial30_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply13__roomy_partial30_delay397_shift
    core0_grid0_neuron_lane3_neuron_update3_multiply13__roomy_partial30_product <= core0_grid0_neuron_lane3_neuron_update3_multiply13__roomy_partial30_early;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply13__add_and_round13_add
    reg signed [40-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [40-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [15:0]
    half = 40'sd1;
    half = $signed({half[23], half[23:0], 15'd0});
    exact = (((($signed({{6{core0_grid0_neuron_lane3_neuron_update3_multiply13__roomy_partial29_product[33]}}, core0_grid0_neuron_lane3_neuron_update3_multiply13__roomy_partial29_product}) + $signed({core0_grid0_neuron_lane3_neuron_update3_multiply13__roomy_partial30_product, 17'd0})) + 40'sd0) + 40'sd0) << 0) + half;
    core0_grid0_neuron_lane3_neuron_update3_leaked <= $signed(exact[39:16]);
end

assign core0_grid0_neuron_lane3_neuron_update3_multiply14__cut14_low = {1'd0, core0_grid0_neuron_lane3_neuron_update3_own[16:0]};
assign core0_grid0_neuron_lane3_neuron_update3_multiply14__cut14_high = $signed(core0_grid0_neuron_lane3_neuron_update3_own[30:17]);

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply14__roomy_partial31_relay62_kept_copy
    core0_grid0_neuron_lane3_neuron_update3_multiply14__roomy_partial31_own_a <= core0_grid0_neuron_lane3_neuron_update3_multiply14__cut14_low;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply14__roomy_partial31_relay63_kept_copy
    core0_grid0_neuron_lane3_neuron_update3_multiply14__roomy_partial31_own_b <= core0_host_reads0_pick_in_stages3_pick34_pick42_pick46_pick47_only;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply14__roomy_partial31__partial31_times
    core0_grid0_neuron_lane3_neuron_update3_multiply14__roomy_partial31_early <= core0_grid0_neuron_lane3_neuron_update3_multiply14__roomy_partial31_own_a * core0_grid0_neuron_lane3_neuron_update3_multiply14__roomy_partial31_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply14__roomy_partial31_delay398_shift
    core0_grid0_neuron_lane3_neuron_update3_multiply14__roomy_partial31_product <= core0_grid0_neuron_lane3_neuron_update3_multiply14__roomy_partial31_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply14__roomy_partial32_relay64_kept_copy
    core0_grid0_neuron_lane3_neuron_update3_multiply14__roomy_partial32_own_a <= core0_grid0_neuron_lane3_neuron_update3_multiply14__cut14_high;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply14__roomy_partial32_relay65_kept_copy
    core0_grid0_neuron_lane3_neuron_update3_multiply14__roomy_partial32_own_b <= core0_host_reads0_pick_in_stages3_pick34_pick42_pick46_pick47_only;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply14__roomy_partial32__partial32_times
    core0_grid0_neuron_lane3_neuron_update3_multiply14__roomy_partial32_early <= core0_grid0_neuron_lane3_neuron_update3_multiply14__roomy_partial32_own_a * core0_grid0_neuron_lane3_neuron_update3_multiply14__roomy_partial32_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply14__roomy_partial32_delay399_shift
    core0_grid0_neuron_lane3_neuron_update3_multiply14__roomy_partial32_product <= core0_grid0_neuron_lane3_neuron_update3_multiply14__roomy_partial32_early;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply14__add_and_round14_add
    reg signed [43-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [43-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [11:0]
    half = 43'sd1;
    half = $signed({half[30], half[30:0], 11'd0});
    exact = (((($signed({{13{core0_grid0_neuron_lane3_neuron_update3_multiply14__roomy_partial31_product[29]}}, core0_grid0_neuron_lane3_neuron_update3_multiply14__roomy_partial31_product}) + $signed({core0_grid0_neuron_lane3_neuron_update3_multiply14__roomy_partial32_product, 17'd0})) + 43'sd0) + 43'sd0) << 0) + half;
    core0_grid0_neuron_lane3_neuron_update3_fed_back <= $signed(exact[42:12]);
end

assign core0_grid0_neuron_lane3_neuron_update3_multiply15__cut15_low = {1'd0, core0_grid0_neuron_lane3_neuron_update3_pull[16:0]};
assign core0_grid0_neuron_lane3_neuron_update3_multiply15__cut15_high = $signed(core0_grid0_neuron_lane3_neuron_update3_pull[28:17]);

assign core0_grid0_neuron_lane3_neuron_update3_multiply15__cut16_low = {1'd0, core0_grid0_machine_lane3_terms_overload[16:0]};
assign core0_grid0_neuron_lane3_neuron_update3_multiply15__cut16_high = $signed(core0_grid0_machine_lane3_terms_overload[26:17]);

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial33_relay66_kept_copy
    core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial33_own_a <= core0_grid0_neuron_lane3_neuron_update3_multiply15__cut15_low;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial33_relay67_kept_copy
    core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial33_own_b <= core0_grid0_neuron_lane3_neuron_update3_multiply15__cut16_low;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial33__partial33_times
    core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial33_early <= core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial33_own_a * core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial33_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial33_delay400_shift
    core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial33_product <= core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial33_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial34_relay68_kept_copy
    core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial34_own_a <= core0_grid0_neuron_lane3_neuron_update3_multiply15__cut15_low;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial34_relay69_kept_copy
    core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial34_own_b <= core0_grid0_neuron_lane3_neuron_update3_multiply15__cut16_high;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial34__partial34_times
    core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial34_early <= core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial34_own_a * core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial34_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial34_delay401_shift
    core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial34_product <= core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial34_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial35_relay70_kept_copy
    core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial35_own_a <= core0_grid0_neuron_lane3_neuron_update3_multiply15__cut15_high;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial35_relay71_kept_copy
    core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial35_own_b <= core0_grid0_neuron_lane3_neuron_update3_multiply15__cut16_low;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial35__partial35_times
    core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial35_early <= core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial35_own_a * core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial35_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial35_delay402_shift
    core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial35_product <= core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial35_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial36_relay72_kept_copy
    core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial36_own_a <= core0_grid0_neuron_lane3_neuron_update3_multiply15__cut15_high;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial36_relay73_kept_copy
    core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial36_own_b <= core0_grid0_neuron_lane3_neuron_update3_multiply15__cut16_high;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial36__partial36_times
    core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial36_early <= core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial36_own_a * core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial36_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial36_delay403_shift
    core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial36_product <= core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial36_early;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_multiply15__add_and_round15_add
    reg signed [55-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [55-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [15:0]
    half = 55'sd1;
    half = $signed({half[38], half[38:0], 15'd0});
    exact = (((($signed({{20{core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial33_product[34]}}, core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial33_product}) + $signed({{11{core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial34_product[26]}}, core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial34_product, 17'd0})) + $signed({{9{core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial35_product[28]}}, core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial35_product, 17'd0})) + $signed({core0_grid0_neuron_lane3_neuron_update3_multiply15__roomy_partial36_product, 34'd0})) << 0) + half;
    core0_grid0_neuron_lane3_neuron_update3_pushed <= $signed(exact[54:16]);
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_delay404_delay405_delay406_shift
    core0_grid0_neuron_lane3_neuron_update3_delay404_delay405_halfway <= core0_host_reads0_pick_in_stages1_pick1_pick9_pick13_pick14_only;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_delay404_delay405_delay407_shift
    core0_grid0_neuron_lane3_neuron_update3_delay404_halfway <= core0_grid0_neuron_lane3_neuron_update3_delay404_delay405_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_delay404_delay408_delay409_shift
    core0_grid0_neuron_lane3_neuron_update3_delay404_delay408_halfway <= core0_grid0_neuron_lane3_neuron_update3_delay404_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_delay404_delay408_delay410_shift
    core0_grid0_neuron_lane3_neuron_update3_held <= core0_grid0_neuron_lane3_neuron_update3_delay404_delay408_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_delay411_delay412_delay413_shift
    core0_grid0_neuron_lane3_neuron_update3_delay411_delay412_halfway <= core0_grid0_neuron_lane3_updating;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_delay411_delay412_delay414_shift
    core0_grid0_neuron_lane3_neuron_update3_delay411_halfway <= core0_grid0_neuron_lane3_neuron_update3_delay411_delay412_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_delay411_delay415_delay416_shift
    core0_grid0_neuron_lane3_neuron_update3_delay411_delay415_halfway <= core0_grid0_neuron_lane3_neuron_update3_delay411_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_delay411_delay415_delay417_delay418_shift
    core0_grid0_neuron_lane3_neuron_update3_delay411_delay415_delay417_halfway <= core0_grid0_neuron_lane3_neuron_update3_delay411_delay415_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_delay411_delay415_delay417_delay419_shift
    core0_grid0_neuron_lane3_neuron_update3_driving <= core0_grid0_neuron_lane3_neuron_update3_delay411_delay415_delay417_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_add
    core0_grid0_neuron_lane3_neuron_update3_kept <= ($signed({core0_grid0_neuron_lane3_neuron_update3_held[23], core0_grid0_neuron_lane3_neuron_update3_held}) - $signed({core0_grid0_neuron_lane3_neuron_update3_leaked[23], core0_grid0_neuron_lane3_neuron_update3_leaked})) - $signed({{10{core0_grid0_machine_lane3_terms_tie[14]}}, core0_grid0_machine_lane3_terms_tie});
    if (core0_grid0_neuron_lane3_neuron_update3_driving) begin
        core0_grid0_neuron_lane3_neuron_update3_drive <= ($signed({{10{core0_grid0_neuron_lane3_neuron_update3_fed_back[30]}}, core0_grid0_neuron_lane3_neuron_update3_fed_back}) - $signed({{2{core0_grid0_neuron_lane3_neuron_update3_pushed[38]}}, core0_grid0_neuron_lane3_neuron_update3_pushed})) - $signed({core0_grid0_neuron_lane0_neuron_update0_job_bias[39], core0_grid0_neuron_lane0_neuron_update0_job_bias});
    end
    else begin
        core0_grid0_neuron_lane3_neuron_update3_drive <= 41'sd0;
    end
    core0_grid0_neuron_lane3_neuron_update3_moved <= $signed({{16{core0_grid0_neuron_lane3_neuron_update3_kept[24]}}, core0_grid0_neuron_lane3_neuron_update3_kept}) + core0_grid0_neuron_lane3_neuron_update3_drive;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_neuron_update3_clamp
    core0_grid0_neuron_lane3_neuron_update3_floor <= -core0_grid0_neuron_lane0_settings_state_limit;
    if (core0_grid0_neuron_lane3_neuron_update3_moved > $signed({{17{core0_grid0_neuron_lane0_settings_state_limit[23]}}, core0_grid0_neuron_lane0_settings_state_limit})) begin
        core0_grid0_neuron_lane3_new_state <= core0_grid0_neuron_lane0_settings_state_limit;
        core0_grid0_neuron_lane3_clamped <= 1'd1;
    end
    else if (core0_grid0_neuron_lane3_neuron_update3_moved < $signed({{17{core0_grid0_neuron_lane3_neuron_update3_floor[23]}}, core0_grid0_neuron_lane3_neuron_update3_floor})) begin
        core0_grid0_neuron_lane3_new_state <= core0_grid0_neuron_lane3_neuron_update3_floor;
        core0_grid0_neuron_lane3_clamped <= 1'd1;
    end
    else begin
        core0_grid0_neuron_lane3_new_state <= $signed(core0_grid0_neuron_lane3_neuron_update3_moved[23:0]);
        core0_grid0_neuron_lane3_clamped <= 1'd0;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_sigmoid3_fold_over
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [25-1:0] distance; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [3:0]
    if (core0_grid0_neuron_lane3_new_state < 24'sd0) begin
        distance = -$signed({core0_grid0_neuron_lane3_new_state[23], core0_grid0_neuron_lane3_new_state});
    end
    else begin
        distance = $signed({core0_grid0_neuron_lane3_new_state[23], core0_grid0_neuron_lane3_new_state});
    end
    if ($signed(distance[24:20]) != 5'sd0) begin
        core0_grid0_neuron_lane3_sigmoid3_place <= 16'shffff;
    end
    else begin
        core0_grid0_neuron_lane3_sigmoid3_place <= $signed(distance[19:4]);
    end
    core0_grid0_neuron_lane3_sigmoid3_negative <= core0_grid0_neuron_lane3_new_state < 24'sd0;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_sigmoid3_look_up
    case (core0_grid0_neuron_lane3_sigmoid3_place[15:9])
        0: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh100800;
        1: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'shfe880;
        2: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'shfa8ff;
        3: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'shf497c;
        4: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'shec9f6;
        5: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'she4a6c;
        6: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'shdaade;
        7: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'shceb4b;
        8: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'shc4bb2;
        9: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'shb8c14;
        10: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'shaac70;
        11: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sha0cc5;
        12: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh92d15;
        13: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh88d5e;
        14: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh7ada2;
        15: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh72ddf;
        16: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh66e18;
        17: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh5ce4b;
        18: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh54e79;
        19: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh4cea3;
        20: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh44ec9;
        21: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh3eeeb;
        22: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh36f0a;
        23: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh32f25;
        24: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh2cf3e;
        25: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh26f54;
        26: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh22f67;
        27: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh20f78;
        28: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1cf88;
        29: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh18f96;
        30: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh16fa2;
        31: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh12fad;
        32: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh12fb6;
        33: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'shefbf;
        34: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'shefc6;
        35: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'shcfcd;
        36: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'shafd3;
        37: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'shafd8;
        38: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh8fdd;
        39: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh8fe1;
        40: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh6fe5;
        41: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh6fe8;
        42: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh4feb;
        43: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh4fed;
        44: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh4fef;
        45: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh4ff1;
        46: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh4ff3;
        47: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh2ff5;
        48: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh2ff6;
        49: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh2ff7;
        50: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh2ff8;
        51: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh2ff9;
        52: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh2ffa;
        53: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sd4091;
        54: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh2ffb;
        55: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sd4092;
        56: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh2ffc;
        57: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sd4093;
        58: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sd4093;
        59: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh2ffd;
        60: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sd4094;
        61: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sd4094;
        62: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sd4094;
        63: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh2ffe;
        64: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sd4095;
        65: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sd4095;
        66: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sd4095;
        67: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sd4095;
        68: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sd4095;
        69: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sd4095;
        70: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sd4095;
        71: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sd4095;
        72: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh2fff;
        73: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        74: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        75: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        76: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        77: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        78: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        79: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        80: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        81: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        82: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        83: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        84: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        85: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        86: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        87: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        88: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        89: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        90: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        91: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        92: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        93: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        94: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        95: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        96: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        97: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        98: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        99: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        100: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        101: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        102: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        103: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        104: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        105: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        106: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        107: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        108: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        109: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        110: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        111: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        112: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        113: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        114: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        115: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        116: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        117: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        118: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        119: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        120: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        121: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        122: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        123: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        124: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        125: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        126: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
        default: core0_grid0_neuron_lane3_sigmoid3_fetched <= 21'sh1000;
    endcase
    core0_grid0_neuron_lane3_sigmoid3_chord <= core0_grid0_neuron_lane3_sigmoid3_fetched;
    core0_grid0_neuron_lane3_sigmoid3_early_offset <= {1'd0, core0_grid0_neuron_lane3_sigmoid3_place[8:0]};
    core0_grid0_neuron_lane3_sigmoid3_offset <= core0_grid0_neuron_lane3_sigmoid3_early_offset;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_sigmoid3_interpolate
    reg signed [9-1:0] slope;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [23-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [8:0]
    slope = {1'd0, core0_grid0_neuron_lane3_sigmoid3_chord[20:13]};
    core0_grid0_neuron_lane3_sigmoid3_base <= {1'd0, core0_grid0_neuron_lane3_sigmoid3_chord[12:0]};
    core0_grid0_neuron_lane3_sigmoid3_rise <= slope * core0_grid0_neuron_lane3_sigmoid3_offset;
    exact = ($signed({core0_grid0_neuron_lane3_sigmoid3_base, 9'd0}) | 23'sd256) + $signed({{5{core0_grid0_neuron_lane3_sigmoid3_rise[17]}}, core0_grid0_neuron_lane3_sigmoid3_rise});
    core0_grid0_neuron_lane3_sigmoid3_upper_half <= $signed(exact[22:9]);
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_sigmoid3_mirror
    if (!core0_grid0_neuron_lane3_sigmoid3_was_active) begin
        core0_grid0_neuron_lane3_ram15_written <= 14'sd0;
    end
    else if (core0_grid0_neuron_lane3_sigmoid3_was_negative) begin
        core0_grid0_neuron_lane3_ram15_written <= 14'sh1000 - core0_grid0_neuron_lane3_sigmoid3_upper_half;
    end
    else begin
        core0_grid0_neuron_lane3_ram15_written <= core0_grid0_neuron_lane3_sigmoid3_upper_half;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_sigmoid3_delay420_delay421_delay422_shift
    core0_grid0_neuron_lane3_sigmoid3_delay420_delay421_halfway <= core0_grid0_neuron_lane3_sigmoid3_negative;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_sigmoid3_delay420_delay421_delay423_shift
    core0_grid0_neuron_lane3_sigmoid3_delay420_halfway <= core0_grid0_neuron_lane3_sigmoid3_delay420_delay421_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_sigmoid3_delay420_delay424_delay425_shift
    core0_grid0_neuron_lane3_sigmoid3_delay420_delay424_halfway <= core0_grid0_neuron_lane3_sigmoid3_delay420_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_sigmoid3_delay420_delay424_delay426_shift
    core0_grid0_neuron_lane3_sigmoid3_was_negative <= core0_grid0_neuron_lane3_sigmoid3_delay420_delay424_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_sigmoid3_delay427_delay428_delay429_shift
    core0_grid0_neuron_lane3_sigmoid3_delay427_delay428_halfway <= core0_grid0_neuron_lane3_active;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_sigmoid3_delay427_delay428_delay430_shift
    core0_grid0_neuron_lane3_sigmoid3_delay427_halfway <= core0_grid0_neuron_lane3_sigmoid3_delay427_delay428_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_sigmoid3_delay427_delay431_delay432_shift
    core0_grid0_neuron_lane3_sigmoid3_delay427_delay431_halfway <= core0_grid0_neuron_lane3_sigmoid3_delay427_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_sigmoid3_delay427_delay431_delay433_delay434_shift
    core0_grid0_neuron_lane3_sigmoid3_delay427_delay431_delay433_halfway <= core0_grid0_neuron_lane3_sigmoid3_delay427_delay431_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_sigmoid3_delay427_delay431_delay433_delay435_shift
    core0_grid0_neuron_lane3_sigmoid3_was_active <= core0_grid0_neuron_lane3_sigmoid3_delay427_delay431_delay433_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_delay436_delay437_delay438_delay439_shift
    core0_grid0_neuron_lane3_delay436_delay437_delay438_halfway <= core0_grid0_neuron_lane3_entering;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_delay436_delay437_delay438_delay440_shift
    core0_grid0_neuron_lane3_delay436_delay437_halfway <= core0_grid0_neuron_lane3_delay436_delay437_delay438_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_delay436_delay437_delay441_delay442_shift
    core0_grid0_neuron_lane3_delay436_delay437_delay441_halfway <= core0_grid0_neuron_lane3_delay436_delay437_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_delay436_delay437_delay441_delay443_shift
    core0_grid0_neuron_lane3_delay436_halfway <= core0_grid0_neuron_lane3_delay436_delay437_delay441_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_delay436_delay444_delay445_delay446_shift
    core0_grid0_neuron_lane3_delay436_delay444_delay445_halfway <= core0_grid0_neuron_lane3_delay436_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_delay436_delay444_delay445_delay447_shift
    core0_grid0_neuron_lane3_delay436_delay444_halfway <= core0_grid0_neuron_lane3_delay436_delay444_delay445_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_delay436_delay444_delay448_delay449_shift
    core0_grid0_neuron_lane3_delay436_delay444_delay448_halfway <= core0_grid0_neuron_lane3_delay436_delay444_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_delay436_delay444_delay448_delay450_shift
    core0_grid0_neuron_lane3_active <= core0_grid0_neuron_lane3_delay436_delay444_delay448_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_delay451_delay452_delay453_shift
    core0_grid0_neuron_lane3_delay451_delay452_halfway <= core0_grid0_neuron_lane3_active;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_delay451_delay452_delay454_shift
    core0_grid0_neuron_lane3_delay451_halfway <= core0_grid0_neuron_lane3_delay451_delay452_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_delay451_delay455_delay456_shift
    core0_grid0_neuron_lane3_delay451_delay455_halfway <= core0_grid0_neuron_lane3_delay451_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_delay451_delay455_delay457_delay458_shift
    core0_grid0_neuron_lane3_delay451_delay455_delay457_halfway <= core0_grid0_neuron_lane3_delay451_delay455_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_delay451_delay455_delay457_delay459_shift
    core0_grid0_neuron_lane3_leaving <= core0_grid0_neuron_lane3_delay451_delay455_delay457_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_gate15_copy
    if (core0_grid0_neuron_lane3_leaving) begin
        core0_grid0_neuron_lane3_duration <= core0_grid0_neuron_lane0_gate3_source;
    end
    else begin
        core0_grid0_neuron_lane3_duration <= 17'sd0;
    end
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane3_multiply16__roomy_partial37_relay74_kept_copy
    core0_grid0_neuron_lane3_multiply16__roomy_partial37_own_a <= core0_grid0_neuron_lane3_duration;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane3_multiply16__roomy_partial37_relay75_kept_copy
    core0_grid0_neuron_lane3_multiply16__roomy_partial37_own_b <= core0_grid0_neuron_lane3_ram15_written;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_multiply16__roomy_partial37__partial37_times
    core0_grid0_neuron_lane3_multiply16__roomy_partial37_early <= core0_grid0_neuron_lane3_multiply16__roomy_partial37_own_a * core0_grid0_neuron_lane3_multiply16__roomy_partial37_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_multiply16__roomy_partial37_delay460_shift
    core0_grid0_neuron_lane3_multiply16__roomy_partial37_product <= core0_grid0_neuron_lane3_multiply16__roomy_partial37_early;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_multiply16__add_and_round16_add
    reg signed [30-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [30-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [11:0]
    half = 30'sd1;
    half = $signed({half[17], half[17:0], 11'd0});
    exact = (((($signed({core0_grid0_neuron_lane3_multiply16__roomy_partial37_product[28], core0_grid0_neuron_lane3_multiply16__roomy_partial37_product}) + 30'sd0) + 30'sd0) + 30'sd0) << 0) + half;
    core0_grid0_machine_lane3_load_sums3_adder_tree3_delay395_source <= $signed(exact[29:12]);
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_delay461_delay462_delay463_shift
    core0_grid0_neuron_lane3_delay461_delay462_halfway <= core0_grid0_neuron_lane3_on;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_delay461_delay462_delay464_shift
    core0_grid0_neuron_lane3_delay461_halfway <= core0_grid0_neuron_lane3_delay461_delay462_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_delay461_delay465_delay466_shift
    core0_grid0_neuron_lane3_delay461_delay465_halfway <= core0_grid0_neuron_lane3_delay461_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_delay461_delay465_delay467_delay468_shift
    core0_grid0_neuron_lane3_delay461_delay465_delay467_halfway <= core0_grid0_neuron_lane3_delay461_delay465_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_delay461_delay465_delay467_delay469_shift
    core0_grid0_neuron_lane3_delay461_target <= core0_grid0_neuron_lane3_delay461_delay465_delay467_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_delay470_delay471_delay472_shift
    core0_grid0_neuron_lane3_delay470_delay471_halfway <= core0_grid0_neuron_lane3_soft;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_delay470_delay471_delay473_shift
    core0_grid0_neuron_lane3_delay470_halfway <= core0_grid0_neuron_lane3_delay470_delay471_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_delay470_delay474_delay475_shift
    core0_grid0_neuron_lane3_delay470_delay474_halfway <= core0_grid0_neuron_lane3_delay470_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_delay470_delay474_delay476_delay477_shift
    core0_grid0_neuron_lane3_delay470_delay474_delay476_halfway <= core0_grid0_neuron_lane3_delay470_delay474_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_delay470_delay474_delay476_delay478_shift
    core0_grid0_neuron_lane3_delay470_target <= core0_grid0_neuron_lane3_delay470_delay474_delay476_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_delay479_delay480_delay481_shift
    core0_grid0_neuron_lane3_delay479_delay480_halfway <= core0_grid0_neuron_lane3_saturated;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_delay479_delay480_delay482_shift
    core0_grid0_neuron_lane3_delay479_halfway <= core0_grid0_neuron_lane3_delay479_delay480_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_delay479_delay483_delay484_shift
    core0_grid0_neuron_lane3_delay479_delay483_halfway <= core0_grid0_neuron_lane3_delay479_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_delay479_delay483_delay485_delay486_shift
    core0_grid0_neuron_lane3_delay479_delay483_delay485_halfway <= core0_grid0_neuron_lane3_delay479_delay483_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_delay479_delay483_delay485_delay487_shift
    core0_grid0_neuron_lane3_delay479_target <= core0_grid0_neuron_lane3_delay479_delay483_delay485_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_enter
    reg present;
    present = 1'd0;
    present = (core0_follow5_delay94_target && (core0_follow5_later_jobs_left > 8'sd0)) && (core0_follow5_later_machines_left > 5'sd3);
    core0_grid0_neuron_lane3_entering <= present;
    core0_grid0_neuron_lane3_updating <= present && (!core0_sequencer0_control_priming);
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_write_back
    if (core0_seed_write) begin
        core0_grid0_neuron_lane3_write <= (core0_find_place0_place_machine_lane == 3'd3) && (core0_host_reads0_delay29_source == 1'd0);
        core0_grid0_neuron_lane3_write_at <= core0_find_place0_place_word;
        core0_grid0_neuron_lane3_written <= core0_seed_state;
    end
    else begin
        core0_grid0_neuron_lane3_write <= core0_grid0_neuron_lane3_active;
        core0_grid0_neuron_lane3_write_at <= core0_follow14_later_word;
        core0_grid0_neuron_lane3_written <= core0_grid0_neuron_lane3_new_state;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane3_judge
    core0_grid0_neuron_lane3_low_margin <= -core0_grid0_neuron_lane0_settings_margin;
    core0_grid0_neuron_lane3_on <= 2'sd0;
    core0_grid0_neuron_lane3_soft <= 2'sd0;
    core0_grid0_neuron_lane3_saturated <= 2'sd0;
    if (core0_grid0_neuron_lane3_active) begin
        if (core0_grid0_neuron_lane3_new_state >= 24'sd0) begin
            core0_grid0_neuron_lane3_on <= 2'sd1;
        end
        if ((core0_grid0_neuron_lane3_new_state < core0_grid0_neuron_lane0_settings_margin) && (core0_grid0_neuron_lane3_new_state > core0_grid0_neuron_lane3_low_margin)) begin
            core0_grid0_neuron_lane3_soft <= 2'sd1;
        end
        if ((core0_grid0_neuron_lane3_clamped && (!core0_sequencer0_control_priming)) && (core0_grid0_neuron_lane0_settings_state_limit == 24'sh7fffff)) begin
            core0_grid0_neuron_lane3_saturated <= 2'sd1;
        end
    end
end

assign core0_grid0_machine_lane4_load_sums4_group_sum = core0_grid0_machine_lane4_load_sums4_adder_tree4_delay488_source;

always @(posedge aclk) begin: core0_grid0_machine_lane4_load_sums4_ram16_access
    if (core0_grid0_machine_lane4_load_sums4_write) begin
        core0_grid0_machine_lane4_load_sums4_ram16_words[core0_follow25_later_fold[0]] <= core0_grid0_machine_lane4_load_sums4_latest;
    end
    core0_grid0_machine_lane4_load_sums4_ram16_fetched <= $signed(core0_grid0_machine_lane4_load_sums4_ram16_words[core0_follow3_later_fold[0]]);
    core0_grid0_machine_lane4_load <= core0_grid0_machine_lane4_load_sums4_ram16_fetched;
end

always @(posedge aclk) begin: core0_grid0_machine_lane4_load_sums4_add
    reg signed [24-1:0] total;
    if (core0_follow24_delay113_target) begin
        if (core0_follow24_later_first_group) begin
            total = $signed({{6{core0_grid0_machine_lane4_load_sums4_group_sum[17]}}, core0_grid0_machine_lane4_load_sums4_group_sum});
        end
        else begin
            total = $signed(core0_grid0_machine_lane4_load_sums4_running[core0_follow24_later_fold[0]]) + $signed({{6{core0_grid0_machine_lane4_load_sums4_group_sum[17]}}, core0_grid0_machine_lane4_load_sums4_group_sum});
        end
        core0_grid0_machine_lane4_load_sums4_running[core0_follow24_later_fold[0]] <= total;
        core0_grid0_machine_lane4_load_sums4_latest <= total;
    end
    core0_grid0_machine_lane4_load_sums4_write <= core0_follow24_delay113_target && core0_follow24_later_last_group;
end

always @(posedge aclk) begin: core0_grid0_machine_lane4_rectify
    core0_grid0_machine_lane4_excess <= $signed({{6{core0_grid0_machine_lane4_load[23]}}, core0_grid0_machine_lane4_load}) - $signed({core0_makespan[28], core0_makespan});
    core0_grid0_machine_lane4_active <= (core0_follow5_delay94_target && (core0_follow5_later_machines_left > 5'sd4)) && (!core0_sequencer0_control_priming);
    core0_grid0_machine_lane4_saturated <= 2'sd0;
    if ((!core0_grid0_machine_lane4_active) || (core0_grid0_machine_lane4_excess < 30'sd0)) begin
        core0_grid0_machine_lane4_terms_overload <= 27'sd0;
    end
    else if ($signed(core0_grid0_machine_lane4_excess[29:26]) != 4'sd0) begin
        core0_grid0_machine_lane4_terms_overload <= 27'sh3ffffff;
        if (core0_follow6_later_first_group) begin
            core0_grid0_machine_lane4_saturated <= 2'sd1;
        end
    end
    else begin
        core0_grid0_machine_lane4_terms_overload <= $signed(core0_grid0_machine_lane4_excess[26:0]);
    end
end

always @(posedge aclk) begin: core0_grid0_machine_lane4_break_ties
    if (core0_sequencer0_control_priming || (!core0_follow10_delay99_target)) begin
        core0_grid0_machine_lane4_terms_tie <= 15'sd0;
    end
    else if (core0_follow10_later_first_fold) begin
        core0_grid0_machine_lane4_terms_tie <= core0_grid0_multiples0__multiple4_multiple;
    end
    else begin
        core0_grid0_machine_lane4_terms_tie <= core0_grid0_machine_lane4_terms_tie + core0_grid0_multiples0__multiple8_multiple;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_ram17_access
    if (core0_grid0_neuron_lane4_write) begin
        core0_grid0_neuron_lane4_ram17_words[core0_grid0_neuron_lane4_write_at[5:0]] <= core0_grid0_neuron_lane4_written;
    end
    core0_grid0_neuron_lane4_ram17_fetched <= $signed(core0_grid0_neuron_lane4_ram17_words[core0_grid0_read_at[5:0]]);
    core0_host_reads0_pick_in_stages1_pick16_pick17_pick18_pick19_only <= core0_grid0_neuron_lane4_ram17_fetched;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_ram18_access
    if (core0_follow20_delay109_target) begin
        core0_grid0_neuron_lane4_ram18_words[core0_follow20_later_word[5:0]] <= core0_grid0_neuron_lane4_ram18_written;
    end
    core0_grid0_neuron_lane4_ram18_fetched <= $signed(core0_grid0_neuron_lane4_ram18_words[core0_grid0_read_at[5:0]]);
    core0_host_reads0_pick_in_stages3_pick49_pick50_pick51_pick52_only <= core0_grid0_neuron_lane4_ram18_fetched;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_gate16_copy
    if (core0_grid0_neuron_lane4_updating) begin
        core0_grid0_neuron_lane4_neuron_update4_leak <= core0_grid0_neuron_lane0_neuron_update0_gate0_source;
    end
    else begin
        core0_grid0_neuron_lane4_neuron_update4_leak <= 17'sd0;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_gate17_copy
    if (core0_grid0_neuron_lane4_updating) begin
        core0_grid0_neuron_lane4_neuron_update4_own <= core0_grid0_neuron_lane0_neuron_update0_gate1_source;
    end
    else begin
        core0_grid0_neuron_lane4_neuron_update4_own <= 31'sd0;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_gate18_copy
    if (core0_grid0_neuron_lane4_updating) begin
        core0_grid0_neuron_lane4_neuron_update4_pull <= core0_grid0_neuron_lane0_neuron_update0_gate2_source;
    end
    else begin
        core0_grid0_neuron_lane4_neuron_update4_pull <= 29'sd0;
    end
end

assign core0_grid0_neuron_lane4_neuron_update4_multiply17__cut17_low = {1'd0, core0_host_reads0_pick_in_stages1_pick16_pick17_pick18_pick19_only[16:0]};
assign core0_grid0_neuron_lane4_neuron_update4_multiply17__cut17_high = $signed(core0_host_reads0_pick_in_stages1_pick16_pick17_pick18_pick19_only[23:17]);

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply17__roomy_partial38_relay76_kept_copy
    core0_grid0_neuron_lane4_neuron_update4_multiply17__roomy_partial38_own_a <= core0_grid0_neuron_lane4_neuron_update4_leak;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply17__roomy_partial38_relay77_kept_copy
    core0_grid0_neuron_lane4_neuron_update4_multiply17__roomy_partial38_own_b <= core0_grid0_neuron_lane4_neuron_update4_multiply17__cut17_low;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply17__roomy_partial38__partial38_times
    core0_grid0_neuron_lane4_neuron_update4_multiply17__roomy_partial38_early <= core0_grid0_neuron_lane4_neuron_update4_multiply17__roomy_partial38_own_a * core0_grid0_neuron_lane4_neuron_update4_multiply17__roomy_partial38_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply17__roomy_partial38_delay489_shift
    core0_grid0_neuron_lane4_neuron_update4_multiply17__roomy_partial38_product <= core0_grid0_neuron_lane4_neuron_update4_multiply17__roomy_partial38_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply17__roomy_partial39_relay78_kept_copy
    core0_grid0_neuron_lane4_neuron_update4_multiply17__roomy_partial39_own_a <= core0_grid0_neuron_lane4_neuron_update4_leak;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply17__roomy_partial39_relay79_kept_copy
    core0_grid0_neuron_lane4_neuron_update4_multiply17__roomy_partial39_own_b <= core0_grid0_neuron_lane4_neuron_update4_multiply17__cut17_high;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply17__roomy_partial39__partial39_times
    core0_grid0_neuron_lane4_neuron_update4_multiply17__roomy_partial39_early <= core0_grid0_neuron_lane4_neuron_update4_multiply17__roomy_partial39_own_a * core0_grid0_neuron_lane4_neuron_update4_multiply17__roomy_partial39_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply17__roomy_partial39_delay490_shift
    core0_grid0_neuron_lane4_neuron_update4_multiply17__roomy_partial39_product <= core0_grid0_neuron_lane4_neuron_update4_multiply17__roomy_partial39_early;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply17__add_and_round17_add
    reg signed [40-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [40-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [15:0]
    half = 40'sd1;
    half = $signed({half[23], half[23:0], 15'd0});
    exact = (((($signed({{6{core0_grid0_neuron_lane4_neuron_update4_multiply17__roomy_partial38_product[33]}}, core0_grid0_neuron_lane4_neuron_update4_multiply17__roomy_partial38_product}) + $signed({core0_grid0_neuron_lane4_neuron_update4_multiply17__roomy_partial39_product, 17'd0})) + 40'sd0) + 40'sd0) << 0) + half;
    core0_grid0_neuron_lane4_neuron_update4_leaked <= $signed(exact[39:16]);
end

assign core0_grid0_neuron_lane4_neuron_update4_multiply18__cut18_low = {1'd0, core0_grid0_neuron_lane4_neuron_update4_own[16:0]};
assign core0_grid0_neuron_lane4_neuron_update4_multiply18__cut18_high = $signed(core0_grid0_neuron_lane4_neuron_update4_own[30:17]);

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply18__roomy_partial40_relay80_kept_copy
    core0_grid0_neuron_lane4_neuron_update4_multiply18__roomy_partial40_own_a <= core0_grid0_neuron_lane4_neuron_update4_multiply18__cut18_low;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply18__roomy_partial40_relay81_kept_copy
    core0_grid0_neuron_lane4_neuron_update4_multiply18__roomy_partial40_own_b <= core0_host_reads0_pick_in_stages3_pick49_pick50_pick51_pick52_only;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply18__roomy_partial40__partial40_times
    core0_grid0_neuron_lane4_neuron_update4_multiply18__roomy_partial40_early <= core0_grid0_neuron_lane4_neuron_update4_multiply18__roomy_partial40_own_a * core0_grid0_neuron_lane4_neuron_update4_multiply18__roomy_partial40_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply18__roomy_partial40_delay491_shift
    core0_grid0_neuron_lane4_neuron_update4_multiply18__roomy_partial40_product <= core0_grid0_neuron_lane4_neuron_update4_multiply18__roomy_partial40_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply18__roomy_partial41_relay82_kept_copy
    core0_grid0_neuron_lane4_neuron_update4_multiply18__roomy_partial41_own_a <= core0_grid0_neuron_lane4_neuron_update4_multiply18__cut18_high;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply18__roomy_partial41_relay83_kept_copy
    core0_grid0_neuron_lane4_neuron_update4_multiply18__roomy_partial41_own_b <= core0_host_reads0_pick_in_stages3_pick49_pick50_pick51_pick52_only;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply18__roomy_partial41__partial41_times
    core0_grid0_neuron_lane4_neuron_update4_multiply18__roomy_partial41_early <= core0_grid0_neuron_lane4_neuron_update4_multiply18__roomy_partial41_own_a * core0_grid0_neuron_lane4_neuron_update4_multiply18__roomy_partial41_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply18__roomy_partial41_delay492_shift
    core0_grid0_neuron_lane4_neuron_update4_multiply18__roomy_partial41_product <= core0_grid0_neuron_lane4_neuron_update4_multiply18__roomy_partial41_early;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply18__add_and_round18_add
    reg signed [43-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [43-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [11:0]
    half = 43'sd1;
    half = $signed({half[30], half[30:0], 11'd0});
    exact = (((($signed({{13{core0_grid0_neuron_lane4_neuron_update4_multiply18__roomy_partial40_product[29]}}, core0_grid0_neuron_lane4_neuron_update4_multiply18__roomy_partial40_product}) + $signed({core0_grid0_neuron_lane4_neuron_update4_multiply18__roomy_partial41_product, 17'd0})) + 43'sd0) + 43'sd0) << 0) + half;
    core0_grid0_neuron_lane4_neuron_update4_fed_back <= $signed(exact[42:12]);
end

assign core0_grid0_neuron_lane4_neuron_update4_multiply19__cut19_low = {1'd0, core0_grid0_neuron_lane4_neuron_update4_pull[16:0]};
assign core0_grid0_neuron_lane4_neuron_update4_multiply19__cut19_high = $signed(core0_grid0_neuron_lane4_neuron_update4_pull[28:17]);

assign core0_grid0_neuron_lane4_neuron_update4_multiply19__cut20_low = {1'd0, core0_grid0_machine_lane4_terms_overload[16:0]};
assign core0_grid0_neuron_lane4_neuron_update4_multiply19__cut20_high = $signed(core0_grid0_machine_lane4_terms_overload[26:17]);

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial42_relay84_kept_copy
    core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial42_own_a <= core0_grid0_neuron_lane4_neuron_update4_multiply19__cut19_low;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial42_relay85_kept_copy
    core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial42_own_b <= core0_grid0_neuron_lane4_neuron_update4_multiply19__cut20_low;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial42__partial42_times
    core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial42_early <= core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial42_own_a * core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial42_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial42_delay493_shift
    core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial42_product <= core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial42_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial43_relay86_kept_copy
    core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial43_own_a <= core0_grid0_neuron_lane4_neuron_update4_multiply19__cut19_low;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial43_relay87_kept_copy
    core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial43_own_b <= core0_grid0_neuron_lane4_neuron_update4_multiply19__cut20_high;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial43__partial43_times
    core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial43_early <= core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial43_own_a * core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial43_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial43_delay494_shift
    core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial43_product <= core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial43_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial44_relay88_kept_copy
    core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial44_own_a <= core0_grid0_neuron_lane4_neuron_update4_multiply19__cut19_high;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial44_relay89_kept_copy
    core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial44_own_b <= core0_grid0_neuron_lane4_neuron_update4_multiply19__cut20_low;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial44__partial44_times
    core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial44_early <= core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial44_own_a * core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial44_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial44_delay495_shift
    core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial44_product <= core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial44_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial45_relay90_kept_copy
    core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial45_own_a <= core0_grid0_neuron_lane4_neuron_update4_multiply19__cut19_high;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial45_relay91_kept_copy
    core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial45_own_b <= core0_grid0_neuron_lane4_neuron_update4_multiply19__cut20_high;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial45__partial45_times
    core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial45_early <= core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial45_own_a * core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial45_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial45_delay496_shift
    core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial45_product <= core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial45_early;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_multiply19__add_and_round19_add
    reg signed [55-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [55-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [15:0]
    half = 55'sd1;
    half = $signed({half[38], half[38:0], 15'd0});
    exact = (((($signed({{20{core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial42_product[34]}}, core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial42_product}) + $signed({{11{core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial43_product[26]}}, core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial43_product, 17'd0})) + $signed({{9{core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial44_product[28]}}, core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial44_product, 17'd0})) + $signed({core0_grid0_neuron_lane4_neuron_update4_multiply19__roomy_partial45_product, 34'd0})) << 0) + half;
    core0_grid0_neuron_lane4_neuron_update4_pushed <= $signed(exact[54:16]);
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_delay497_delay498_delay499_shift
    core0_grid0_neuron_lane4_neuron_update4_delay497_delay498_halfway <= core0_host_reads0_pick_in_stages1_pick16_pick17_pick18_pick19_only;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_delay497_delay498_delay500_shift
    core0_grid0_neuron_lane4_neuron_update4_delay497_halfway <= core0_grid0_neuron_lane4_neuron_update4_delay497_delay498_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_delay497_delay501_delay502_shift
    core0_grid0_neuron_lane4_neuron_update4_delay497_delay501_halfway <= core0_grid0_neuron_lane4_neuron_update4_delay497_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_delay497_delay501_delay503_shift
    core0_grid0_neuron_lane4_neuron_update4_held <= core0_grid0_neuron_lane4_neuron_update4_delay497_delay501_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_delay504_delay505_delay506_shift
    core0_grid0_neuron_lane4_neuron_update4_delay504_delay505_halfway <= core0_grid0_neuron_lane4_updating;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_delay504_delay505_delay507_shift
    core0_grid0_neuron_lane4_neuron_update4_delay504_halfway <= core0_grid0_neuron_lane4_neuron_update4_delay504_delay505_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_delay504_delay508_delay509_shift
    core0_grid0_neuron_lane4_neuron_update4_delay504_delay508_halfway <= core0_grid0_neuron_lane4_neuron_update4_delay504_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_delay504_delay508_delay510_delay511_shift
    core0_grid0_neuron_lane4_neuron_update4_delay504_delay508_delay510_halfway <= core0_grid0_neuron_lane4_neuron_update4_delay504_delay508_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_delay504_delay508_delay510_delay512_shift
    core0_grid0_neuron_lane4_neuron_update4_driving <= core0_grid0_neuron_lane4_neuron_update4_delay504_delay508_delay510_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_add
    core0_grid0_neuron_lane4_neuron_update4_kept <= ($signed({core0_grid0_neuron_lane4_neuron_update4_held[23], core0_grid0_neuron_lane4_neuron_update4_held}) - $signed({core0_grid0_neuron_lane4_neuron_update4_leaked[23], core0_grid0_neuron_lane4_neuron_update4_leaked})) - $signed({{10{core0_grid0_machine_lane4_terms_tie[14]}}, core0_grid0_machine_lane4_terms_tie});
    if (core0_grid0_neuron_lane4_neuron_update4_driving) begin
        core0_grid0_neuron_lane4_neuron_update4_drive <= ($signed({{10{core0_grid0_neuron_lane4_neuron_update4_fed_back[30]}}, core0_grid0_neuron_lane4_neuron_update4_fed_back}) - $signed({{2{core0_grid0_neuron_lane4_neuron_update4_pushed[38]}}, core0_grid0_neuron_lane4_neuron_update4_pushed})) - $signed({core0_grid0_neuron_lane0_neuron_update0_job_bias[39], core0_grid0_neuron_lane0_neuron_update0_job_bias});
    end
    else begin
        core0_grid0_neuron_lane4_neuron_update4_drive <= 41'sd0;
    end
    core0_grid0_neuron_lane4_neuron_update4_moved <= $signed({{16{core0_grid0_neuron_lane4_neuron_update4_kept[24]}}, core0_grid0_neuron_lane4_neuron_update4_kept}) + core0_grid0_neuron_lane4_neuron_update4_drive;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_neuron_update4_clamp
    core0_grid0_neuron_lane4_neuron_update4_floor <= -core0_grid0_neuron_lane0_settings_state_limit;
    if (core0_grid0_neuron_lane4_neuron_update4_moved > $signed({{17{core0_grid0_neuron_lane0_settings_state_limit[23]}}, core0_grid0_neuron_lane0_settings_state_limit})) begin
        core0_grid0_neuron_lane4_new_state <= core0_grid0_neuron_lane0_settings_state_limit;
        core0_grid0_neuron_lane4_clamped <= 1'd1;
    end
    else if (core0_grid0_neuron_lane4_neuron_update4_moved < $signed({{17{core0_grid0_neuron_lane4_neuron_update4_floor[23]}}, core0_grid0_neuron_lane4_neuron_update4_floor})) begin
        core0_grid0_neuron_lane4_new_state <= core0_grid0_neuron_lane4_neuron_update4_floor;
        core0_grid0_neuron_lane4_clamped <= 1'd1;
    end
    else begin
        core0_grid0_neuron_lane4_new_state <= $signed(core0_grid0_neuron_lane4_neuron_update4_moved[23:0]);
        core0_grid0_neuron_lane4_clamped <= 1'd0;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_sigmoid4_fold_over
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [25-1:0] distance; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [3:0]
    if (core0_grid0_neuron_lane4_new_state < 24'sd0) begin
        distance = -$signed({core0_grid0_neuron_lane4_new_state[23], core0_grid0_neuron_lane4_new_state});
    end
    else begin
        distance = $signed({core0_grid0_neuron_lane4_new_state[23], core0_grid0_neuron_lane4_new_state});
    end
    if ($signed(distance[24:20]) != 5'sd0) begin
        core0_grid0_neuron_lane4_sigmoid4_place <= 16'shffff;
    end
    else begin
        core0_grid0_neuron_lane4_sigmoid4_place <= $signed(distance[19:4]);
    end
    core0_grid0_neuron_lane4_sigmoid4_negative <= core0_grid0_neuron_lane4_new_state < 24'sd0;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_sigmoid4_look_up
    case (core0_grid0_neuron_lane4_sigmoid4_place[15:9])
        0: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh100800;
        1: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'shfe880;
        2: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'shfa8ff;
        3: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'shf497c;
        4: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'shec9f6;
        5: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'she4a6c;
        6: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'shdaade;
        7: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'shceb4b;
        8: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'shc4bb2;
        9: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'shb8c14;
        10: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'shaac70;
        11: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sha0cc5;
        12: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh92d15;
        13: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh88d5e;
        14: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh7ada2;
        15: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh72ddf;
        16: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh66e18;
        17: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh5ce4b;
        18: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh54e79;
        19: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh4cea3;
        20: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh44ec9;
        21: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh3eeeb;
        22: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh36f0a;
        23: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh32f25;
        24: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh2cf3e;
        25: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh26f54;
        26: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh22f67;
        27: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh20f78;
        28: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1cf88;
        29: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh18f96;
        30: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh16fa2;
        31: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh12fad;
        32: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh12fb6;
        33: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'shefbf;
        34: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'shefc6;
        35: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'shcfcd;
        36: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'shafd3;
        37: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'shafd8;
        38: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh8fdd;
        39: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh8fe1;
        40: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh6fe5;
        41: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh6fe8;
        42: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh4feb;
        43: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh4fed;
        44: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh4fef;
        45: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh4ff1;
        46: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh4ff3;
        47: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh2ff5;
        48: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh2ff6;
        49: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh2ff7;
        50: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh2ff8;
        51: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh2ff9;
        52: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh2ffa;
        53: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sd4091;
        54: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh2ffb;
        55: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sd4092;
        56: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh2ffc;
        57: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sd4093;
        58: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sd4093;
        59: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh2ffd;
        60: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sd4094;
        61: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sd4094;
        62: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sd4094;
        63: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh2ffe;
        64: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sd4095;
        65: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sd4095;
        66: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sd4095;
        67: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sd4095;
        68: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sd4095;
        69: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sd4095;
        70: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sd4095;
        71: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sd4095;
        72: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh2fff;
        73: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        74: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        75: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        76: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        77: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        78: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        79: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        80: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        81: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        82: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        83: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        84: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        85: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        86: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        87: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        88: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        89: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        90: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        91: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        92: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        93: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        94: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        95: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        96: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        97: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        98: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        99: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        100: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        101: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        102: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        103: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        104: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        105: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        106: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        107: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        108: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        109: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        110: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        111: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        112: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        113: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        114: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        115: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        116: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        117: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        118: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        119: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        120: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        121: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        122: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        123: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        124: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        125: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        126: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
        default: core0_grid0_neuron_lane4_sigmoid4_fetched <= 21'sh1000;
    endcase
    core0_grid0_neuron_lane4_sigmoid4_chord <= core0_grid0_neuron_lane4_sigmoid4_fetched;
    core0_grid0_neuron_lane4_sigmoid4_early_offset <= {1'd0, core0_grid0_neuron_lane4_sigmoid4_place[8:0]};
    core0_grid0_neuron_lane4_sigmoid4_offset <= core0_grid0_neuron_lane4_sigmoid4_early_offset;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_sigmoid4_interpolate
    reg signed [9-1:0] slope;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [23-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [8:0]
    slope = {1'd0, core0_grid0_neuron_lane4_sigmoid4_chord[20:13]};
    core0_grid0_neuron_lane4_sigmoid4_base <= {1'd0, core0_grid0_neuron_lane4_sigmoid4_chord[12:0]};
    core0_grid0_neuron_lane4_sigmoid4_rise <= slope * core0_grid0_neuron_lane4_sigmoid4_offset;
    exact = ($signed({core0_grid0_neuron_lane4_sigmoid4_base, 9'd0}) | 23'sd256) + $signed({{5{core0_grid0_neuron_lane4_sigmoid4_rise[17]}}, core0_grid0_neuron_lane4_sigmoid4_rise});
    core0_grid0_neuron_lane4_sigmoid4_upper_half <= $signed(exact[22:9]);
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_sigmoid4_mirror
    if (!core0_grid0_neuron_lane4_sigmoid4_was_active) begin
        core0_grid0_neuron_lane4_ram18_written <= 14'sd0;
    end
    else if (core0_grid0_neuron_lane4_sigmoid4_was_negative) begin
        core0_grid0_neuron_lane4_ram18_written <= 14'sh1000 - core0_grid0_neuron_lane4_sigmoid4_upper_half;
    end
    else begin
        core0_grid0_neuron_lane4_ram18_written <= core0_grid0_neuron_lane4_sigmoid4_upper_half;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_sigmoid4_delay513_delay514_delay515_shift
    core0_grid0_neuron_lane4_sigmoid4_delay513_delay514_halfway <= core0_grid0_neuron_lane4_sigmoid4_negative;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_sigmoid4_delay513_delay514_delay516_shift
    core0_grid0_neuron_lane4_sigmoid4_delay513_halfway <= core0_grid0_neuron_lane4_sigmoid4_delay513_delay514_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_sigmoid4_delay513_delay517_delay518_shift
    core0_grid0_neuron_lane4_sigmoid4_delay513_delay517_halfway <= core0_grid0_neuron_lane4_sigmoid4_delay513_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_sigmoid4_delay513_delay517_delay519_shift
    core0_grid0_neuron_lane4_sigmoid4_was_negative <= core0_grid0_neuron_lane4_sigmoid4_delay513_delay517_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_sigmoid4_delay520_delay521_delay522_shift
    core0_grid0_neuron_lane4_sigmoid4_delay520_delay521_halfway <= core0_grid0_neuron_lane4_active;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_sigmoid4_delay520_delay521_delay523_shift
    core0_grid0_neuron_lane4_sigmoid4_delay520_halfway <= core0_grid0_neuron_lane4_sigmoid4_delay520_delay521_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_sigmoid4_delay520_delay524_delay525_shift
    core0_grid0_neuron_lane4_sigmoid4_delay520_delay524_halfway <= core0_grid0_neuron_lane4_sigmoid4_delay520_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_sigmoid4_delay520_delay524_delay526_delay527_shift
    core0_grid0_neuron_lane4_sigmoid4_delay520_delay524_delay526_halfway <= core0_grid0_neuron_lane4_sigmoid4_delay520_delay524_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_sigmoid4_delay520_delay524_delay526_delay528_shift
    core0_grid0_neuron_lane4_sigmoid4_was_active <= core0_grid0_neuron_lane4_sigmoid4_delay520_delay524_delay526_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_delay529_delay530_delay531_delay532_shift
    core0_grid0_neuron_lane4_delay529_delay530_delay531_halfway <= core0_grid0_neuron_lane4_entering;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_delay529_delay530_delay531_delay533_shift
    core0_grid0_neuron_lane4_delay529_delay530_halfway <= core0_grid0_neuron_lane4_delay529_delay530_delay531_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_delay529_delay530_delay534_delay535_shift
    core0_grid0_neuron_lane4_delay529_delay530_delay534_halfway <= core0_grid0_neuron_lane4_delay529_delay530_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_delay529_delay530_delay534_delay536_shift
    core0_grid0_neuron_lane4_delay529_halfway <= core0_grid0_neuron_lane4_delay529_delay530_delay534_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_delay529_delay537_delay538_delay539_shift
    core0_grid0_neuron_lane4_delay529_delay537_delay538_halfway <= core0_grid0_neuron_lane4_delay529_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_delay529_delay537_delay538_delay540_shift
    core0_grid0_neuron_lane4_delay529_delay537_halfway <= core0_grid0_neuron_lane4_delay529_delay537_delay538_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_delay529_delay537_delay541_delay542_shift
    core0_grid0_neuron_lane4_delay529_delay537_delay541_halfway <= core0_grid0_neuron_lane4_delay529_delay537_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_delay529_delay537_delay541_delay543_shift
    core0_grid0_neuron_lane4_active <= core0_grid0_neuron_lane4_delay529_delay537_delay541_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_delay544_delay545_delay546_shift
    core0_grid0_neuron_lane4_delay544_delay545_halfway <= core0_grid0_neuron_lane4_active;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_delay544_delay545_delay547_shift
    core0_grid0_neuron_lane4_delay544_halfway <= core0_grid0_neuron_lane4_delay544_delay545_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_delay544_delay548_delay549_shift
    core0_grid0_neuron_lane4_delay544_delay548_halfway <= core0_grid0_neuron_lane4_delay544_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_delay544_delay548_delay550_delay551_shift
    core0_grid0_neuron_lane4_delay544_delay548_delay550_halfway <= core0_grid0_neuron_lane4_delay544_delay548_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_delay544_delay548_delay550_delay552_shift
    core0_grid0_neuron_lane4_leaving <= core0_grid0_neuron_lane4_delay544_delay548_delay550_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_gate19_copy
    if (core0_grid0_neuron_lane4_leaving) begin
        core0_grid0_neuron_lane4_duration <= core0_grid0_neuron_lane0_gate3_source;
    end
    else begin
        core0_grid0_neuron_lane4_duration <= 17'sd0;
    end
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane4_multiply20__roomy_partial46_relay92_kept_copy
    core0_grid0_neuron_lane4_multiply20__roomy_partial46_own_a <= core0_grid0_neuron_lane4_duration;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane4_multiply20__roomy_partial46_relay93_kept_copy
    core0_grid0_neuron_lane4_multiply20__roomy_partial46_own_b <= core0_grid0_neuron_lane4_ram18_written;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_multiply20__roomy_partial46__partial46_times
    core0_grid0_neuron_lane4_multiply20__roomy_partial46_early <= core0_grid0_neuron_lane4_multiply20__roomy_partial46_own_a * core0_grid0_neuron_lane4_multiply20__roomy_partial46_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_multiply20__roomy_partial46_delay553_shift
    core0_grid0_neuron_lane4_multiply20__roomy_partial46_product <= core0_grid0_neuron_lane4_multiply20__roomy_partial46_early;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_multiply20__add_and_round20_add
    reg signed [30-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [30-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [11:0]
    half = 30'sd1;
    half = $signed({half[17], half[17:0], 11'd0});
    exact = (((($signed({core0_grid0_neuron_lane4_multiply20__roomy_partial46_product[28], core0_grid0_neuron_lane4_multiply20__roomy_partial46_product}) + 30'sd0) + 30'sd0) + 30'sd0) << 0) + half;
    core0_grid0_machine_lane4_load_sums4_adder_tree4_delay488_source <= $signed(exact[29:12]);
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_delay554_delay555_delay556_shift
    core0_grid0_neuron_lane4_delay554_delay555_halfway <= core0_grid0_neuron_lane4_on;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_delay554_delay555_delay557_shift
    core0_grid0_neuron_lane4_delay554_halfway <= core0_grid0_neuron_lane4_delay554_delay555_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_delay554_delay558_delay559_shift
    core0_grid0_neuron_lane4_delay554_delay558_halfway <= core0_grid0_neuron_lane4_delay554_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_delay554_delay558_delay560_delay561_shift
    core0_grid0_neuron_lane4_delay554_delay558_delay560_halfway <= core0_grid0_neuron_lane4_delay554_delay558_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_delay554_delay558_delay560_delay562_shift
    core0_grid0_neuron_lane4_delay554_target <= core0_grid0_neuron_lane4_delay554_delay558_delay560_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_delay563_delay564_delay565_shift
    core0_grid0_neuron_lane4_delay563_delay564_halfway <= core0_grid0_neuron_lane4_soft;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_delay563_delay564_delay566_shift
    core0_grid0_neuron_lane4_delay563_halfway <= core0_grid0_neuron_lane4_delay563_delay564_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_delay563_delay567_delay568_shift
    core0_grid0_neuron_lane4_delay563_delay567_halfway <= core0_grid0_neuron_lane4_delay563_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_delay563_delay567_delay569_delay570_shift
    core0_grid0_neuron_lane4_delay563_delay567_delay569_halfway <= core0_grid0_neuron_lane4_delay563_delay567_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_delay563_delay567_delay569_delay571_shift
    core0_grid0_neuron_lane4_delay563_target <= core0_grid0_neuron_lane4_delay563_delay567_delay569_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_delay572_delay573_delay574_shift
    core0_grid0_neuron_lane4_delay572_delay573_halfway <= core0_grid0_neuron_lane4_saturated;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_delay572_delay573_delay575_shift
    core0_grid0_neuron_lane4_delay572_halfway <= core0_grid0_neuron_lane4_delay572_delay573_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_delay572_delay576_delay577_shift
    core0_grid0_neuron_lane4_delay572_delay576_halfway <= core0_grid0_neuron_lane4_delay572_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_delay572_delay576_delay578_delay579_shift
    core0_grid0_neuron_lane4_delay572_delay576_delay578_halfway <= core0_grid0_neuron_lane4_delay572_delay576_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_delay572_delay576_delay578_delay580_shift
    core0_grid0_neuron_lane4_delay572_target <= core0_grid0_neuron_lane4_delay572_delay576_delay578_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_enter
    reg present;
    present = 1'd0;
    present = (core0_follow5_delay94_target && (core0_follow5_later_jobs_left > 8'sd0)) && (core0_follow5_later_machines_left > 5'sd4);
    core0_grid0_neuron_lane4_entering <= present;
    core0_grid0_neuron_lane4_updating <= present && (!core0_sequencer0_control_priming);
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_write_back
    if (core0_seed_write) begin
        core0_grid0_neuron_lane4_write <= (core0_find_place0_place_machine_lane == 3'd4) && (core0_host_reads0_delay29_source == 1'd0);
        core0_grid0_neuron_lane4_write_at <= core0_find_place0_place_word;
        core0_grid0_neuron_lane4_written <= core0_seed_state;
    end
    else begin
        core0_grid0_neuron_lane4_write <= core0_grid0_neuron_lane4_active;
        core0_grid0_neuron_lane4_write_at <= core0_follow14_later_word;
        core0_grid0_neuron_lane4_written <= core0_grid0_neuron_lane4_new_state;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane4_judge
    core0_grid0_neuron_lane4_low_margin <= -core0_grid0_neuron_lane0_settings_margin;
    core0_grid0_neuron_lane4_on <= 2'sd0;
    core0_grid0_neuron_lane4_soft <= 2'sd0;
    core0_grid0_neuron_lane4_saturated <= 2'sd0;
    if (core0_grid0_neuron_lane4_active) begin
        if (core0_grid0_neuron_lane4_new_state >= 24'sd0) begin
            core0_grid0_neuron_lane4_on <= 2'sd1;
        end
        if ((core0_grid0_neuron_lane4_new_state < core0_grid0_neuron_lane0_settings_margin) && (core0_grid0_neuron_lane4_new_state > core0_grid0_neuron_lane4_low_margin)) begin
            core0_grid0_neuron_lane4_soft <= 2'sd1;
        end
        if ((core0_grid0_neuron_lane4_clamped && (!core0_sequencer0_control_priming)) && (core0_grid0_neuron_lane0_settings_state_limit == 24'sh7fffff)) begin
            core0_grid0_neuron_lane4_saturated <= 2'sd1;
        end
    end
end

assign core0_grid0_machine_lane5_load_sums5_group_sum = core0_grid0_machine_lane5_load_sums5_adder_tree5_delay581_source;

always @(posedge aclk) begin: core0_grid0_machine_lane5_load_sums5_ram19_access
    if (core0_grid0_machine_lane5_load_sums5_write) begin
        core0_grid0_machine_lane5_load_sums5_ram19_words[core0_follow25_later_fold[0]] <= core0_grid0_machine_lane5_load_sums5_latest;
    end
    core0_grid0_machine_lane5_load_sums5_ram19_fetched <= $signed(core0_grid0_machine_lane5_load_sums5_ram19_words[core0_follow3_later_fold[0]]);
    core0_grid0_machine_lane5_load <= core0_grid0_machine_lane5_load_sums5_ram19_fetched;
end

always @(posedge aclk) begin: core0_grid0_machine_lane5_load_sums5_add
    reg signed [24-1:0] total;
    if (core0_follow24_delay113_target) begin
        if (core0_follow24_later_first_group) begin
            total = $signed({{6{core0_grid0_machine_lane5_load_sums5_group_sum[17]}}, core0_grid0_machine_lane5_load_sums5_group_sum});
        end
        else begin
            total = $signed(core0_grid0_machine_lane5_load_sums5_running[core0_follow24_later_fold[0]]) + $signed({{6{core0_grid0_machine_lane5_load_sums5_group_sum[17]}}, core0_grid0_machine_lane5_load_sums5_group_sum});
        end
        core0_grid0_machine_lane5_load_sums5_running[core0_follow24_later_fold[0]] <= total;
        core0_grid0_machine_lane5_load_sums5_latest <= total;
    end
    core0_grid0_machine_lane5_load_sums5_write <= core0_follow24_delay113_target && core0_follow24_later_last_group;
end

always @(posedge aclk) begin: core0_grid0_machine_lane5_rectify
    core0_grid0_machine_lane5_excess <= $signed({{6{core0_grid0_machine_lane5_load[23]}}, core0_grid0_machine_lane5_load}) - $signed({core0_makespan[28], core0_makespan});
    core0_grid0_machine_lane5_active <= (core0_follow5_delay94_target && (core0_follow5_later_machines_left > 5'sd5)) && (!core0_sequencer0_control_priming);
    core0_grid0_machine_lane5_saturated <= 2'sd0;
    if ((!core0_grid0_machine_lane5_active) || (core0_grid0_machine_lane5_excess < 30'sd0)) begin
        core0_grid0_machine_lane5_terms_overload <= 27'sd0;
    end
    else if ($signed(core0_grid0_machine_lane5_excess[29:26]) != 4'sd0) begin
        core0_grid0_machine_lane5_terms_overload <= 27'sh3ffffff;
        if (core0_follow6_later_first_group) begin
            core0_grid0_machine_lane5_saturated <= 2'sd1;
        end
    end
    else begin
        core0_grid0_machine_lane5_terms_overload <= $signed(core0_grid0_machine_lane5_excess[26:0]);
    end
end

always @(posedge aclk) begin: core0_grid0_machine_lane5_break_ties
    if (core0_sequencer0_control_priming || (!core0_follow10_delay99_target)) begin
        core0_grid0_machine_lane5_terms_tie <= 15'sd0;
    end
    else if (core0_follow10_later_first_fold) begin
        core0_grid0_machine_lane5_terms_tie <= core0_grid0_multiples0__multiple5_multiple;
    end
    else begin
        core0_grid0_machine_lane5_terms_tie <= core0_grid0_machine_lane5_terms_tie + core0_grid0_multiples0__multiple8_multiple;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_ram20_access
    if (core0_grid0_neuron_lane5_write) begin
        core0_grid0_neuron_lane5_ram20_words[core0_grid0_neuron_lane5_write_at[5:0]] <= core0_grid0_neuron_lane5_written;
    end
    core0_grid0_neuron_lane5_ram20_fetched <= $signed(core0_grid0_neuron_lane5_ram20_words[core0_grid0_read_at[5:0]]);
    core0_host_reads0_pick_in_stages1_pick16_pick17_pick21_pick22_only <= core0_grid0_neuron_lane5_ram20_fetched;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_ram21_access
    if (core0_follow20_delay109_target) begin
        core0_grid0_neuron_lane5_ram21_words[core0_follow20_later_word[5:0]] <= core0_grid0_neuron_lane5_ram21_written;
    end
    core0_grid0_neuron_lane5_ram21_fetched <= $signed(core0_grid0_neuron_lane5_ram21_words[core0_grid0_read_at[5:0]]);
    core0_host_reads0_pick_in_stages3_pick49_pick50_pick54_pick55_only <= core0_grid0_neuron_lane5_ram21_fetched;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_gate20_copy
    if (core0_grid0_neuron_lane5_updating) begin
        core0_grid0_neuron_lane5_neuron_update5_leak <= core0_grid0_neuron_lane0_neuron_update0_gate0_source;
    end
    else begin
        core0_grid0_neuron_lane5_neuron_update5_leak <= 17'sd0;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_gate21_copy
    if (core0_grid0_neuron_lane5_updating) begin
        core0_grid0_neuron_lane5_neuron_update5_own <= core0_grid0_neuron_lane0_neuron_update0_gate1_source;
    end
    else begin
        core0_grid0_neuron_lane5_neuron_update5_own <= 31'sd0;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_gate22_copy
    if (core0_grid0_neuron_lane5_updating) begin
        core0_grid0_neuron_lane5_neuron_update5_pull <= core0_grid0_neuron_lane0_neuron_update0_gate2_source;
    end
    else begin
        core0_grid0_neuron_lane5_neuron_update5_pull <= 29'sd0;
    end
end

assign core0_grid0_neuron_lane5_neuron_update5_multiply21__cut21_low = {1'd0, core0_host_reads0_pick_in_stages1_pick16_pick17_pick21_pick22_only[16:0]};
assign core0_grid0_neuron_lane5_neuron_update5_multiply21__cut21_high = $signed(core0_host_reads0_pick_in_stages1_pick16_pick17_pick21_pick22_only[23:17]);

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply21__roomy_partial47_relay94_kept_copy
    core0_grid0_neuron_lane5_neuron_update5_multiply21__roomy_partial47_own_a <= core0_grid0_neuron_lane5_neuron_update5_leak;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply21__roomy_partial47_relay95_kept_copy
    core0_grid0_neuron_lane5_neuron_update5_multiply21__roomy_partial47_own_b <= core0_grid0_neuron_lane5_neuron_update5_multiply21__cut21_low;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply21__roomy_partial47__partial47_times
    core0_grid0_neuron_lane5_neuron_update5_multiply21__roomy_partial47_early <= core0_grid0_neuron_lane5_neuron_update5_multiply21__roomy_partial47_own_a * core0_grid0_neuron_lane5_neuron_update5_multiply21__roomy_partial47_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply21__roomy_partial47_delay582_shift
    core0_grid0_neuron_lane5_neuron_update5_multiply21__roomy_partial47_product <= core0_grid0_neuron_lane5_neuron_update5_multiply21__roomy_partial47_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply21__roomy_partial48_relay96_kept_copy
    core0_grid0_neuron_lane5_neuron_update5_multiply21__roomy_partial48_own_a <= core0_grid0_neuron_lane5_neuron_update5_leak;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply21__roomy_partial48_relay97_kept_copy
    core0_grid0_neuron_lane5_neuron_update5_multiply21__roomy_partial48_own_b <= core0_grid0_neuron_lane5_neuron_update5_multiply21__cut21_high;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply21__roomy_partial48__partial48_times
    core0_grid0_neuron_lane5_neuron_update5_multiply21__roomy_partial48_early <= core0_grid0_neuron_lane5_neuron_update5_multiply21__roomy_partial48_own_a * core0_grid0_neuron_lane5_neuron_update5_multiply21__roomy_partial48_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply21__roomy_partial48_delay583_shift
    core0_grid0_neuron_lane5_neuron_update5_multiply21__roomy_partial48_product <= core0_grid0_neuron_lane5_neuron_update5_multiply21__roomy_partial48_early;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply21__add_and_round21_add
    reg signed [40-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [40-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [15:0]
    half = 40'sd1;
    half = $signed({half[23], half[23:0], 15'd0});
    exact = (((($signed({{6{core0_grid0_neuron_lane5_neuron_update5_multiply21__roomy_partial47_product[33]}}, core0_grid0_neuron_lane5_neuron_update5_multiply21__roomy_partial47_product}) + $signed({core0_grid0_neuron_lane5_neuron_update5_multiply21__roomy_partial48_product, 17'd0})) + 40'sd0) + 40'sd0) << 0) + half;
    core0_grid0_neuron_lane5_neuron_update5_leaked <= $signed(exact[39:16]);
end

assign core0_grid0_neuron_lane5_neuron_update5_multiply22__cut22_low = {1'd0, core0_grid0_neuron_lane5_neuron_update5_own[16:0]};
assign core0_grid0_neuron_lane5_neuron_update5_multiply22__cut22_high = $signed(core0_grid0_neuron_lane5_neuron_update5_own[30:17]);

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply22__roomy_partial49_relay98_kept_copy
    core0_grid0_neuron_lane5_neuron_update5_multiply22__roomy_partial49_own_a <= core0_grid0_neuron_lane5_neuron_update5_multiply22__cut22_low;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply22__roomy_partial49_relay99_kept_copy
    core0_grid0_neuron_lane5_neuron_update5_multiply22__roomy_partial49_own_b <= core0_host_reads0_pick_in_stages3_pick49_pick50_pick54_pick55_only;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply22__roomy_partial49__partial49_times
    core0_grid0_neuron_lane5_neuron_update5_multiply22__roomy_partial49_early <= core0_grid0_neuron_lane5_neuron_update5_multiply22__roomy_partial49_own_a * core0_grid0_neuron_lane5_neuron_update5_multiply22__roomy_partial49_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply22__roomy_partial49_delay584_shift
    core0_grid0_neuron_lane5_neuron_update5_multiply22__roomy_partial49_product <= core0_grid0_neuron_lane5_neuron_update5_multiply22__roomy_partial49_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply22__roomy_partial50_relay100_kept_copy
    core0_grid0_neuron_lane5_neuron_update5_multiply22__roomy_partial50_own_a <= core0_grid0_neuron_lane5_neuron_update5_multiply22__cut22_high;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply22__roomy_partial50_relay101_kept_copy
    core0_grid0_neuron_lane5_neuron_update5_multiply22__roomy_partial50_own_b <= core0_host_reads0_pick_in_stages3_pick49_pick50_pick54_pick55_only;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply22__roomy_partial50__partial50_times
    core0_grid0_neuron_lane5_neuron_update5_multiply22__roomy_partial50_early <= core0_grid0_neuron_lane5_neuron_update5_multiply22__roomy_partial50_own_a * core0_grid0_neuron_lane5_neuron_update5_multiply22__roomy_partial50_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply22__roomy_partial50_delay585_shift
    core0_grid0_neuron_lane5_neuron_update5_multiply22__roomy_partial50_product <= core0_grid0_neuron_lane5_neuron_update5_multiply22__roomy_partial50_early;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply22__add_and_round22_add
    reg signed [43-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [43-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [11:0]
    half = 43'sd1;
    half = $signed({half[30], half[30:0], 11'd0});
    exact = (((($signed({{13{core0_grid0_neuron_lane5_neuron_update5_multiply22__roomy_partial49_product[29]}}, core0_grid0_neuron_lane5_neuron_update5_multiply22__roomy_partial49_product}) + $signed({core0_grid0_neuron_lane5_neuron_update5_multiply22__roomy_partial50_product, 17'd0})) + 43'sd0) + 43'sd0) << 0) + half;
    core0_grid0_neuron_lane5_neuron_update5_fed_back <= $signed(exact[42:12]);
end

assign core0_grid0_neuron_lane5_neuron_update5_multiply23__cut23_low = {1'd0, core0_grid0_neuron_lane5_neuron_update5_pull[16:0]};
assign core0_grid0_neuron_lane5_neuron_update5_multiply23__cut23_high = $signed(core0_grid0_neuron_lane5_neuron_update5_pull[28:17]);

assign core0_grid0_neuron_lane5_neuron_update5_multiply23__cut24_low = {1'd0, core0_grid0_machine_lane5_terms_overload[16:0]};
assign core0_grid0_neuron_lane5_neuron_update5_multiply23__cut24_high = $signed(core0_grid0_machine_lane5_terms_overload[26:17]);

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial51_relay102_kept_copy
    core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial51_own_a <= core0_grid0_neuron_lane5_neuron_update5_multiply23__cut23_low;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial51_relay103_kept_copy
    core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial51_own_b <= core0_grid0_neuron_lane5_neuron_update5_multiply23__cut24_low;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial51__partial51_times
    core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial51_early <= core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial51_own_a * core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial51_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial51_delay586_shift
    core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial51_product <= core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial51_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial52_relay104_kept_copy
    core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial52_own_a <= core0_grid0_neuron_lane5_neuron_update5_multiply23__cut23_low;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial52_relay105_kept_copy
    core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial52_own_b <= core0_grid0_neuron_lane5_neuron_update5_multiply23__cut24_high;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial52__partial52_times
    core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial52_early <= core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial52_own_a * core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial52_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial52_delay587_shift
    core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial52_product <= core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial52_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial53_relay106_kept_copy
    core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial53_own_a <= core0_grid0_neuron_lane5_neuron_update5_multiply23__cut23_high;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial53_relay107_kept_copy
    core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial53_own_b <= core0_grid0_neuron_lane5_neuron_update5_multiply23__cut24_low;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial53__partial53_times
    core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial53_early <= core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial53_own_a * core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial53_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial53_delay588_shift
    core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial53_product <= core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial53_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial54_relay108_kept_copy
    core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial54_own_a <= core0_grid0_neuron_lane5_neuron_update5_multiply23__cut23_high;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial54_relay109_kept_copy
    core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial54_own_b <= core0_grid0_neuron_lane5_neuron_update5_multiply23__cut24_high;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial54__partial54_times
    core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial54_early <= core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial54_own_a * core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial54_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial54_delay589_shift
    core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial54_product <= core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial54_early;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_multiply23__add_and_round23_add
    reg signed [55-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [55-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [15:0]
    half = 55'sd1;
    half = $signed({half[38], half[38:0], 15'd0});
    exact = (((($signed({{20{core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial51_product[34]}}, core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial51_product}) + $signed({{11{core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial52_product[26]}}, core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial52_product, 17'd0})) + $signed({{9{core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial53_product[28]}}, core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial53_product, 17'd0})) + $signed({core0_grid0_neuron_lane5_neuron_update5_multiply23__roomy_partial54_product, 34'd0})) << 0) + half;
    core0_grid0_neuron_lane5_neuron_update5_pushed <= $signed(exact[54:16]);
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_delay590_delay591_delay592_shift
    core0_grid0_neuron_lane5_neuron_update5_delay590_delay591_halfway <= core0_host_reads0_pick_in_stages1_pick16_pick17_pick21_pick22_only;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_delay590_delay591_delay593_shift
    core0_grid0_neuron_lane5_neuron_update5_delay590_halfway <= core0_grid0_neuron_lane5_neuron_update5_delay590_delay591_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_delay590_delay594_delay595_shift
    core0_grid0_neuron_lane5_neuron_update5_delay590_delay594_halfway <= core0_grid0_neuron_lane5_neuron_update5_delay590_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_delay590_delay594_delay596_shift
    core0_grid0_neuron_lane5_neuron_update5_held <= core0_grid0_neuron_lane5_neuron_update5_delay590_delay594_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_delay597_delay598_delay599_shift
    core0_grid0_neuron_lane5_neuron_update5_delay597_delay598_halfway <= core0_grid0_neuron_lane5_updating;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_delay597_delay598_delay600_shift
    core0_grid0_neuron_lane5_neuron_update5_delay597_halfway <= core0_grid0_neuron_lane5_neuron_update5_delay597_delay598_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_delay597_delay601_delay602_shift
    core0_grid0_neuron_lane5_neuron_update5_delay597_delay601_halfway <= core0_grid0_neuron_lane5_neuron_update5_delay597_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_delay597_delay601_delay603_delay604_shift
    core0_grid0_neuron_lane5_neuron_update5_delay597_delay601_delay603_halfway <= core0_grid0_neuron_lane5_neuron_update5_delay597_delay601_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_delay597_delay601_delay603_delay605_shift
    core0_grid0_neuron_lane5_neuron_update5_driving <= core0_grid0_neuron_lane5_neuron_update5_delay597_delay601_delay603_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_add
    core0_grid0_neuron_lane5_neuron_update5_kept <= ($signed({core0_grid0_neuron_lane5_neuron_update5_held[23], core0_grid0_neuron_lane5_neuron_update5_held}) - $signed({core0_grid0_neuron_lane5_neuron_update5_leaked[23], core0_grid0_neuron_lane5_neuron_update5_leaked})) - $signed({{10{core0_grid0_machine_lane5_terms_tie[14]}}, core0_grid0_machine_lane5_terms_tie});
    if (core0_grid0_neuron_lane5_neuron_update5_driving) begin
        core0_grid0_neuron_lane5_neuron_update5_drive <= ($signed({{10{core0_grid0_neuron_lane5_neuron_update5_fed_back[30]}}, core0_grid0_neuron_lane5_neuron_update5_fed_back}) - $signed({{2{core0_grid0_neuron_lane5_neuron_update5_pushed[38]}}, core0_grid0_neuron_lane5_neuron_update5_pushed})) - $signed({core0_grid0_neuron_lane0_neuron_update0_job_bias[39], core0_grid0_neuron_lane0_neuron_update0_job_bias});
    end
    else begin
        core0_grid0_neuron_lane5_neuron_update5_drive <= 41'sd0;
    end
    core0_grid0_neuron_lane5_neuron_update5_moved <= $signed({{16{core0_grid0_neuron_lane5_neuron_update5_kept[24]}}, core0_grid0_neuron_lane5_neuron_update5_kept}) + core0_grid0_neuron_lane5_neuron_update5_drive;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_neuron_update5_clamp
    core0_grid0_neuron_lane5_neuron_update5_floor <= -core0_grid0_neuron_lane0_settings_state_limit;
    if (core0_grid0_neuron_lane5_neuron_update5_moved > $signed({{17{core0_grid0_neuron_lane0_settings_state_limit[23]}}, core0_grid0_neuron_lane0_settings_state_limit})) begin
        core0_grid0_neuron_lane5_new_state <= core0_grid0_neuron_lane0_settings_state_limit;
        core0_grid0_neuron_lane5_clamped <= 1'd1;
    end
    else if (core0_grid0_neuron_lane5_neuron_update5_moved < $signed({{17{core0_grid0_neuron_lane5_neuron_update5_floor[23]}}, core0_grid0_neuron_lane5_neuron_update5_floor})) begin
        core0_grid0_neuron_lane5_new_state <= core0_grid0_neuron_lane5_neuron_update5_floor;
        core0_grid0_neuron_lane5_clamped <= 1'd1;
    end
    else begin
        core0_grid0_neuron_lane5_new_state <= $signed(core0_grid0_neuron_lane5_neuron_update5_moved[23:0]);
        core0_grid0_neuron_lane5_clamped <= 1'd0;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_sigmoid5_fold_over
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [25-1:0] distance; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [3:0]
    if (core0_grid0_neuron_lane5_new_state < 24'sd0) begin
        distance = -$signed({core0_grid0_neuron_lane5_new_state[23], core0_grid0_neuron_lane5_new_state});
    end
    else begin
        distance = $signed({core0_grid0_neuron_lane5_new_state[23], core0_grid0_neuron_lane5_new_state});
    end
    if ($signed(distance[24:20]) != 5'sd0) begin
        core0_grid0_neuron_lane5_sigmoid5_place <= 16'shffff;
    end
    else begin
        core0_grid0_neuron_lane5_sigmoid5_place <= $signed(distance[19:4]);
    end
    core0_grid0_neuron_lane5_sigmoid5_negative <= core0_grid0_neuron_lane5_new_state < 24'sd0;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_sigmoid5_look_up
    case (core0_grid0_neuron_lane5_sigmoid5_place[15:9])
        0: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh100800;
        1: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'shfe880;
        2: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'shfa8ff;
        3: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'shf497c;
        4: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'shec9f6;
        5: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'she4a6c;
        6: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'shdaade;
        7: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'shceb4b;
        8: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'shc4bb2;
        9: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'shb8c14;
        10: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'shaac70;
        11: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sha0cc5;
        12: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh92d15;
        13: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh88d5e;
        14: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh7ada2;
        15: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh72ddf;
        16: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh66e18;
        17: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh5ce4b;
        18: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh54e79;
        19: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh4cea3;
        20: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh44ec9;
        21: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh3eeeb;
        22: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh36f0a;
        23: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh32f25;
        24: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh2cf3e;
        25: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh26f54;
        26: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh22f67;
        27: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh20f78;
        28: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1cf88;
        29: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh18f96;
        30: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh16fa2;
        31: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh12fad;
        32: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh12fb6;
        33: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'shefbf;
        34: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'shefc6;
        35: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'shcfcd;
        36: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'shafd3;
        37: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'shafd8;
        38: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh8fdd;
        39: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh8fe1;
        40: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh6fe5;
        41: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh6fe8;
        42: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh4feb;
        43: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh4fed;
        44: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh4fef;
        45: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh4ff1;
        46: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh4ff3;
        47: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh2ff5;
        48: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh2ff6;
        49: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh2ff7;
        50: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh2ff8;
        51: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh2ff9;
        52: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh2ffa;
        53: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sd4091;
        54: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh2ffb;
        55: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sd4092;
        56: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh2ffc;
        57: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sd4093;
        58: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sd4093;
        59: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh2ffd;
        60: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sd4094;
        61: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sd4094;
        62: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sd4094;
        63: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh2ffe;
        64: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sd4095;
        65: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sd4095;
        66: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sd4095;
        67: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sd4095;
        68: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sd4095;
        69: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sd4095;
        70: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sd4095;
        71: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sd4095;
        72: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh2fff;
        73: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        74: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        75: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        76: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        77: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        78: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        79: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        80: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        81: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        82: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        83: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        84: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        85: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        86: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        87: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        88: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        89: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        90: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        91: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        92: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        93: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        94: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        95: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        96: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        97: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        98: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        99: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        100: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        101: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        102: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        103: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        104: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        105: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        106: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        107: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        108: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        109: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        110: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        111: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        112: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        113: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        114: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        115: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        116: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        117: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        118: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        119: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        120: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        121: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        122: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        123: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        124: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        125: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        126: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
        default: core0_grid0_neuron_lane5_sigmoid5_fetched <= 21'sh1000;
    endcase
    core0_grid0_neuron_lane5_sigmoid5_chord <= core0_grid0_neuron_lane5_sigmoid5_fetched;
    core0_grid0_neuron_lane5_sigmoid5_early_offset <= {1'd0, core0_grid0_neuron_lane5_sigmoid5_place[8:0]};
    core0_grid0_neuron_lane5_sigmoid5_offset <= core0_grid0_neuron_lane5_sigmoid5_early_offset;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_sigmoid5_interpolate
    reg signed [9-1:0] slope;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [23-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [8:0]
    slope = {1'd0, core0_grid0_neuron_lane5_sigmoid5_chord[20:13]};
    core0_grid0_neuron_lane5_sigmoid5_base <= {1'd0, core0_grid0_neuron_lane5_sigmoid5_chord[12:0]};
    core0_grid0_neuron_lane5_sigmoid5_rise <= slope * core0_grid0_neuron_lane5_sigmoid5_offset;
    exact = ($signed({core0_grid0_neuron_lane5_sigmoid5_base, 9'd0}) | 23'sd256) + $signed({{5{core0_grid0_neuron_lane5_sigmoid5_rise[17]}}, core0_grid0_neuron_lane5_sigmoid5_rise});
    core0_grid0_neuron_lane5_sigmoid5_upper_half <= $signed(exact[22:9]);
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_sigmoid5_mirror
    if (!core0_grid0_neuron_lane5_sigmoid5_was_active) begin
        core0_grid0_neuron_lane5_ram21_written <= 14'sd0;
    end
    else if (core0_grid0_neuron_lane5_sigmoid5_was_negative) begin
        core0_grid0_neuron_lane5_ram21_written <= 14'sh1000 - core0_grid0_neuron_lane5_sigmoid5_upper_half;
    end
    else begin
        core0_grid0_neuron_lane5_ram21_written <= core0_grid0_neuron_lane5_sigmoid5_upper_half;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_sigmoid5_delay606_delay607_delay608_shift
    core0_grid0_neuron_lane5_sigmoid5_delay606_delay607_halfway <= core0_grid0_neuron_lane5_sigmoid5_negative;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_sigmoid5_delay606_delay607_delay609_shift
    core0_grid0_neuron_lane5_sigmoid5_delay606_halfway <= core0_grid0_neuron_lane5_sigmoid5_delay606_delay607_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_sigmoid5_delay606_delay610_delay611_shift
    core0_grid0_neuron_lane5_sigmoid5_delay606_delay610_halfway <= core0_grid0_neuron_lane5_sigmoid5_delay606_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_sigmoid5_delay606_delay610_delay612_shift
    core0_grid0_neuron_lane5_sigmoid5_was_negative <= core0_grid0_neuron_lane5_sigmoid5_delay606_delay610_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_sigmoid5_delay613_delay614_delay615_shift
    core0_grid0_neuron_lane5_sigmoid5_delay613_delay614_halfway <= core0_grid0_neuron_lane5_active;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_sigmoid5_delay613_delay614_delay616_shift
    core0_grid0_neuron_lane5_sigmoid5_delay613_halfway <= core0_grid0_neuron_lane5_sigmoid5_delay613_delay614_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_sigmoid5_delay613_delay617_delay618_shift
    core0_grid0_neuron_lane5_sigmoid5_delay613_delay617_halfway <= core0_grid0_neuron_lane5_sigmoid5_delay613_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_sigmoid5_delay613_delay617_delay619_delay620_shift
    core0_grid0_neuron_lane5_sigmoid5_delay613_delay617_delay619_halfway <= core0_grid0_neuron_lane5_sigmoid5_delay613_delay617_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_sigmoid5_delay613_delay617_delay619_delay621_shift
    core0_grid0_neuron_lane5_sigmoid5_was_active <= core0_grid0_neuron_lane5_sigmoid5_delay613_delay617_delay619_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_delay622_delay623_delay624_delay625_shift
    core0_grid0_neuron_lane5_delay622_delay623_delay624_halfway <= core0_grid0_neuron_lane5_entering;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_delay622_delay623_delay624_delay626_shift
    core0_grid0_neuron_lane5_delay622_delay623_halfway <= core0_grid0_neuron_lane5_delay622_delay623_delay624_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_delay622_delay623_delay627_delay628_shift
    core0_grid0_neuron_lane5_delay622_delay623_delay627_halfway <= core0_grid0_neuron_lane5_delay622_delay623_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_delay622_delay623_delay627_delay629_shift
    core0_grid0_neuron_lane5_delay622_halfway <= core0_grid0_neuron_lane5_delay622_delay623_delay627_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_delay622_delay630_delay631_delay632_shift
    core0_grid0_neuron_lane5_delay622_delay630_delay631_halfway <= core0_grid0_neuron_lane5_delay622_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_delay622_delay630_delay631_delay633_shift
    core0_grid0_neuron_lane5_delay622_delay630_halfway <= core0_grid0_neuron_lane5_delay622_delay630_delay631_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_delay622_delay630_delay634_delay635_shift
    core0_grid0_neuron_lane5_delay622_delay630_delay634_halfway <= core0_grid0_neuron_lane5_delay622_delay630_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_delay622_delay630_delay634_delay636_shift
    core0_grid0_neuron_lane5_active <= core0_grid0_neuron_lane5_delay622_delay630_delay634_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_delay637_delay638_delay639_shift
    core0_grid0_neuron_lane5_delay637_delay638_halfway <= core0_grid0_neuron_lane5_active;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_delay637_delay638_delay640_shift
    core0_grid0_neuron_lane5_delay637_halfway <= core0_grid0_neuron_lane5_delay637_delay638_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_delay637_delay641_delay642_shift
    core0_grid0_neuron_lane5_delay637_delay641_halfway <= core0_grid0_neuron_lane5_delay637_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_delay637_delay641_delay643_delay644_shift
    core0_grid0_neuron_lane5_delay637_delay641_delay643_halfway <= core0_grid0_neuron_lane5_delay637_delay641_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_delay637_delay641_delay643_delay645_shift
    core0_grid0_neuron_lane5_leaving <= core0_grid0_neuron_lane5_delay637_delay641_delay643_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_gate23_copy
    if (core0_grid0_neuron_lane5_leaving) begin
        core0_grid0_neuron_lane5_duration <= core0_grid0_neuron_lane0_gate3_source;
    end
    else begin
        core0_grid0_neuron_lane5_duration <= 17'sd0;
    end
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane5_multiply24__roomy_partial55_relay110_kept_copy
    core0_grid0_neuron_lane5_multiply24__roomy_partial55_own_a <= core0_grid0_neuron_lane5_duration;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane5_multiply24__roomy_partial55_relay111_kept_copy
    core0_grid0_neuron_lane5_multiply24__roomy_partial55_own_b <= core0_grid0_neuron_lane5_ram21_written;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_multiply24__roomy_partial55__partial55_times
    core0_grid0_neuron_lane5_multiply24__roomy_partial55_early <= core0_grid0_neuron_lane5_multiply24__roomy_partial55_own_a * core0_grid0_neuron_lane5_multiply24__roomy_partial55_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_multiply24__roomy_partial55_delay646_shift
    core0_grid0_neuron_lane5_multiply24__roomy_partial55_product <= core0_grid0_neuron_lane5_multiply24__roomy_partial55_early;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_multiply24__add_and_round24_add
    reg signed [30-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [30-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [11:0]
    half = 30'sd1;
    half = $signed({half[17], half[17:0], 11'd0});
    exact = (((($signed({core0_grid0_neuron_lane5_multiply24__roomy_partial55_product[28], core0_grid0_neuron_lane5_multiply24__roomy_partial55_product}) + 30'sd0) + 30'sd0) + 30'sd0) << 0) + half;
    core0_grid0_machine_lane5_load_sums5_adder_tree5_delay581_source <= $signed(exact[29:12]);
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_delay647_delay648_delay649_shift
    core0_grid0_neuron_lane5_delay647_delay648_halfway <= core0_grid0_neuron_lane5_on;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_delay647_delay648_delay650_shift
    core0_grid0_neuron_lane5_delay647_halfway <= core0_grid0_neuron_lane5_delay647_delay648_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_delay647_delay651_delay652_shift
    core0_grid0_neuron_lane5_delay647_delay651_halfway <= core0_grid0_neuron_lane5_delay647_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_delay647_delay651_delay653_delay654_shift
    core0_grid0_neuron_lane5_delay647_delay651_delay653_halfway <= core0_grid0_neuron_lane5_delay647_delay651_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_delay647_delay651_delay653_delay655_shift
    core0_grid0_neuron_lane5_delay647_target <= core0_grid0_neuron_lane5_delay647_delay651_delay653_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_delay656_delay657_delay658_shift
    core0_grid0_neuron_lane5_delay656_delay657_halfway <= core0_grid0_neuron_lane5_soft;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_delay656_delay657_delay659_shift
    core0_grid0_neuron_lane5_delay656_halfway <= core0_grid0_neuron_lane5_delay656_delay657_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_delay656_delay660_delay661_shift
    core0_grid0_neuron_lane5_delay656_delay660_halfway <= core0_grid0_neuron_lane5_delay656_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_delay656_delay660_delay662_delay663_shift
    core0_grid0_neuron_lane5_delay656_delay660_delay662_halfway <= core0_grid0_neuron_lane5_delay656_delay660_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_delay656_delay660_delay662_delay664_shift
    core0_grid0_neuron_lane5_delay656_target <= core0_grid0_neuron_lane5_delay656_delay660_delay662_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_delay665_delay666_delay667_shift
    core0_grid0_neuron_lane5_delay665_delay666_halfway <= core0_grid0_neuron_lane5_saturated;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_delay665_delay666_delay668_shift
    core0_grid0_neuron_lane5_delay665_halfway <= core0_grid0_neuron_lane5_delay665_delay666_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_delay665_delay669_delay670_shift
    core0_grid0_neuron_lane5_delay665_delay669_halfway <= core0_grid0_neuron_lane5_delay665_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_delay665_delay669_delay671_delay672_shift
    core0_grid0_neuron_lane5_delay665_delay669_delay671_halfway <= core0_grid0_neuron_lane5_delay665_delay669_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_delay665_delay669_delay671_delay673_shift
    core0_grid0_neuron_lane5_delay665_target <= core0_grid0_neuron_lane5_delay665_delay669_delay671_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_enter
    reg present;
    present = 1'd0;
    present = (core0_follow5_delay94_target && (core0_follow5_later_jobs_left > 8'sd0)) && (core0_follow5_later_machines_left > 5'sd5);
    core0_grid0_neuron_lane5_entering <= present;
    core0_grid0_neuron_lane5_updating <= present && (!core0_sequencer0_control_priming);
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_write_back
    if (core0_seed_write) begin
        core0_grid0_neuron_lane5_write <= (core0_find_place0_place_machine_lane == 3'd5) && (core0_host_reads0_delay29_source == 1'd0);
        core0_grid0_neuron_lane5_write_at <= core0_find_place0_place_word;
        core0_grid0_neuron_lane5_written <= core0_seed_state;
    end
    else begin
        core0_grid0_neuron_lane5_write <= core0_grid0_neuron_lane5_active;
        core0_grid0_neuron_lane5_write_at <= core0_follow14_later_word;
        core0_grid0_neuron_lane5_written <= core0_grid0_neuron_lane5_new_state;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane5_judge
    core0_grid0_neuron_lane5_low_margin <= -core0_grid0_neuron_lane0_settings_margin;
    core0_grid0_neuron_lane5_on <= 2'sd0;
    core0_grid0_neuron_lane5_soft <= 2'sd0;
    core0_grid0_neuron_lane5_saturated <= 2'sd0;
    if (core0_grid0_neuron_lane5_active) begin
        if (core0_grid0_neuron_lane5_new_state >= 24'sd0) begin
            core0_grid0_neuron_lane5_on <= 2'sd1;
        end
        if ((core0_grid0_neuron_lane5_new_state < core0_grid0_neuron_lane0_settings_margin) && (core0_grid0_neuron_lane5_new_state > core0_grid0_neuron_lane5_low_margin)) begin
            core0_grid0_neuron_lane5_soft <= 2'sd1;
        end
        if ((core0_grid0_neuron_lane5_clamped && (!core0_sequencer0_control_priming)) && (core0_grid0_neuron_lane0_settings_state_limit == 24'sh7fffff)) begin
            core0_grid0_neuron_lane5_saturated <= 2'sd1;
        end
    end
end

assign core0_grid0_machine_lane6_load_sums6_group_sum = core0_grid0_machine_lane6_load_sums6_adder_tree6_delay674_source;

always @(posedge aclk) begin: core0_grid0_machine_lane6_load_sums6_ram22_access
    if (core0_grid0_machine_lane6_load_sums6_write) begin
        core0_grid0_machine_lane6_load_sums6_ram22_words[core0_follow25_later_fold[0]] <= core0_grid0_machine_lane6_load_sums6_latest;
    end
    core0_grid0_machine_lane6_load_sums6_ram22_fetched <= $signed(core0_grid0_machine_lane6_load_sums6_ram22_words[core0_follow3_later_fold[0]]);
    core0_grid0_machine_lane6_load <= core0_grid0_machine_lane6_load_sums6_ram22_fetched;
end

always @(posedge aclk) begin: core0_grid0_machine_lane6_load_sums6_add
    reg signed [24-1:0] total;
    if (core0_follow24_delay113_target) begin
        if (core0_follow24_later_first_group) begin
            total = $signed({{6{core0_grid0_machine_lane6_load_sums6_group_sum[17]}}, core0_grid0_machine_lane6_load_sums6_group_sum});
        end
        else begin
            total = $signed(core0_grid0_machine_lane6_load_sums6_running[core0_follow24_later_fold[0]]) + $signed({{6{core0_grid0_machine_lane6_load_sums6_group_sum[17]}}, core0_grid0_machine_lane6_load_sums6_group_sum});
        end
        core0_grid0_machine_lane6_load_sums6_running[core0_follow24_later_fold[0]] <= total;
        core0_grid0_machine_lane6_load_sums6_latest <= total;
    end
    core0_grid0_machine_lane6_load_sums6_write <= core0_follow24_delay113_target && core0_follow24_later_last_group;
end

always @(posedge aclk) begin: core0_grid0_machine_lane6_rectify
    core0_grid0_machine_lane6_excess <= $signed({{6{core0_grid0_machine_lane6_load[23]}}, core0_grid0_machine_lane6_load}) - $signed({core0_makespan[28], core0_makespan});
    core0_grid0_machine_lane6_active <= (core0_follow5_delay94_target && (core0_follow5_later_machines_left > 5'sd6)) && (!core0_sequencer0_control_priming);
    core0_grid0_machine_lane6_saturated <= 2'sd0;
    if ((!core0_grid0_machine_lane6_active) || (core0_grid0_machine_lane6_excess < 30'sd0)) begin
        core0_grid0_machine_lane6_terms_overload <= 27'sd0;
    end
    else if ($signed(core0_grid0_machine_lane6_excess[29:26]) != 4'sd0) begin
        core0_grid0_machine_lane6_terms_overload <= 27'sh3ffffff;
        if (core0_follow6_later_first_group) begin
            core0_grid0_machine_lane6_saturated <= 2'sd1;
        end
    end
    else begin
        core0_grid0_machine_lane6_terms_overload <= $signed(core0_grid0_machine_lane6_excess[26:0]);
    end
end

always @(posedge aclk) begin: core0_grid0_machine_lane6_break_ties
    if (core0_sequencer0_control_priming || (!core0_follow10_delay99_target)) begin
        core0_grid0_machine_lane6_terms_tie <= 15'sd0;
    end
    else if (core0_follow10_later_first_fold) begin
        core0_grid0_machine_lane6_terms_tie <= core0_grid0_multiples0__multiple6_multiple;
    end
    else begin
        core0_grid0_machine_lane6_terms_tie <= core0_grid0_machine_lane6_terms_tie + core0_grid0_multiples0__multiple8_multiple;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_ram23_access
    if (core0_grid0_neuron_lane6_write) begin
        core0_grid0_neuron_lane6_ram23_words[core0_grid0_neuron_lane6_write_at[5:0]] <= core0_grid0_neuron_lane6_written;
    end
    core0_grid0_neuron_lane6_ram23_fetched <= $signed(core0_grid0_neuron_lane6_ram23_words[core0_grid0_read_at[5:0]]);
    core0_host_reads0_pick_in_stages1_pick16_pick24_pick25_pick26_only <= core0_grid0_neuron_lane6_ram23_fetched;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_ram24_access
    if (core0_follow20_delay109_target) begin
        core0_grid0_neuron_lane6_ram24_words[core0_follow20_later_word[5:0]] <= core0_grid0_neuron_lane6_ram24_written;
    end
    core0_grid0_neuron_lane6_ram24_fetched <= $signed(core0_grid0_neuron_lane6_ram24_words[core0_grid0_read_at[5:0]]);
    core0_host_reads0_pick_in_stages3_pick49_pick57_pick58_pick59_only <= core0_grid0_neuron_lane6_ram24_fetched;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_gate24_copy
    if (core0_grid0_neuron_lane6_updating) begin
        core0_grid0_neuron_lane6_neuron_update6_leak <= core0_grid0_neuron_lane0_neuron_update0_gate0_source;
    end
    else begin
        core0_grid0_neuron_lane6_neuron_update6_leak <= 17'sd0;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_gate25_copy
    if (core0_grid0_neuron_lane6_updating) begin
        core0_grid0_neuron_lane6_neuron_update6_own <= core0_grid0_neuron_lane0_neuron_update0_gate1_source;
    end
    else begin
        core0_grid0_neuron_lane6_neuron_update6_own <= 31'sd0;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_gate26_copy
    if (core0_grid0_neuron_lane6_updating) begin
        core0_grid0_neuron_lane6_neuron_update6_pull <= core0_grid0_neuron_lane0_neuron_update0_gate2_source;
    end
    else begin
        core0_grid0_neuron_lane6_neuron_update6_pull <= 29'sd0;
    end
end

assign core0_grid0_neuron_lane6_neuron_update6_multiply25__cut25_low = {1'd0, core0_host_reads0_pick_in_stages1_pick16_pick24_pick25_pick26_only[16:0]};
assign core0_grid0_neuron_lane6_neuron_update6_multiply25__cut25_high = $signed(core0_host_reads0_pick_in_stages1_pick16_pick24_pick25_pick26_only[23:17]);

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply25__roomy_partial56_relay112_kept_copy
    core0_grid0_neuron_lane6_neuron_update6_multiply25__roomy_partial56_own_a <= core0_grid0_neuron_lane6_neuron_update6_leak;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply25__roomy_partial56_relay113_kept_copy
    core0_grid0_neuron_lane6_neuron_update6_multiply25__roomy_partial56_own_b <= core0_grid0_neuron_lane6_neuron_update6_multiply25__cut25_low;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply25__roomy_partial56__partial56_times
    core0_grid0_neuron_lane6_neuron_update6_multiply25__roomy_partial56_early <= core0_grid0_neuron_lane6_neuron_update6_multiply25__roomy_partial56_own_a * core0_grid0_neuron_lane6_neuron_update6_multiply25__roomy_partial56_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply25__roomy_partial56_delay675_shift
    core0_grid0_neuron_lane6_neuron_update6_multiply25__roomy_partial56_product <= core0_grid0_neuron_lane6_neuron_update6_multiply25__roomy_partial56_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply25__roomy_partial57_relay114_kept_copy
    core0_grid0_neuron_lane6_neuron_update6_multiply25__roomy_partial57_own_a <= core0_grid0_neuron_lane6_neuron_update6_leak;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply25__roomy_partial57_relay115_kept_copy
    core0_grid0_neuron_lane6_neuron_update6_multiply25__roomy_partial57_own_b <= core0_grid0_neuron_lane6_neuron_update6_multiply25__cut25_high;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply25__roomy_partial57__partial57_times
    core0_grid0_neuron_lane6_neuron_update6_multiply25__roomy_partial57_early <= core0_grid0_neuron_lane6_neuron_update6_multiply25__roomy_partial57_own_a * core0_grid0_neuron_lane6_neuron_update6_multiply25__roomy_partial57_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply25__roomy_partial57_delay676_shift
    core0_grid0_neuron_lane6_neuron_update6_multiply25__roomy_partial57_product <= core0_grid0_neuron_lane6_neuron_update6_multiply25__roomy_partial57_early;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply25__add_and_round25_add
    reg signed [40-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [40-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [15:0]
    half = 40'sd1;
    half = $signed({half[23], half[23:0], 15'd0});
    exact = (((($signed({{6{core0_grid0_neuron_lane6_neuron_update6_multiply25__roomy_partial56_product[33]}}, core0_grid0_neuron_lane6_neuron_update6_multiply25__roomy_partial56_product}) + $signed({core0_grid0_neuron_lane6_neuron_update6_multiply25__roomy_partial57_product, 17'd0})) + 40'sd0) + 40'sd0) << 0) + half;
    core0_grid0_neuron_lane6_neuron_update6_leaked <= $signed(exact[39:16]);
end

assign core0_grid0_neuron_lane6_neuron_update6_multiply26__cut26_low = {1'd0, core0_grid0_neuron_lane6_neuron_update6_own[16:0]};
assign core0_grid0_neuron_lane6_neuron_update6_multiply26__cut26_high = $signed(core0_grid0_neuron_lane6_neuron_update6_own[30:17]);

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply26__roomy_partial58_relay116_kept_copy
    core0_grid0_neuron_lane6_neuron_update6_multiply26__roomy_partial58_own_a <= core0_grid0_neuron_lane6_neuron_update6_multiply26__cut26_low;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply26__roomy_partial58_relay117_kept_copy
    core0_grid0_neuron_lane6_neuron_update6_multiply26__roomy_partial58_own_b <= core0_host_reads0_pick_in_stages3_pick49_pick57_pick58_pick59_only;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply26__roomy_partial58__partial58_times
    core0_grid0_neuron_lane6_neuron_update6_multiply26__roomy_partial58_early <= core0_grid0_neuron_lane6_neuron_update6_multiply26__roomy_partial58_own_a * core0_grid0_neuron_lane6_neuron_update6_multiply26__roomy_partial58_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply26__roomy_partial58_delay677_shift
    core0_grid0_neuron_lane6_neuron_update6_multiply26__roomy_partial58_product <= core0_grid0_neuron_lane6_neuron_update6_multiply26__roomy_partial58_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply26__roomy_partial59_relay118_kept_copy
    core0_grid0_neuron_lane6_neuron_update6_multiply26__roomy_partial59_own_a <= core0_grid0_neuron_lane6_neuron_update6_multiply26__cut26_high;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply26__roomy_partial59_relay119_kept_copy
    core0_grid0_neuron_lane6_neuron_update6_multiply26__roomy_partial59_own_b <= core0_host_reads0_pick_in_stages3_pick49_pick57_pick58_pick59_only;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply26__roomy_partial59__partial59_times
    core0_grid0_neuron_lane6_neuron_update6_multiply26__roomy_partial59_early <= core0_grid0_neuron_lane6_neuron_update6_multiply26__roomy_partial59_own_a * core0_grid0_neuron_lane6_neuron_update6_multiply26__roomy_partial59_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply26__roomy_partial59_delay678_shift
    core0_grid0_neuron_lane6_neuron_update6_multiply26__roomy_partial59_product <= core0_grid0_neuron_lane6_neuron_update6_multiply26__roomy_partial59_early;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply26__add_and_round26_add
    reg signed [43-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [43-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [11:0]
    half = 43'sd1;
    half = $signed({half[30], half[30:0], 11'd0});
    exact = (((($signed({{13{core0_grid0_neuron_lane6_neuron_update6_multiply26__roomy_partial58_product[29]}}, core0_grid0_neuron_lane6_neuron_update6_multiply26__roomy_partial58_product}) + $signed({core0_grid0_neuron_lane6_neuron_update6_multiply26__roomy_partial59_product, 17'd0})) + 43'sd0) + 43'sd0) << 0) + half;
    core0_grid0_neuron_lane6_neuron_update6_fed_back <= $signed(exact[42:12]);
end

assign core0_grid0_neuron_lane6_neuron_update6_multiply27__cut27_low = {1'd0, core0_grid0_neuron_lane6_neuron_update6_pull[16:0]};
assign core0_grid0_neuron_lane6_neuron_update6_multiply27__cut27_high = $signed(core0_grid0_neuron_lane6_neuron_update6_pull[28:17]);

assign core0_grid0_neuron_lane6_neuron_update6_multiply27__cut28_low = {1'd0, core0_grid0_machine_lane6_terms_overload[16:0]};
assign core0_grid0_neuron_lane6_neuron_update6_multiply27__cut28_high = $signed(core0_grid0_machine_lane6_terms_overload[26:17]);

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial60_relay120_kept_copy
    core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial60_own_a <= core0_grid0_neuron_lane6_neuron_update6_multiply27__cut27_low;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial60_relay121_kept_copy
    core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial60_own_b <= core0_grid0_neuron_lane6_neuron_update6_multiply27__cut28_low;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial60__partial60_times
    core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial60_early <= core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial60_own_a * core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial60_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial60_delay679_shift
    core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial60_product <= core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial60_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial61_relay122_kept_copy
    core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial61_own_a <= core0_grid0_neuron_lane6_neuron_update6_multiply27__cut27_low;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial61_relay123_kept_copy
    core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial61_own_b <= core0_grid0_neuron_lane6_neuron_update6_multiply27__cut28_high;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial61__partial61_times
    core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial61_early <= core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial61_own_a * core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial61_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial61_delay680_shift
    core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial61_product <= core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial61_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial62_relay124_kept_copy
    core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial62_own_a <= core0_grid0_neuron_lane6_neuron_update6_multiply27__cut27_high;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial62_relay125_kept_copy
    core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial62_own_b <= core0_grid0_neuron_lane6_neuron_update6_multiply27__cut28_low;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial62__partial62_times
    core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial62_early <= core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial62_own_a * core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial62_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial62_delay681_shift
    core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial62_product <= core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial62_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial63_relay126_kept_copy
    core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial63_own_a <= core0_grid0_neuron_lane6_neuron_update6_multiply27__cut27_high;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial63_relay127_kept_copy
    core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial63_own_b <= core0_grid0_neuron_lane6_neuron_update6_multiply27__cut28_high;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial63__partial63_times
    core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial63_early <= core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial63_own_a * core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial63_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial63_delay682_shift
    core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial63_product <= core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial63_early;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_multiply27__add_and_round27_add
    reg signed [55-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [55-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [15:0]
    half = 55'sd1;
    half = $signed({half[38], half[38:0], 15'd0});
    exact = (((($signed({{20{core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial60_product[34]}}, core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial60_product}) + $signed({{11{core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial61_product[26]}}, core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial61_product, 17'd0})) + $signed({{9{core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial62_product[28]}}, core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial62_product, 17'd0})) + $signed({core0_grid0_neuron_lane6_neuron_update6_multiply27__roomy_partial63_product, 34'd0})) << 0) + half;
    core0_grid0_neuron_lane6_neuron_update6_pushed <= $signed(exact[54:16]);
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_delay683_delay684_delay685_shift
    core0_grid0_neuron_lane6_neuron_update6_delay683_delay684_halfway <= core0_host_reads0_pick_in_stages1_pick16_pick24_pick25_pick26_only;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_delay683_delay684_delay686_shift
    core0_grid0_neuron_lane6_neuron_update6_delay683_halfway <= core0_grid0_neuron_lane6_neuron_update6_delay683_delay684_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_delay683_delay687_delay688_shift
    core0_grid0_neuron_lane6_neuron_update6_delay683_delay687_halfway <= core0_grid0_neuron_lane6_neuron_update6_delay683_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_delay683_delay687_delay689_shift
    core0_grid0_neuron_lane6_neuron_update6_held <= core0_grid0_neuron_lane6_neuron_update6_delay683_delay687_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_delay690_delay691_delay692_shift
    core0_grid0_neuron_lane6_neuron_update6_delay690_delay691_halfway <= core0_grid0_neuron_lane6_updating;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_delay690_delay691_delay693_shift
    core0_grid0_neuron_lane6_neuron_update6_delay690_halfway <= core0_grid0_neuron_lane6_neuron_update6_delay690_delay691_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_delay690_delay694_delay695_shift
    core0_grid0_neuron_lane6_neuron_update6_delay690_delay694_halfway <= core0_grid0_neuron_lane6_neuron_update6_delay690_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_delay690_delay694_delay696_delay697_shift
    core0_grid0_neuron_lane6_neuron_update6_delay690_delay694_delay696_halfway <= core0_grid0_neuron_lane6_neuron_update6_delay690_delay694_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_delay690_delay694_delay696_delay698_shift
    core0_grid0_neuron_lane6_neuron_update6_driving <= core0_grid0_neuron_lane6_neuron_update6_delay690_delay694_delay696_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_add
    core0_grid0_neuron_lane6_neuron_update6_kept <= ($signed({core0_grid0_neuron_lane6_neuron_update6_held[23], core0_grid0_neuron_lane6_neuron_update6_held}) - $signed({core0_grid0_neuron_lane6_neuron_update6_leaked[23], core0_grid0_neuron_lane6_neuron_update6_leaked})) - $signed({{10{core0_grid0_machine_lane6_terms_tie[14]}}, core0_grid0_machine_lane6_terms_tie});
    if (core0_grid0_neuron_lane6_neuron_update6_driving) begin
        core0_grid0_neuron_lane6_neuron_update6_drive <= ($signed({{10{core0_grid0_neuron_lane6_neuron_update6_fed_back[30]}}, core0_grid0_neuron_lane6_neuron_update6_fed_back}) - $signed({{2{core0_grid0_neuron_lane6_neuron_update6_pushed[38]}}, core0_grid0_neuron_lane6_neuron_update6_pushed})) - $signed({core0_grid0_neuron_lane0_neuron_update0_job_bias[39], core0_grid0_neuron_lane0_neuron_update0_job_bias});
    end
    else begin
        core0_grid0_neuron_lane6_neuron_update6_drive <= 41'sd0;
    end
    core0_grid0_neuron_lane6_neuron_update6_moved <= $signed({{16{core0_grid0_neuron_lane6_neuron_update6_kept[24]}}, core0_grid0_neuron_lane6_neuron_update6_kept}) + core0_grid0_neuron_lane6_neuron_update6_drive;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_neuron_update6_clamp
    core0_grid0_neuron_lane6_neuron_update6_floor <= -core0_grid0_neuron_lane0_settings_state_limit;
    if (core0_grid0_neuron_lane6_neuron_update6_moved > $signed({{17{core0_grid0_neuron_lane0_settings_state_limit[23]}}, core0_grid0_neuron_lane0_settings_state_limit})) begin
        core0_grid0_neuron_lane6_new_state <= core0_grid0_neuron_lane0_settings_state_limit;
        core0_grid0_neuron_lane6_clamped <= 1'd1;
    end
    else if (core0_grid0_neuron_lane6_neuron_update6_moved < $signed({{17{core0_grid0_neuron_lane6_neuron_update6_floor[23]}}, core0_grid0_neuron_lane6_neuron_update6_floor})) begin
        core0_grid0_neuron_lane6_new_state <= core0_grid0_neuron_lane6_neuron_update6_floor;
        core0_grid0_neuron_lane6_clamped <= 1'd1;
    end
    else begin
        core0_grid0_neuron_lane6_new_state <= $signed(core0_grid0_neuron_lane6_neuron_update6_moved[23:0]);
        core0_grid0_neuron_lane6_clamped <= 1'd0;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_sigmoid6_fold_over
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [25-1:0] distance; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [3:0]
    if (core0_grid0_neuron_lane6_new_state < 24'sd0) begin
        distance = -$signed({core0_grid0_neuron_lane6_new_state[23], core0_grid0_neuron_lane6_new_state});
    end
    else begin
        distance = $signed({core0_grid0_neuron_lane6_new_state[23], core0_grid0_neuron_lane6_new_state});
    end
    if ($signed(distance[24:20]) != 5'sd0) begin
        core0_grid0_neuron_lane6_sigmoid6_place <= 16'shffff;
    end
    else begin
        core0_grid0_neuron_lane6_sigmoid6_place <= $signed(distance[19:4]);
    end
    core0_grid0_neuron_lane6_sigmoid6_negative <= core0_grid0_neuron_lane6_new_state < 24'sd0;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_sigmoid6_look_up
    case (core0_grid0_neuron_lane6_sigmoid6_place[15:9])
        0: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh100800;
        1: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'shfe880;
        2: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'shfa8ff;
        3: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'shf497c;
        4: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'shec9f6;
        5: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'she4a6c;
        6: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'shdaade;
        7: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'shceb4b;
        8: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'shc4bb2;
        9: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'shb8c14;
        10: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'shaac70;
        11: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sha0cc5;
        12: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh92d15;
        13: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh88d5e;
        14: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh7ada2;
        15: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh72ddf;
        16: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh66e18;
        17: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh5ce4b;
        18: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh54e79;
        19: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh4cea3;
        20: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh44ec9;
        21: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh3eeeb;
        22: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh36f0a;
        23: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh32f25;
        24: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh2cf3e;
        25: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh26f54;
        26: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh22f67;
        27: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh20f78;
        28: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1cf88;
        29: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh18f96;
        30: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh16fa2;
        31: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh12fad;
        32: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh12fb6;
        33: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'shefbf;
        34: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'shefc6;
        35: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'shcfcd;
        36: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'shafd3;
        37: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'shafd8;
        38: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh8fdd;
        39: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh8fe1;
        40: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh6fe5;
        41: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh6fe8;
        42: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh4feb;
        43: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh4fed;
        44: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh4fef;
        45: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh4ff1;
        46: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh4ff3;
        47: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh2ff5;
        48: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh2ff6;
        49: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh2ff7;
        50: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh2ff8;
        51: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh2ff9;
        52: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh2ffa;
        53: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sd4091;
        54: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh2ffb;
        55: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sd4092;
        56: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh2ffc;
        57: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sd4093;
        58: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sd4093;
        59: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh2ffd;
        60: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sd4094;
        61: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sd4094;
        62: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sd4094;
        63: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh2ffe;
        64: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sd4095;
        65: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sd4095;
        66: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sd4095;
        67: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sd4095;
        68: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sd4095;
        69: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sd4095;
        70: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sd4095;
        71: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sd4095;
        72: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh2fff;
        73: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        74: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        75: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        76: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        77: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        78: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        79: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        80: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        81: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        82: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        83: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        84: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        85: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        86: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        87: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        88: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        89: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        90: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        91: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        92: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        93: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        94: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        95: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        96: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        97: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        98: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        99: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        100: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        101: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        102: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        103: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        104: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        105: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        106: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        107: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        108: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        109: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        110: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        111: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        112: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        113: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        114: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        115: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        116: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        117: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        118: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        119: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        120: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        121: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        122: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        123: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        124: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        125: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        126: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
        default: core0_grid0_neuron_lane6_sigmoid6_fetched <= 21'sh1000;
    endcase
    core0_grid0_neuron_lane6_sigmoid6_chord <= core0_grid0_neuron_lane6_sigmoid6_fetched;
    core0_grid0_neuron_lane6_sigmoid6_early_offset <= {1'd0, core0_grid0_neuron_lane6_sigmoid6_place[8:0]};
    core0_grid0_neuron_lane6_sigmoid6_offset <= core0_grid0_neuron_lane6_sigmoid6_early_offset;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_sigmoid6_interpolate
    reg signed [9-1:0] slope;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [23-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [8:0]
    slope = {1'd0, core0_grid0_neuron_lane6_sigmoid6_chord[20:13]};
    core0_grid0_neuron_lane6_sigmoid6_base <= {1'd0, core0_grid0_neuron_lane6_sigmoid6_chord[12:0]};
    core0_grid0_neuron_lane6_sigmoid6_rise <= slope * core0_grid0_neuron_lane6_sigmoid6_offset;
    exact = ($signed({core0_grid0_neuron_lane6_sigmoid6_base, 9'd0}) | 23'sd256) + $signed({{5{core0_grid0_neuron_lane6_sigmoid6_rise[17]}}, core0_grid0_neuron_lane6_sigmoid6_rise});
    core0_grid0_neuron_lane6_sigmoid6_upper_half <= $signed(exact[22:9]);
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_sigmoid6_mirror
    if (!core0_grid0_neuron_lane6_sigmoid6_was_active) begin
        core0_grid0_neuron_lane6_ram24_written <= 14'sd0;
    end
    else if (core0_grid0_neuron_lane6_sigmoid6_was_negative) begin
        core0_grid0_neuron_lane6_ram24_written <= 14'sh1000 - core0_grid0_neuron_lane6_sigmoid6_upper_half;
    end
    else begin
        core0_grid0_neuron_lane6_ram24_written <= core0_grid0_neuron_lane6_sigmoid6_upper_half;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_sigmoid6_delay699_delay700_delay701_shift
    core0_grid0_neuron_lane6_sigmoid6_delay699_delay700_halfway <= core0_grid0_neuron_lane6_sigmoid6_negative;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_sigmoid6_delay699_delay700_delay702_shift
    core0_grid0_neuron_lane6_sigmoid6_delay699_halfway <= core0_grid0_neuron_lane6_sigmoid6_delay699_delay700_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_sigmoid6_delay699_delay703_delay704_shift
    core0_grid0_neuron_lane6_sigmoid6_delay699_delay703_halfway <= core0_grid0_neuron_lane6_sigmoid6_delay699_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_sigmoid6_delay699_delay703_delay705_shift
    core0_grid0_neuron_lane6_sigmoid6_was_negative <= core0_grid0_neuron_lane6_sigmoid6_delay699_delay703_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_sigmoid6_delay706_delay707_delay708_shift
    core0_grid0_neuron_lane6_sigmoid6_delay706_delay707_halfway <= core0_grid0_neuron_lane6_active;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_sigmoid6_delay706_delay707_delay709_shift
    core0_grid0_neuron_lane6_sigmoid6_delay706_halfway <= core0_grid0_neuron_lane6_sigmoid6_delay706_delay707_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_sigmoid6_delay706_delay710_delay711_shift
    core0_grid0_neuron_lane6_sigmoid6_delay706_delay710_halfway <= core0_grid0_neuron_lane6_sigmoid6_delay706_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_sigmoid6_delay706_delay710_delay712_delay713_shift
    core0_grid0_neuron_lane6_sigmoid6_delay706_delay710_delay712_halfway <= core0_grid0_neuron_lane6_sigmoid6_delay706_delay710_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_sigmoid6_delay706_delay710_delay712_delay714_shift
    core0_grid0_neuron_lane6_sigmoid6_was_active <= core0_grid0_neuron_lane6_sigmoid6_delay706_delay710_delay712_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_delay715_delay716_delay717_delay718_shift
    core0_grid0_neuron_lane6_delay715_delay716_delay717_halfway <= core0_grid0_neuron_lane6_entering;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_delay715_delay716_delay717_delay719_shift
    core0_grid0_neuron_lane6_delay715_delay716_halfway <= core0_grid0_neuron_lane6_delay715_delay716_delay717_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_delay715_delay716_delay720_delay721_shift
    core0_grid0_neuron_lane6_delay715_delay716_delay720_halfway <= core0_grid0_neuron_lane6_delay715_delay716_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_delay715_delay716_delay720_delay722_shift
    core0_grid0_neuron_lane6_delay715_halfway <= core0_grid0_neuron_lane6_delay715_delay716_delay720_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_delay715_delay723_delay724_delay725_shift
    core0_grid0_neuron_lane6_delay715_delay723_delay724_halfway <= core0_grid0_neuron_lane6_delay715_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_delay715_delay723_delay724_delay726_shift
    core0_grid0_neuron_lane6_delay715_delay723_halfway <= core0_grid0_neuron_lane6_delay715_delay723_delay724_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_delay715_delay723_delay727_delay728_shift
    core0_grid0_neuron_lane6_delay715_delay723_delay727_halfway <= core0_grid0_neuron_lane6_delay715_delay723_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_delay715_delay723_delay727_delay729_shift
    core0_grid0_neuron_lane6_active <= core0_grid0_neuron_lane6_delay715_delay723_delay727_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_delay730_delay731_delay732_shift
    core0_grid0_neuron_lane6_delay730_delay731_halfway <= core0_grid0_neuron_lane6_active;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_delay730_delay731_delay733_shift
    core0_grid0_neuron_lane6_delay730_halfway <= core0_grid0_neuron_lane6_delay730_delay731_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_delay730_delay734_delay735_shift
    core0_grid0_neuron_lane6_delay730_delay734_halfway <= core0_grid0_neuron_lane6_delay730_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_delay730_delay734_delay736_delay737_shift
    core0_grid0_neuron_lane6_delay730_delay734_delay736_halfway <= core0_grid0_neuron_lane6_delay730_delay734_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_delay730_delay734_delay736_delay738_shift
    core0_grid0_neuron_lane6_leaving <= core0_grid0_neuron_lane6_delay730_delay734_delay736_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_gate27_copy
    if (core0_grid0_neuron_lane6_leaving) begin
        core0_grid0_neuron_lane6_duration <= core0_grid0_neuron_lane0_gate3_source;
    end
    else begin
        core0_grid0_neuron_lane6_duration <= 17'sd0;
    end
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane6_multiply28__roomy_partial64_relay128_kept_copy
    core0_grid0_neuron_lane6_multiply28__roomy_partial64_own_a <= core0_grid0_neuron_lane6_duration;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane6_multiply28__roomy_partial64_relay129_kept_copy
    core0_grid0_neuron_lane6_multiply28__roomy_partial64_own_b <= core0_grid0_neuron_lane6_ram24_written;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_multiply28__roomy_partial64__partial64_times
    core0_grid0_neuron_lane6_multiply28__roomy_partial64_early <= core0_grid0_neuron_lane6_multiply28__roomy_partial64_own_a * core0_grid0_neuron_lane6_multiply28__roomy_partial64_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_multiply28__roomy_partial64_delay739_shift
    core0_grid0_neuron_lane6_multiply28__roomy_partial64_product <= core0_grid0_neuron_lane6_multiply28__roomy_partial64_early;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_multiply28__add_and_round28_add
    reg signed [30-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [30-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [11:0]
    half = 30'sd1;
    half = $signed({half[17], half[17:0], 11'd0});
    exact = (((($signed({core0_grid0_neuron_lane6_multiply28__roomy_partial64_product[28], core0_grid0_neuron_lane6_multiply28__roomy_partial64_product}) + 30'sd0) + 30'sd0) + 30'sd0) << 0) + half;
    core0_grid0_machine_lane6_load_sums6_adder_tree6_delay674_source <= $signed(exact[29:12]);
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_delay740_delay741_delay742_shift
    core0_grid0_neuron_lane6_delay740_delay741_halfway <= core0_grid0_neuron_lane6_on;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_delay740_delay741_delay743_shift
    core0_grid0_neuron_lane6_delay740_halfway <= core0_grid0_neuron_lane6_delay740_delay741_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_delay740_delay744_delay745_shift
    core0_grid0_neuron_lane6_delay740_delay744_halfway <= core0_grid0_neuron_lane6_delay740_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_delay740_delay744_delay746_delay747_shift
    core0_grid0_neuron_lane6_delay740_delay744_delay746_halfway <= core0_grid0_neuron_lane6_delay740_delay744_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_delay740_delay744_delay746_delay748_shift
    core0_grid0_neuron_lane6_delay740_target <= core0_grid0_neuron_lane6_delay740_delay744_delay746_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_delay749_delay750_delay751_shift
    core0_grid0_neuron_lane6_delay749_delay750_halfway <= core0_grid0_neuron_lane6_soft;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_delay749_delay750_delay752_shift
    core0_grid0_neuron_lane6_delay749_halfway <= core0_grid0_neuron_lane6_delay749_delay750_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_delay749_delay753_delay754_shift
    core0_grid0_neuron_lane6_delay749_delay753_halfway <= core0_grid0_neuron_lane6_delay749_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_delay749_delay753_delay755_delay756_shift
    core0_grid0_neuron_lane6_delay749_delay753_delay755_halfway <= core0_grid0_neuron_lane6_delay749_delay753_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_delay749_delay753_delay755_delay757_shift
    core0_grid0_neuron_lane6_delay749_target <= core0_grid0_neuron_lane6_delay749_delay753_delay755_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_delay758_delay759_delay760_shift
    core0_grid0_neuron_lane6_delay758_delay759_halfway <= core0_grid0_neuron_lane6_saturated;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_delay758_delay759_delay761_shift
    core0_grid0_neuron_lane6_delay758_halfway <= core0_grid0_neuron_lane6_delay758_delay759_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_delay758_delay762_delay763_shift
    core0_grid0_neuron_lane6_delay758_delay762_halfway <= core0_grid0_neuron_lane6_delay758_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_delay758_delay762_delay764_delay765_shift
    core0_grid0_neuron_lane6_delay758_delay762_delay764_halfway <= core0_grid0_neuron_lane6_delay758_delay762_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_delay758_delay762_delay764_delay766_shift
    core0_grid0_neuron_lane6_delay758_target <= core0_grid0_neuron_lane6_delay758_delay762_delay764_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_enter
    reg present;
    present = 1'd0;
    present = (core0_follow5_delay94_target && (core0_follow5_later_jobs_left > 8'sd0)) && (core0_follow5_later_machines_left > 5'sd6);
    core0_grid0_neuron_lane6_entering <= present;
    core0_grid0_neuron_lane6_updating <= present && (!core0_sequencer0_control_priming);
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_write_back
    if (core0_seed_write) begin
        core0_grid0_neuron_lane6_write <= (core0_find_place0_place_machine_lane == 3'd6) && (core0_host_reads0_delay29_source == 1'd0);
        core0_grid0_neuron_lane6_write_at <= core0_find_place0_place_word;
        core0_grid0_neuron_lane6_written <= core0_seed_state;
    end
    else begin
        core0_grid0_neuron_lane6_write <= core0_grid0_neuron_lane6_active;
        core0_grid0_neuron_lane6_write_at <= core0_follow14_later_word;
        core0_grid0_neuron_lane6_written <= core0_grid0_neuron_lane6_new_state;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane6_judge
    core0_grid0_neuron_lane6_low_margin <= -core0_grid0_neuron_lane0_settings_margin;
    core0_grid0_neuron_lane6_on <= 2'sd0;
    core0_grid0_neuron_lane6_soft <= 2'sd0;
    core0_grid0_neuron_lane6_saturated <= 2'sd0;
    if (core0_grid0_neuron_lane6_active) begin
        if (core0_grid0_neuron_lane6_new_state >= 24'sd0) begin
            core0_grid0_neuron_lane6_on <= 2'sd1;
        end
        if ((core0_grid0_neuron_lane6_new_state < core0_grid0_neuron_lane0_settings_margin) && (core0_grid0_neuron_lane6_new_state > core0_grid0_neuron_lane6_low_margin)) begin
            core0_grid0_neuron_lane6_soft <= 2'sd1;
        end
        if ((core0_grid0_neuron_lane6_clamped && (!core0_sequencer0_control_priming)) && (core0_grid0_neuron_lane0_settings_state_limit == 24'sh7fffff)) begin
            core0_grid0_neuron_lane6_saturated <= 2'sd1;
        end
    end
end

assign core0_grid0_machine_lane7_load_sums7_group_sum = core0_grid0_machine_lane7_load_sums7_adder_tree7_delay767_source;

always @(posedge aclk) begin: core0_grid0_machine_lane7_load_sums7_ram25_access
    if (core0_grid0_machine_lane7_load_sums7_write) begin
        core0_grid0_machine_lane7_load_sums7_ram25_words[core0_follow25_later_fold[0]] <= core0_grid0_machine_lane7_load_sums7_latest;
    end
    core0_grid0_machine_lane7_load_sums7_ram25_fetched <= $signed(core0_grid0_machine_lane7_load_sums7_ram25_words[core0_follow3_later_fold[0]]);
    core0_grid0_machine_lane7_load <= core0_grid0_machine_lane7_load_sums7_ram25_fetched;
end

always @(posedge aclk) begin: core0_grid0_machine_lane7_load_sums7_add
    reg signed [24-1:0] total;
    if (core0_follow24_delay113_target) begin
        if (core0_follow24_later_first_group) begin
            total = $signed({{6{core0_grid0_machine_lane7_load_sums7_group_sum[17]}}, core0_grid0_machine_lane7_load_sums7_group_sum});
        end
        else begin
            total = $signed(core0_grid0_machine_lane7_load_sums7_running[core0_follow24_later_fold[0]]) + $signed({{6{core0_grid0_machine_lane7_load_sums7_group_sum[17]}}, core0_grid0_machine_lane7_load_sums7_group_sum});
        end
        core0_grid0_machine_lane7_load_sums7_running[core0_follow24_later_fold[0]] <= total;
        core0_grid0_machine_lane7_load_sums7_latest <= total;
    end
    core0_grid0_machine_lane7_load_sums7_write <= core0_follow24_delay113_target && core0_follow24_later_last_group;
end

always @(posedge aclk) begin: core0_grid0_machine_lane7_rectify
    core0_grid0_machine_lane7_excess <= $signed({{6{core0_grid0_machine_lane7_load[23]}}, core0_grid0_machine_lane7_load}) - $signed({core0_makespan[28], core0_makespan});
    core0_grid0_machine_lane7_active <= (core0_follow5_delay94_target && (core0_follow5_later_machines_left > 5'sd7)) && (!core0_sequencer0_control_priming);
    core0_grid0_machine_lane7_saturated <= 2'sd0;
    if ((!core0_grid0_machine_lane7_active) || (core0_grid0_machine_lane7_excess < 30'sd0)) begin
        core0_grid0_machine_lane7_terms_overload <= 27'sd0;
    end
    else if ($signed(core0_grid0_machine_lane7_excess[29:26]) != 4'sd0) begin
        core0_grid0_machine_lane7_terms_overload <= 27'sh3ffffff;
        if (core0_follow6_later_first_group) begin
            core0_grid0_machine_lane7_saturated <= 2'sd1;
        end
    end
    else begin
        core0_grid0_machine_lane7_terms_overload <= $signed(core0_grid0_machine_lane7_excess[26:0]);
    end
end

always @(posedge aclk) begin: core0_grid0_machine_lane7_break_ties
    if (core0_sequencer0_control_priming || (!core0_follow10_delay99_target)) begin
        core0_grid0_machine_lane7_terms_tie <= 15'sd0;
    end
    else if (core0_follow10_later_first_fold) begin
        core0_grid0_machine_lane7_terms_tie <= core0_grid0_multiples0__multiple7_multiple;
    end
    else begin
        core0_grid0_machine_lane7_terms_tie <= core0_grid0_machine_lane7_terms_tie + core0_grid0_multiples0__multiple8_multiple;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_ram26_access
    if (core0_grid0_neuron_lane7_write) begin
        core0_grid0_neuron_lane7_ram26_words[core0_grid0_neuron_lane7_write_at[5:0]] <= core0_grid0_neuron_lane7_written;
    end
    core0_grid0_neuron_lane7_ram26_fetched <= $signed(core0_grid0_neuron_lane7_ram26_words[core0_grid0_read_at[5:0]]);
    core0_host_reads0_pick_in_stages1_pick16_pick24_pick28_pick29_only <= core0_grid0_neuron_lane7_ram26_fetched;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_ram27_access
    if (core0_follow20_delay109_target) begin
        core0_grid0_neuron_lane7_ram27_words[core0_follow20_later_word[5:0]] <= core0_grid0_neuron_lane7_ram27_written;
    end
    core0_grid0_neuron_lane7_ram27_fetched <= $signed(core0_grid0_neuron_lane7_ram27_words[core0_grid0_read_at[5:0]]);
    core0_host_reads0_pick_in_stages3_pick49_pick57_pick61_pick62_only <= core0_grid0_neuron_lane7_ram27_fetched;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_gate28_copy
    if (core0_grid0_neuron_lane7_updating) begin
        core0_grid0_neuron_lane7_neuron_update7_leak <= core0_grid0_neuron_lane0_neuron_update0_gate0_source;
    end
    else begin
        core0_grid0_neuron_lane7_neuron_update7_leak <= 17'sd0;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_gate29_copy
    if (core0_grid0_neuron_lane7_updating) begin
        core0_grid0_neuron_lane7_neuron_update7_own <= core0_grid0_neuron_lane0_neuron_update0_gate1_source;
    end
    else begin
        core0_grid0_neuron_lane7_neuron_update7_own <= 31'sd0;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_gate30_copy
    if (core0_grid0_neuron_lane7_updating) begin
        core0_grid0_neuron_lane7_neuron_update7_pull <= core0_grid0_neuron_lane0_neuron_update0_gate2_source;
    end
    else begin
        core0_grid0_neuron_lane7_neuron_update7_pull <= 29'sd0;
    end
end

assign core0_grid0_neuron_lane7_neuron_update7_multiply29__cut29_low = {1'd0, core0_host_reads0_pick_in_stages1_pick16_pick24_pick28_pick29_only[16:0]};
assign core0_grid0_neuron_lane7_neuron_update7_multiply29__cut29_high = $signed(core0_host_reads0_pick_in_stages1_pick16_pick24_pick28_pick29_only[23:17]);

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply29__roomy_partial65_relay130_kept_copy
    core0_grid0_neuron_lane7_neuron_update7_multiply29__roomy_partial65_own_a <= core0_grid0_neuron_lane7_neuron_update7_leak;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply29__roomy_partial65_relay131_kept_copy
    core0_grid0_neuron_lane7_neuron_update7_multiply29__roomy_partial65_own_b <= core0_grid0_neuron_lane7_neuron_update7_multiply29__cut29_low;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply29__roomy_partial65__partial65_times
    core0_grid0_neuron_lane7_neuron_update7_multiply29__roomy_partial65_early <= core0_grid0_neuron_lane7_neuron_update7_multiply29__roomy_partial65_own_a * core0_grid0_neuron_lane7_neuron_update7_multiply29__roomy_partial65_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply29__roomy_partial65_delay768_shift
    core0_grid0_neuron_lane7_neuron_update7_multiply29__roomy_partial65_product <= core0_grid0_neuron_lane7_neuron_update7_multiply29__roomy_partial65_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply29__roomy_partial66_relay132_kept_copy
    core0_grid0_neuron_lane7_neuron_update7_multiply29__roomy_partial66_own_a <= core0_grid0_neuron_lane7_neuron_update7_leak;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply29__roomy_partial66_relay133_kept_copy
    core0_grid0_neuron_lane7_neuron_update7_multiply29__roomy_partial66_own_b <= core0_grid0_neuron_lane7_neuron_update7_multiply29__cut29_high;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply29__roomy_partial66__partial66_times
    core0_grid0_neuron_lane7_neuron_update7_multiply29__roomy_partial66_early <= core0_grid0_neuron_lane7_neuron_update7_multiply29__roomy_partial66_own_a * core0_grid0_neuron_lane7_neuron_update7_multiply29__roomy_partial66_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply29__roomy_partial66_delay769_shift
    core0_grid0_neuron_lane7_neuron_update7_multiply29__roomy_partial66_product <= core0_grid0_neuron_lane7_neuron_update7_multiply29__roomy_partial66_early;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply29__add_and_round29_add
    reg signed [40-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [40-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [15:0]
    half = 40'sd1;
    half = $signed({half[23], half[23:0], 15'd0});
    exact = (((($signed({{6{core0_grid0_neuron_lane7_neuron_update7_multiply29__roomy_partial65_product[33]}}, core0_grid0_neuron_lane7_neuron_update7_multiply29__roomy_partial65_product}) + $signed({core0_grid0_neuron_lane7_neuron_update7_multiply29__roomy_partial66_product, 17'd0})) + 40'sd0) + 40'sd0) << 0) + half;
    core0_grid0_neuron_lane7_neuron_update7_leaked <= $signed(exact[39:16]);
end

assign core0_grid0_neuron_lane7_neuron_update7_multiply30__cut30_low = {1'd0, core0_grid0_neuron_lane7_neuron_update7_own[16:0]};
assign core0_grid0_neuron_lane7_neuron_update7_multiply30__cut30_high = $signed(core0_grid0_neuron_lane7_neuron_update7_own[30:17]);

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply30__roomy_partial67_relay134_kept_copy
    core0_grid0_neuron_lane7_neuron_update7_multiply30__roomy_partial67_own_a <= core0_grid0_neuron_lane7_neuron_update7_multiply30__cut30_low;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply30__roomy_partial67_relay135_kept_copy
    core0_grid0_neuron_lane7_neuron_update7_multiply30__roomy_partial67_own_b <= core0_host_reads0_pick_in_stages3_pick49_pick57_pick61_pick62_only;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply30__roomy_partial67__partial67_times
    core0_grid0_neuron_lane7_neuron_update7_multiply30__roomy_partial67_early <= core0_grid0_neuron_lane7_neuron_update7_multiply30__roomy_partial67_own_a * core0_grid0_neuron_lane7_neuron_update7_multiply30__roomy_partial67_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply30__roomy_partial67_delay770_shift
    core0_grid0_neuron_lane7_neuron_update7_multiply30__roomy_partial67_product <= core0_grid0_neuron_lane7_neuron_update7_multiply30__roomy_partial67_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply30__roomy_partial68_relay136_kept_copy
    core0_grid0_neuron_lane7_neuron_update7_multiply30__roomy_partial68_own_a <= core0_grid0_neuron_lane7_neuron_update7_multiply30__cut30_high;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply30__roomy_partial68_relay137_kept_copy
    core0_grid0_neuron_lane7_neuron_update7_multiply30__roomy_partial68_own_b <= core0_host_reads0_pick_in_stages3_pick49_pick57_pick61_pick62_only;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply30__roomy_partial68__partial68_times
    core0_grid0_neuron_lane7_neuron_update7_multiply30__roomy_partial68_early <= core0_grid0_neuron_lane7_neuron_update7_multiply30__roomy_partial68_own_a * core0_grid0_neuron_lane7_neuron_update7_multiply30__roomy_partial68_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply30__roomy_partial68_delay771_shift
    core0_grid0_neuron_lane7_neuron_update7_multiply30__roomy_partial68_product <= core0_grid0_neuron_lane7_neuron_update7_multiply30__roomy_partial68_early;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply30__add_and_round30_add
    reg signed [43-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [43-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [11:0]
    half = 43'sd1;
    half = $signed({half[30], half[30:0], 11'd0});
    exact = (((($signed({{13{core0_grid0_neuron_lane7_neuron_update7_multiply30__roomy_partial67_product[29]}}, core0_grid0_neuron_lane7_neuron_update7_multiply30__roomy_partial67_product}) + $signed({core0_grid0_neuron_lane7_neuron_update7_multiply30__roomy_partial68_product, 17'd0})) + 43'sd0) + 43'sd0) << 0) + half;
    core0_grid0_neuron_lane7_neuron_update7_fed_back <= $signed(exact[42:12]);
end

assign core0_grid0_neuron_lane7_neuron_update7_multiply31__cut31_low = {1'd0, core0_grid0_neuron_lane7_neuron_update7_pull[16:0]};
assign core0_grid0_neuron_lane7_neuron_update7_multiply31__cut31_high = $signed(core0_grid0_neuron_lane7_neuron_update7_pull[28:17]);

assign core0_grid0_neuron_lane7_neuron_update7_multiply31__cut32_low = {1'd0, core0_grid0_machine_lane7_terms_overload[16:0]};
assign core0_grid0_neuron_lane7_neuron_update7_multiply31__cut32_high = $signed(core0_grid0_machine_lane7_terms_overload[26:17]);

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial69_relay138_kept_copy
    core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial69_own_a <= core0_grid0_neuron_lane7_neuron_update7_multiply31__cut31_low;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial69_relay139_kept_copy
    core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial69_own_b <= core0_grid0_neuron_lane7_neuron_update7_multiply31__cut32_low;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial69__partial69_times
    core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial69_early <= core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial69_own_a * core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial69_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial69_delay772_shift
    core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial69_product <= core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial69_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial70_relay140_kept_copy
    core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial70_own_a <= core0_grid0_neuron_lane7_neuron_update7_multiply31__cut31_low;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial70_relay141_kept_copy
    core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial70_own_b <= core0_grid0_neuron_lane7_neuron_update7_multiply31__cut32_high;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial70__partial70_times
    core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial70_early <= core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial70_own_a * core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial70_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial70_delay773_shift
    core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial70_product <= core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial70_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial71_relay142_kept_copy
    core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial71_own_a <= core0_grid0_neuron_lane7_neuron_update7_multiply31__cut31_high;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial71_relay143_kept_copy
    core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial71_own_b <= core0_grid0_neuron_lane7_neuron_update7_multiply31__cut32_low;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial71__partial71_times
    core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial71_early <= core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial71_own_a * core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial71_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial71_delay774_shift
    core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial71_product <= core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial71_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial72_relay144_kept_copy
    core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial72_own_a <= core0_grid0_neuron_lane7_neuron_update7_multiply31__cut31_high;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial72_relay145_kept_copy
    core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial72_own_b <= core0_grid0_neuron_lane7_neuron_update7_multiply31__cut32_high;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial72__partial72_times
    core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial72_early <= core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial72_own_a * core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial72_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial72_delay775_shift
    core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial72_product <= core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial72_early;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_multiply31__add_and_round31_add
    reg signed [55-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [55-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [15:0]
    half = 55'sd1;
    half = $signed({half[38], half[38:0], 15'd0});
    exact = (((($signed({{20{core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial69_product[34]}}, core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial69_product}) + $signed({{11{core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial70_product[26]}}, core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial70_product, 17'd0})) + $signed({{9{core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial71_product[28]}}, core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial71_product, 17'd0})) + $signed({core0_grid0_neuron_lane7_neuron_update7_multiply31__roomy_partial72_product, 34'd0})) << 0) + half;
    core0_grid0_neuron_lane7_neuron_update7_pushed <= $signed(exact[54:16]);
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_delay776_delay777_delay778_shift
    core0_grid0_neuron_lane7_neuron_update7_delay776_delay777_halfway <= core0_host_reads0_pick_in_stages1_pick16_pick24_pick28_pick29_only;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_delay776_delay777_delay779_shift
    core0_grid0_neuron_lane7_neuron_update7_delay776_halfway <= core0_grid0_neuron_lane7_neuron_update7_delay776_delay777_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_delay776_delay780_delay781_shift
    core0_grid0_neuron_lane7_neuron_update7_delay776_delay780_halfway <= core0_grid0_neuron_lane7_neuron_update7_delay776_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_delay776_delay780_delay782_shift
    core0_grid0_neuron_lane7_neuron_update7_held <= core0_grid0_neuron_lane7_neuron_update7_delay776_delay780_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_delay783_delay784_delay785_shift
    core0_grid0_neuron_lane7_neuron_update7_delay783_delay784_halfway <= core0_grid0_neuron_lane7_updating;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_delay783_delay784_delay786_shift
    core0_grid0_neuron_lane7_neuron_update7_delay783_halfway <= core0_grid0_neuron_lane7_neuron_update7_delay783_delay784_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_delay783_delay787_delay788_shift
    core0_grid0_neuron_lane7_neuron_update7_delay783_delay787_halfway <= core0_grid0_neuron_lane7_neuron_update7_delay783_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_delay783_delay787_delay789_delay790_shift
    core0_grid0_neuron_lane7_neuron_update7_delay783_delay787_delay789_halfway <= core0_grid0_neuron_lane7_neuron_update7_delay783_delay787_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_delay783_delay787_delay789_delay791_shift
    core0_grid0_neuron_lane7_neuron_update7_driving <= core0_grid0_neuron_lane7_neuron_update7_delay783_delay787_delay789_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_add
    core0_grid0_neuron_lane7_neuron_update7_kept <= ($signed({core0_grid0_neuron_lane7_neuron_update7_held[23], core0_grid0_neuron_lane7_neuron_update7_held}) - $signed({core0_grid0_neuron_lane7_neuron_update7_leaked[23], core0_grid0_neuron_lane7_neuron_update7_leaked})) - $signed({{10{core0_grid0_machine_lane7_terms_tie[14]}}, core0_grid0_machine_lane7_terms_tie});
    if (core0_grid0_neuron_lane7_neuron_update7_driving) begin
        core0_grid0_neuron_lane7_neuron_update7_drive <= ($signed({{10{core0_grid0_neuron_lane7_neuron_update7_fed_back[30]}}, core0_grid0_neuron_lane7_neuron_update7_fed_back}) - $signed({{2{core0_grid0_neuron_lane7_neuron_update7_pushed[38]}}, core0_grid0_neuron_lane7_neuron_update7_pushed})) - $signed({core0_grid0_neuron_lane0_neuron_update0_job_bias[39], core0_grid0_neuron_lane0_neuron_update0_job_bias});
    end
    else begin
        core0_grid0_neuron_lane7_neuron_update7_drive <= 41'sd0;
    end
    core0_grid0_neuron_lane7_neuron_update7_moved <= $signed({{16{core0_grid0_neuron_lane7_neuron_update7_kept[24]}}, core0_grid0_neuron_lane7_neuron_update7_kept}) + core0_grid0_neuron_lane7_neuron_update7_drive;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_neuron_update7_clamp
    core0_grid0_neuron_lane7_neuron_update7_floor <= -core0_grid0_neuron_lane0_settings_state_limit;
    if (core0_grid0_neuron_lane7_neuron_update7_moved > $signed({{17{core0_grid0_neuron_lane0_settings_state_limit[23]}}, core0_grid0_neuron_lane0_settings_state_limit})) begin
        core0_grid0_neuron_lane7_new_state <= core0_grid0_neuron_lane0_settings_state_limit;
        core0_grid0_neuron_lane7_clamped <= 1'd1;
    end
    else if (core0_grid0_neuron_lane7_neuron_update7_moved < $signed({{17{core0_grid0_neuron_lane7_neuron_update7_floor[23]}}, core0_grid0_neuron_lane7_neuron_update7_floor})) begin
        core0_grid0_neuron_lane7_new_state <= core0_grid0_neuron_lane7_neuron_update7_floor;
        core0_grid0_neuron_lane7_clamped <= 1'd1;
    end
    else begin
        core0_grid0_neuron_lane7_new_state <= $signed(core0_grid0_neuron_lane7_neuron_update7_moved[23:0]);
        core0_grid0_neuron_lane7_clamped <= 1'd0;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_sigmoid7_fold_over
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [25-1:0] distance; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [3:0]
    if (core0_grid0_neuron_lane7_new_state < 24'sd0) begin
        distance = -$signed({core0_grid0_neuron_lane7_new_state[23], core0_grid0_neuron_lane7_new_state});
    end
    else begin
        distance = $signed({core0_grid0_neuron_lane7_new_state[23], core0_grid0_neuron_lane7_new_state});
    end
    if ($signed(distance[24:20]) != 5'sd0) begin
        core0_grid0_neuron_lane7_sigmoid7_place <= 16'shffff;
    end
    else begin
        core0_grid0_neuron_lane7_sigmoid7_place <= $signed(distance[19:4]);
    end
    core0_grid0_neuron_lane7_sigmoid7_negative <= core0_grid0_neuron_lane7_new_state < 24'sd0;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_sigmoid7_look_up
    case (core0_grid0_neuron_lane7_sigmoid7_place[15:9])
        0: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh100800;
        1: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'shfe880;
        2: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'shfa8ff;
        3: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'shf497c;
        4: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'shec9f6;
        5: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'she4a6c;
        6: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'shdaade;
        7: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'shceb4b;
        8: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'shc4bb2;
        9: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'shb8c14;
        10: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'shaac70;
        11: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sha0cc5;
        12: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh92d15;
        13: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh88d5e;
        14: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh7ada2;
        15: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh72ddf;
        16: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh66e18;
        17: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh5ce4b;
        18: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh54e79;
        19: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh4cea3;
        20: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh44ec9;
        21: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh3eeeb;
        22: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh36f0a;
        23: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh32f25;
        24: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh2cf3e;
        25: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh26f54;
        26: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh22f67;
        27: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh20f78;
        28: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1cf88;
        29: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh18f96;
        30: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh16fa2;
        31: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh12fad;
        32: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh12fb6;
        33: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'shefbf;
        34: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'shefc6;
        35: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'shcfcd;
        36: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'shafd3;
        37: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'shafd8;
        38: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh8fdd;
        39: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh8fe1;
        40: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh6fe5;
        41: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh6fe8;
        42: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh4feb;
        43: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh4fed;
        44: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh4fef;
        45: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh4ff1;
        46: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh4ff3;
        47: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh2ff5;
        48: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh2ff6;
        49: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh2ff7;
        50: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh2ff8;
        51: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh2ff9;
        52: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh2ffa;
        53: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sd4091;
        54: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh2ffb;
        55: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sd4092;
        56: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh2ffc;
        57: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sd4093;
        58: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sd4093;
        59: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh2ffd;
        60: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sd4094;
        61: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sd4094;
        62: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sd4094;
        63: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh2ffe;
        64: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sd4095;
        65: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sd4095;
        66: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sd4095;
        67: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sd4095;
        68: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sd4095;
        69: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sd4095;
        70: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sd4095;
        71: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sd4095;
        72: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh2fff;
        73: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        74: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        75: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        76: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        77: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        78: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        79: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        80: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        81: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        82: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        83: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        84: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        85: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        86: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        87: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        88: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        89: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        90: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        91: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        92: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        93: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        94: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        95: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        96: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        97: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        98: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        99: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        100: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        101: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        102: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        103: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        104: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        105: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        106: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        107: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        108: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        109: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        110: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        111: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        112: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        113: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        114: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        115: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        116: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        117: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        118: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        119: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        120: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        121: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        122: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        123: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        124: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        125: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        126: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
        default: core0_grid0_neuron_lane7_sigmoid7_fetched <= 21'sh1000;
    endcase
    core0_grid0_neuron_lane7_sigmoid7_chord <= core0_grid0_neuron_lane7_sigmoid7_fetched;
    core0_grid0_neuron_lane7_sigmoid7_early_offset <= {1'd0, core0_grid0_neuron_lane7_sigmoid7_place[8:0]};
    core0_grid0_neuron_lane7_sigmoid7_offset <= core0_grid0_neuron_lane7_sigmoid7_early_offset;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_sigmoid7_interpolate
    reg signed [9-1:0] slope;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [23-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [8:0]
    slope = {1'd0, core0_grid0_neuron_lane7_sigmoid7_chord[20:13]};
    core0_grid0_neuron_lane7_sigmoid7_base <= {1'd0, core0_grid0_neuron_lane7_sigmoid7_chord[12:0]};
    core0_grid0_neuron_lane7_sigmoid7_rise <= slope * core0_grid0_neuron_lane7_sigmoid7_offset;
    exact = ($signed({core0_grid0_neuron_lane7_sigmoid7_base, 9'd0}) | 23'sd256) + $signed({{5{core0_grid0_neuron_lane7_sigmoid7_rise[17]}}, core0_grid0_neuron_lane7_sigmoid7_rise});
    core0_grid0_neuron_lane7_sigmoid7_upper_half <= $signed(exact[22:9]);
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_sigmoid7_mirror
    if (!core0_grid0_neuron_lane7_sigmoid7_was_active) begin
        core0_grid0_neuron_lane7_ram27_written <= 14'sd0;
    end
    else if (core0_grid0_neuron_lane7_sigmoid7_was_negative) begin
        core0_grid0_neuron_lane7_ram27_written <= 14'sh1000 - core0_grid0_neuron_lane7_sigmoid7_upper_half;
    end
    else begin
        core0_grid0_neuron_lane7_ram27_written <= core0_grid0_neuron_lane7_sigmoid7_upper_half;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_sigmoid7_delay792_delay793_delay794_shift
    core0_grid0_neuron_lane7_sigmoid7_delay792_delay793_halfway <= core0_grid0_neuron_lane7_sigmoid7_negative;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_sigmoid7_delay792_delay793_delay795_shift
    core0_grid0_neuron_lane7_sigmoid7_delay792_halfway <= core0_grid0_neuron_lane7_sigmoid7_delay792_delay793_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_sigmoid7_delay792_delay796_delay797_shift
    core0_grid0_neuron_lane7_sigmoid7_delay792_delay796_halfway <= core0_grid0_neuron_lane7_sigmoid7_delay792_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_sigmoid7_delay792_delay796_delay798_shift
    core0_grid0_neuron_lane7_sigmoid7_was_negative <= core0_grid0_neuron_lane7_sigmoid7_delay792_delay796_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_sigmoid7_delay799_delay800_delay801_shift
    core0_grid0_neuron_lane7_sigmoid7_delay799_delay800_halfway <= core0_grid0_neuron_lane7_active;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_sigmoid7_delay799_delay800_delay802_shift
    core0_grid0_neuron_lane7_sigmoid7_delay799_halfway <= core0_grid0_neuron_lane7_sigmoid7_delay799_delay800_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_sigmoid7_delay799_delay803_delay804_shift
    core0_grid0_neuron_lane7_sigmoid7_delay799_delay803_halfway <= core0_grid0_neuron_lane7_sigmoid7_delay799_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_sigmoid7_delay799_delay803_delay805_delay806_shift
    core0_grid0_neuron_lane7_sigmoid7_delay799_delay803_delay805_halfway <= core0_grid0_neuron_lane7_sigmoid7_delay799_delay803_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_sigmoid7_delay799_delay803_delay805_delay807_shift
    core0_grid0_neuron_lane7_sigmoid7_was_active <= core0_grid0_neuron_lane7_sigmoid7_delay799_delay803_delay805_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_delay808_delay809_delay810_delay811_shift
    core0_grid0_neuron_lane7_delay808_delay809_delay810_halfway <= core0_grid0_neuron_lane7_entering;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_delay808_delay809_delay810_delay812_shift
    core0_grid0_neuron_lane7_delay808_delay809_halfway <= core0_grid0_neuron_lane7_delay808_delay809_delay810_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_delay808_delay809_delay813_delay814_shift
    core0_grid0_neuron_lane7_delay808_delay809_delay813_halfway <= core0_grid0_neuron_lane7_delay808_delay809_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_delay808_delay809_delay813_delay815_shift
    core0_grid0_neuron_lane7_delay808_halfway <= core0_grid0_neuron_lane7_delay808_delay809_delay813_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_delay808_delay816_delay817_delay818_shift
    core0_grid0_neuron_lane7_delay808_delay816_delay817_halfway <= core0_grid0_neuron_lane7_delay808_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_delay808_delay816_delay817_delay819_shift
    core0_grid0_neuron_lane7_delay808_delay816_halfway <= core0_grid0_neuron_lane7_delay808_delay816_delay817_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_delay808_delay816_delay820_delay821_shift
    core0_grid0_neuron_lane7_delay808_delay816_delay820_halfway <= core0_grid0_neuron_lane7_delay808_delay816_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_delay808_delay816_delay820_delay822_shift
    core0_grid0_neuron_lane7_active <= core0_grid0_neuron_lane7_delay808_delay816_delay820_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_delay823_delay824_delay825_shift
    core0_grid0_neuron_lane7_delay823_delay824_halfway <= core0_grid0_neuron_lane7_active;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_delay823_delay824_delay826_shift
    core0_grid0_neuron_lane7_delay823_halfway <= core0_grid0_neuron_lane7_delay823_delay824_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_delay823_delay827_delay828_shift
    core0_grid0_neuron_lane7_delay823_delay827_halfway <= core0_grid0_neuron_lane7_delay823_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_delay823_delay827_delay829_delay830_shift
    core0_grid0_neuron_lane7_delay823_delay827_delay829_halfway <= core0_grid0_neuron_lane7_delay823_delay827_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_delay823_delay827_delay829_delay831_shift
    core0_grid0_neuron_lane7_leaving <= core0_grid0_neuron_lane7_delay823_delay827_delay829_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_gate31_copy
    if (core0_grid0_neuron_lane7_leaving) begin
        core0_grid0_neuron_lane7_duration <= core0_grid0_neuron_lane0_gate3_source;
    end
    else begin
        core0_grid0_neuron_lane7_duration <= 17'sd0;
    end
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane7_multiply32__roomy_partial73_relay146_kept_copy
    core0_grid0_neuron_lane7_multiply32__roomy_partial73_own_a <= core0_grid0_neuron_lane7_duration;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_neuron_lane7_multiply32__roomy_partial73_relay147_kept_copy
    core0_grid0_neuron_lane7_multiply32__roomy_partial73_own_b <= core0_grid0_neuron_lane7_ram27_written;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_multiply32__roomy_partial73__partial73_times
    core0_grid0_neuron_lane7_multiply32__roomy_partial73_early <= core0_grid0_neuron_lane7_multiply32__roomy_partial73_own_a * core0_grid0_neuron_lane7_multiply32__roomy_partial73_own_b;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_multiply32__roomy_partial73_delay832_shift
    core0_grid0_neuron_lane7_multiply32__roomy_partial73_product <= core0_grid0_neuron_lane7_multiply32__roomy_partial73_early;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_multiply32__add_and_round32_add
    reg signed [30-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [30-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [11:0]
    half = 30'sd1;
    half = $signed({half[17], half[17:0], 11'd0});
    exact = (((($signed({core0_grid0_neuron_lane7_multiply32__roomy_partial73_product[28], core0_grid0_neuron_lane7_multiply32__roomy_partial73_product}) + 30'sd0) + 30'sd0) + 30'sd0) << 0) + half;
    core0_grid0_machine_lane7_load_sums7_adder_tree7_delay767_source <= $signed(exact[29:12]);
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_delay833_delay834_delay835_shift
    core0_grid0_neuron_lane7_delay833_delay834_halfway <= core0_grid0_neuron_lane7_on;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_delay833_delay834_delay836_shift
    core0_grid0_neuron_lane7_delay833_halfway <= core0_grid0_neuron_lane7_delay833_delay834_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_delay833_delay837_delay838_shift
    core0_grid0_neuron_lane7_delay833_delay837_halfway <= core0_grid0_neuron_lane7_delay833_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_delay833_delay837_delay839_delay840_shift
    core0_grid0_neuron_lane7_delay833_delay837_delay839_halfway <= core0_grid0_neuron_lane7_delay833_delay837_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_delay833_delay837_delay839_delay841_shift
    core0_grid0_neuron_lane7_delay833_target <= core0_grid0_neuron_lane7_delay833_delay837_delay839_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_delay842_delay843_delay844_shift
    core0_grid0_neuron_lane7_delay842_delay843_halfway <= core0_grid0_neuron_lane7_soft;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_delay842_delay843_delay845_shift
    core0_grid0_neuron_lane7_delay842_halfway <= core0_grid0_neuron_lane7_delay842_delay843_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_delay842_delay846_delay847_shift
    core0_grid0_neuron_lane7_delay842_delay846_halfway <= core0_grid0_neuron_lane7_delay842_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_delay842_delay846_delay848_delay849_shift
    core0_grid0_neuron_lane7_delay842_delay846_delay848_halfway <= core0_grid0_neuron_lane7_delay842_delay846_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_delay842_delay846_delay848_delay850_shift
    core0_grid0_neuron_lane7_delay842_target <= core0_grid0_neuron_lane7_delay842_delay846_delay848_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_delay851_delay852_delay853_shift
    core0_grid0_neuron_lane7_delay851_delay852_halfway <= core0_grid0_neuron_lane7_saturated;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_delay851_delay852_delay854_shift
    core0_grid0_neuron_lane7_delay851_halfway <= core0_grid0_neuron_lane7_delay851_delay852_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_delay851_delay855_delay856_shift
    core0_grid0_neuron_lane7_delay851_delay855_halfway <= core0_grid0_neuron_lane7_delay851_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_delay851_delay855_delay857_delay858_shift
    core0_grid0_neuron_lane7_delay851_delay855_delay857_halfway <= core0_grid0_neuron_lane7_delay851_delay855_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_delay851_delay855_delay857_delay859_shift
    core0_grid0_neuron_lane7_delay851_target <= core0_grid0_neuron_lane7_delay851_delay855_delay857_halfway;
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_enter
    reg present;
    present = 1'd0;
    present = (core0_follow5_delay94_target && (core0_follow5_later_jobs_left > 8'sd0)) && (core0_follow5_later_machines_left > 5'sd7);
    core0_grid0_neuron_lane7_entering <= present;
    core0_grid0_neuron_lane7_updating <= present && (!core0_sequencer0_control_priming);
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_write_back
    if (core0_seed_write) begin
        core0_grid0_neuron_lane7_write <= (core0_find_place0_place_machine_lane == 3'd7) && (core0_host_reads0_delay29_source == 1'd0);
        core0_grid0_neuron_lane7_write_at <= core0_find_place0_place_word;
        core0_grid0_neuron_lane7_written <= core0_seed_state;
    end
    else begin
        core0_grid0_neuron_lane7_write <= core0_grid0_neuron_lane7_active;
        core0_grid0_neuron_lane7_write_at <= core0_follow14_later_word;
        core0_grid0_neuron_lane7_written <= core0_grid0_neuron_lane7_new_state;
    end
end

always @(posedge aclk) begin: core0_grid0_neuron_lane7_judge
    core0_grid0_neuron_lane7_low_margin <= -core0_grid0_neuron_lane0_settings_margin;
    core0_grid0_neuron_lane7_on <= 2'sd0;
    core0_grid0_neuron_lane7_soft <= 2'sd0;
    core0_grid0_neuron_lane7_saturated <= 2'sd0;
    if (core0_grid0_neuron_lane7_active) begin
        if (core0_grid0_neuron_lane7_new_state >= 24'sd0) begin
            core0_grid0_neuron_lane7_on <= 2'sd1;
        end
        if ((core0_grid0_neuron_lane7_new_state < core0_grid0_neuron_lane0_settings_margin) && (core0_grid0_neuron_lane7_new_state > core0_grid0_neuron_lane7_low_margin)) begin
            core0_grid0_neuron_lane7_soft <= 2'sd1;
        end
        if ((core0_grid0_neuron_lane7_clamped && (!core0_sequencer0_control_priming)) && (core0_grid0_neuron_lane0_settings_state_limit == 24'sh7fffff)) begin
            core0_grid0_neuron_lane7_saturated <= 2'sd1;
        end
    end
end

always @(posedge aclk) begin: core0_grid0_job_lane0_job_data0_ram28_access
    if (core0_grid0_job_lane0_job_data0_write) begin
        core0_grid0_job_lane0_job_data0_ram28_words[core0_host_writes0_locate0_row] <= core0_host_writes0_delay23_target;
    end
    core0_grid0_job_lane0_job_data0_ram28_fetched <= $signed(core0_grid0_job_lane0_job_data0_ram28_words[core0_sweep0_tag_group[5:0]]);
    core0_grid0_job_lane0_duration <= core0_grid0_job_lane0_job_data0_ram28_fetched;
end

assign core0_grid0_job_lane0_job_data0_write = core0_host_writes0_delay21_target && (core0_host_writes0_locate0_lane == 1'd0);

always @(posedge aclk) begin: core0_grid0_job_lane0_job_data1_ram29_access
    if (core0_grid0_job_lane0_job_data1_write) begin
        core0_grid0_job_lane0_job_data1_ram29_words[core0_host_writes0_locate0_row] <= core0_host_writes0_delay23_target;
    end
    core0_grid0_job_lane0_job_data1_ram29_fetched <= $signed(core0_grid0_job_lane0_job_data1_ram29_words[core0_sweep0_tag_group[5:0]]);
    core0_grid0_job_lane0_weight <= core0_grid0_job_lane0_job_data1_ram29_fetched;
end

assign core0_grid0_job_lane0_job_data1_write = core0_host_writes0_delay22_target && (core0_host_writes0_locate0_lane == 1'd0);

always @(posedge aclk) begin: core0_grid0_job_lane0_job_data2_ram30_access
    if (core0_grid0_job_lane0_job_data2_write) begin
        core0_grid0_job_lane0_job_data2_ram30_words[core0_host_writes0_locate0_row] <= core0_host_writes0_delay23_target;
    end
    core0_grid0_job_lane0_job_data2_ram30_fetched <= $signed(core0_grid0_job_lane0_job_data2_ram30_words[core0_follow17_later_group[5:0]]);
    core0_grid0_neuron_lane0_gate3_source <= core0_grid0_job_lane0_job_data2_ram30_fetched;
end

assign core0_grid0_job_lane0_job_data2_write = core0_host_writes0_delay21_target && (core0_host_writes0_locate0_lane == 1'd0);

assign core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_adder_tree10_left = core0_grid0_neuron_lane0_ram6_written;

assign core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_adder_tree10_right = core0_grid0_neuron_lane1_ram9_written;

always @(posedge aclk) begin: core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_adder_tree10_add
    core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_left <= $signed({core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_adder_tree10_left[13], core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_adder_tree10_left}) + $signed({core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_adder_tree10_right[13], core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_adder_tree10_right});
end

assign core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_adder_tree13_left = core0_grid0_neuron_lane2_ram12_written;

assign core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_adder_tree13_right = core0_grid0_neuron_lane3_ram15_written;

always @(posedge aclk) begin: core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_adder_tree13_add
    core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_right <= $signed({core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_adder_tree13_left[13], core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_adder_tree13_left}) + $signed({core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_adder_tree13_right[13], core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_adder_tree13_right});
end

always @(posedge aclk) begin: core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_add
    core0_grid0_job_lane0_column_sums0_adder_tree8_left <= $signed({core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_left[14], core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_left}) + $signed({core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_right[14], core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree9_right});
end

assign core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_adder_tree17_left = core0_grid0_neuron_lane4_ram18_written;

assign core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_adder_tree17_right = core0_grid0_neuron_lane5_ram21_written;

always @(posedge aclk) begin: core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_adder_tree17_add
    core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_left <= $signed({core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_adder_tree17_left[13], core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_adder_tree17_left}) + $signed({core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_adder_tree17_right[13], core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_adder_tree17_right});
end

assign core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_adder_tree20_left = core0_grid0_neuron_lane6_ram24_written;

assign core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_adder_tree20_right = core0_grid0_neuron_lane7_ram27_written;

always @(posedge aclk) begin: core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_adder_tree20_add
    core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_right <= $signed({core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_adder_tree20_left[13], core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_adder_tree20_left}) + $signed({core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_adder_tree20_right[13], core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_adder_tree20_right});
end

always @(posedge aclk) begin: core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_add
    core0_grid0_job_lane0_column_sums0_adder_tree8_right <= $signed({core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_left[14], core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_left}) + $signed({core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_right[14], core0_grid0_job_lane0_column_sums0_adder_tree8_adder_tree16_right});
end

always @(posedge aclk) begin: core0_grid0_job_lane0_column_sums0_adder_tree8_add
    core0_grid0_job_lane0_fold_sum <= $signed({core0_grid0_job_lane0_column_sums0_adder_tree8_left[15], core0_grid0_job_lane0_column_sums0_adder_tree8_left}) + $signed({core0_grid0_job_lane0_column_sums0_adder_tree8_right[15], core0_grid0_job_lane0_column_sums0_adder_tree8_right});
end

always @(posedge aclk) begin: core0_grid0_job_lane0_column_sums0_accumulate0_add
    if (core0_follow23_delay112_target) begin
        if (core0_follow23_later_first_fold) begin
            core0_grid0_job_lane0_column_sums0_running <= core0_grid0_job_lane0_fold_sum;
        end
        else begin
            core0_grid0_job_lane0_column_sums0_running <= core0_grid0_job_lane0_column_sums0_running + core0_grid0_job_lane0_fold_sum;
        end
    end
end

always @(posedge aclk) begin: core0_grid0_job_lane0_column_sums0_ram31_access
    if (core0_grid0_job_lane0_column_sums0_write) begin
        core0_grid0_job_lane0_column_sums0_ram31_words[core0_follow24_later_group[5:0]] <= core0_grid0_job_lane0_column_sums0_running;
    end
    core0_grid0_job_lane0_column_sums0_ram31_fetched <= $signed(core0_grid0_job_lane0_column_sums0_ram31_words[core0_follow4_later_group[5:0]]);
    core0_grid0_job_lane0_column <= core0_grid0_job_lane0_column_sums0_ram31_fetched;
end

always @(posedge aclk) begin: core0_grid0_job_lane0_column_sums0_end_of_column
    core0_grid0_job_lane0_column_sums0_write <= core0_follow23_delay112_target && core0_follow23_later_last_fold;
end

assign core0_grid0_job_lane0_multiply33__cut33_low = {1'd0, core0_grid0_job_lane0_multiply33_a[16:0]};
assign core0_grid0_job_lane0_multiply33__cut33_high = $signed(core0_grid0_job_lane0_multiply33_a[28:17]);

(* keep *) always @(posedge aclk) begin: core0_grid0_job_lane0_multiply33__roomy_partial74_relay148_kept_copy
    core0_grid0_job_lane0_multiply33__roomy_partial74_own_a <= core0_grid0_job_lane0_multiply33__cut33_low;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_job_lane0_multiply33__roomy_partial74_relay149_kept_copy
    core0_grid0_job_lane0_multiply33__roomy_partial74_own_b <= core0_grid0_job_lane0_duration;
end

always @(posedge aclk) begin: core0_grid0_job_lane0_multiply33__roomy_partial74__partial74_times
    core0_grid0_job_lane0_multiply33__roomy_partial74_early <= core0_grid0_job_lane0_multiply33__roomy_partial74_own_a * core0_grid0_job_lane0_multiply33__roomy_partial74_own_b;
end

always @(posedge aclk) begin: core0_grid0_job_lane0_multiply33__roomy_partial74_delay868_shift
    core0_grid0_job_lane0_multiply33__roomy_partial74_product <= core0_grid0_job_lane0_multiply33__roomy_partial74_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_job_lane0_multiply33__roomy_partial75_relay150_kept_copy
    core0_grid0_job_lane0_multiply33__roomy_partial75_own_a <= core0_grid0_job_lane0_multiply33__cut33_high;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_job_lane0_multiply33__roomy_partial75_relay151_kept_copy
    core0_grid0_job_lane0_multiply33__roomy_partial75_own_b <= core0_grid0_job_lane0_duration;
end

always @(posedge aclk) begin: core0_grid0_job_lane0_multiply33__roomy_partial75__partial75_times
    core0_grid0_job_lane0_multiply33__roomy_partial75_early <= core0_grid0_job_lane0_multiply33__roomy_partial75_own_a * core0_grid0_job_lane0_multiply33__roomy_partial75_own_b;
end

always @(posedge aclk) begin: core0_grid0_job_lane0_multiply33__roomy_partial75_delay869_shift
    core0_grid0_job_lane0_multiply33__roomy_partial75_product <= core0_grid0_job_lane0_multiply33__roomy_partial75_early;
end

always @(posedge aclk) begin: core0_grid0_job_lane0_multiply33__add_and_round33_add
    reg signed [45-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [45-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [15:0]
    half = 45'sd1;
    half = $signed({half[28], half[28:0], 15'd0});
    exact = (((($signed({{11{core0_grid0_job_lane0_multiply33__roomy_partial74_product[33]}}, core0_grid0_job_lane0_multiply33__roomy_partial74_product}) + $signed({core0_grid0_job_lane0_multiply33__roomy_partial75_product, 17'd0})) + 45'sd0) + 45'sd0) << 0) + half;
    core0_grid0_job_lane0_pull <= $signed(exact[44:16]);
end

assign core0_grid0_job_lane0_multiply34__cut34_low = {1'd0, core0_grid0_job_lane0_multiply34_a[16:0]};
assign core0_grid0_job_lane0_multiply34__cut34_high = $signed(core0_grid0_job_lane0_multiply34_a[28:17]);

(* keep *) always @(posedge aclk) begin: core0_grid0_job_lane0_multiply34__roomy_partial76_relay152_kept_copy
    core0_grid0_job_lane0_multiply34__roomy_partial76_own_a <= core0_grid0_job_lane0_multiply34__cut34_low;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_job_lane0_multiply34__roomy_partial76_relay153_kept_copy
    core0_grid0_job_lane0_multiply34__roomy_partial76_own_b <= core0_grid0_job_lane0_weight;
end

always @(posedge aclk) begin: core0_grid0_job_lane0_multiply34__roomy_partial76__partial76_times
    core0_grid0_job_lane0_multiply34__roomy_partial76_early <= core0_grid0_job_lane0_multiply34__roomy_partial76_own_a * core0_grid0_job_lane0_multiply34__roomy_partial76_own_b;
end

always @(posedge aclk) begin: core0_grid0_job_lane0_multiply34__roomy_partial76_delay870_shift
    core0_grid0_job_lane0_multiply34__roomy_partial76_product <= core0_grid0_job_lane0_multiply34__roomy_partial76_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_job_lane0_multiply34__roomy_partial77_relay154_kept_copy
    core0_grid0_job_lane0_multiply34__roomy_partial77_own_a <= core0_grid0_job_lane0_multiply34__cut34_high;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_job_lane0_multiply34__roomy_partial77_relay155_kept_copy
    core0_grid0_job_lane0_multiply34__roomy_partial77_own_b <= core0_grid0_job_lane0_weight;
end

always @(posedge aclk) begin: core0_grid0_job_lane0_multiply34__roomy_partial77__partial77_times
    core0_grid0_job_lane0_multiply34__roomy_partial77_early <= core0_grid0_job_lane0_multiply34__roomy_partial77_own_a * core0_grid0_job_lane0_multiply34__roomy_partial77_own_b;
end

always @(posedge aclk) begin: core0_grid0_job_lane0_multiply34__roomy_partial77_delay871_shift
    core0_grid0_job_lane0_multiply34__roomy_partial77_product <= core0_grid0_job_lane0_multiply34__roomy_partial77_early;
end

always @(posedge aclk) begin: core0_grid0_job_lane0_multiply34__add_and_round34_add
    reg signed [45-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [45-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [15:0]
    half = 45'sd1;
    half = $signed({half[28], half[28:0], 15'd0});
    exact = (((($signed({{11{core0_grid0_job_lane0_multiply34__roomy_partial76_product[33]}}, core0_grid0_job_lane0_multiply34__roomy_partial76_product}) + $signed({core0_grid0_job_lane0_multiply34__roomy_partial77_product, 17'd0})) + 45'sd0) + 45'sd0) << 0) + half;
    core0_grid0_job_lane0_binary <= $signed(exact[44:16]);
end

assign core0_grid0_job_lane0_multiply35__cut35_low = {1'd0, core0_grid0_job_lane0_multiply35_a[16:0]};
assign core0_grid0_job_lane0_multiply35__cut35_high = $signed(core0_grid0_job_lane0_multiply35_a[28:17]);

(* keep *) always @(posedge aclk) begin: core0_grid0_job_lane0_multiply35__roomy_partial78_relay156_kept_copy
    core0_grid0_job_lane0_multiply35__roomy_partial78_own_a <= core0_grid0_job_lane0_multiply35__cut35_low;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_job_lane0_multiply35__roomy_partial78_relay157_kept_copy
    core0_grid0_job_lane0_multiply35__roomy_partial78_own_b <= core0_grid0_job_lane0_weight;
end

always @(posedge aclk) begin: core0_grid0_job_lane0_multiply35__roomy_partial78__partial78_times
    core0_grid0_job_lane0_multiply35__roomy_partial78_early <= core0_grid0_job_lane0_multiply35__roomy_partial78_own_a * core0_grid0_job_lane0_multiply35__roomy_partial78_own_b;
end

always @(posedge aclk) begin: core0_grid0_job_lane0_multiply35__roomy_partial78_delay872_shift
    core0_grid0_job_lane0_multiply35__roomy_partial78_product <= core0_grid0_job_lane0_multiply35__roomy_partial78_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_job_lane0_multiply35__roomy_partial79_relay158_kept_copy
    core0_grid0_job_lane0_multiply35__roomy_partial79_own_a <= core0_grid0_job_lane0_multiply35__cut35_high;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_job_lane0_multiply35__roomy_partial79_relay159_kept_copy
    core0_grid0_job_lane0_multiply35__roomy_partial79_own_b <= core0_grid0_job_lane0_weight;
end

always @(posedge aclk) begin: core0_grid0_job_lane0_multiply35__roomy_partial79__partial79_times
    core0_grid0_job_lane0_multiply35__roomy_partial79_early <= core0_grid0_job_lane0_multiply35__roomy_partial79_own_a * core0_grid0_job_lane0_multiply35__roomy_partial79_own_b;
end

always @(posedge aclk) begin: core0_grid0_job_lane0_multiply35__roomy_partial79_delay873_shift
    core0_grid0_job_lane0_multiply35__roomy_partial79_product <= core0_grid0_job_lane0_multiply35__roomy_partial79_early;
end

always @(posedge aclk) begin: core0_grid0_job_lane0_multiply35__add_and_round35_add
    reg signed [45-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [45-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [15:0]
    half = 45'sd1;
    half = $signed({half[28], half[28:0], 15'd0});
    exact = (((($signed({{11{core0_grid0_job_lane0_multiply35__roomy_partial78_product[33]}}, core0_grid0_job_lane0_multiply35__roomy_partial78_product}) + $signed({core0_grid0_job_lane0_multiply35__roomy_partial79_product, 17'd0})) + 45'sd0) + 45'sd0) << 0) + half;
    core0_grid0_job_lane0_exclusion <= $signed(exact[44:16]);
end

assign core0_grid0_job_lane0_multiply36__cut36_low = {1'd0, core0_grid0_job_lane0_column_gain[16:0]};
assign core0_grid0_job_lane0_multiply36__cut36_high = $signed(core0_grid0_job_lane0_column_gain[29:17]);

(* keep *) always @(posedge aclk) begin: core0_grid0_job_lane0_multiply36__roomy_partial80_relay160_kept_copy
    core0_grid0_job_lane0_multiply36__roomy_partial80_own_a <= core0_grid0_job_lane0_multiply36__cut36_low;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_job_lane0_multiply36__roomy_partial80_relay161_kept_copy
    core0_grid0_job_lane0_multiply36__roomy_partial80_own_b <= core0_grid0_job_lane0_column;
end

always @(posedge aclk) begin: core0_grid0_job_lane0_multiply36__roomy_partial80__partial80_times
    core0_grid0_job_lane0_multiply36__roomy_partial80_early <= core0_grid0_job_lane0_multiply36__roomy_partial80_own_a * core0_grid0_job_lane0_multiply36__roomy_partial80_own_b;
end

always @(posedge aclk) begin: core0_grid0_job_lane0_multiply36__roomy_partial80_delay874_shift
    core0_grid0_job_lane0_multiply36__roomy_partial80_product <= core0_grid0_job_lane0_multiply36__roomy_partial80_early;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_job_lane0_multiply36__roomy_partial81_relay162_kept_copy
    core0_grid0_job_lane0_multiply36__roomy_partial81_own_a <= core0_grid0_job_lane0_multiply36__cut36_high;
end

(* keep *) always @(posedge aclk) begin: core0_grid0_job_lane0_multiply36__roomy_partial81_relay163_kept_copy
    core0_grid0_job_lane0_multiply36__roomy_partial81_own_b <= core0_grid0_job_lane0_column;
end

always @(posedge aclk) begin: core0_grid0_job_lane0_multiply36__roomy_partial81__partial81_times
    core0_grid0_job_lane0_multiply36__roomy_partial81_early <= core0_grid0_job_lane0_multiply36__roomy_partial81_own_a * core0_grid0_job_lane0_multiply36__roomy_partial81_own_b;
end

always @(posedge aclk) begin: core0_grid0_job_lane0_multiply36__roomy_partial81_delay875_shift
    core0_grid0_job_lane0_multiply36__roomy_partial81_product <= core0_grid0_job_lane0_multiply36__roomy_partial81_early;
end

always @(posedge aclk) begin: core0_grid0_job_lane0_multiply36__add_and_round36_add
    reg signed [45-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [45-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [11:0]
    half = 45'sd1;
    half = $signed({half[32], half[32:0], 11'd0});
    exact = (((($signed({{12{core0_grid0_job_lane0_multiply36__roomy_partial80_product[32]}}, core0_grid0_job_lane0_multiply36__roomy_partial80_product}) + $signed({core0_grid0_job_lane0_multiply36__roomy_partial81_product, 17'd0})) + 45'sd0) + 45'sd0) << 0) + half;
    core0_grid0_job_lane0_from_column <= $signed(exact[44:12]);
end

always @(posedge aclk) begin: core0_grid0_job_lane0_delay876_delay877_delay878_shift
    core0_grid0_job_lane0_delay876_delay877_halfway <= core0_grid0_job_lane0_constant;
end

always @(posedge aclk) begin: core0_grid0_job_lane0_delay876_delay877_delay879_shift
    core0_grid0_job_lane0_delay876_halfway <= core0_grid0_job_lane0_delay876_delay877_halfway;
end

always @(posedge aclk) begin: core0_grid0_job_lane0_delay876_delay880_delay881_shift
    core0_grid0_job_lane0_delay876_delay880_halfway <= core0_grid0_job_lane0_delay876_halfway;
end

always @(posedge aclk) begin: core0_grid0_job_lane0_delay876_delay880_delay882_shift
    core0_grid0_job_lane0_late_constant <= core0_grid0_job_lane0_delay876_delay880_halfway;
end

always @(posedge aclk) begin: core0_grid0_job_lane0_combine
    core0_grid0_neuron_lane0_neuron_update0_gate2_source <= core0_grid0_job_lane0_pull;
    core0_grid0_neuron_lane0_neuron_update0_gate1_source <= ($signed({core0_grid0_job_lane0_binary[28], core0_grid0_job_lane0_binary, 1'd0}) + $signed({{2{core0_grid0_job_lane0_exclusion[28]}}, core0_grid0_job_lane0_exclusion})) - $signed({{2{core0_feedback[28]}}, core0_feedback});
    core0_grid0_job_lane0_column_gain <= $signed({core0_grid0_job_lane0_assignment[28], core0_grid0_job_lane0_assignment}) + $signed({core0_grid0_job_lane0_exclusion[28], core0_grid0_job_lane0_exclusion});
    core0_grid0_job_lane0_constant <= core0_grid0_job_lane0_binary - core0_grid0_job_lane0_assignment;
    core0_grid0_neuron_lane0_neuron_update0_job_bias <= ($signed({{7{core0_grid0_job_lane0_from_column[32]}}, core0_grid0_job_lane0_from_column}) + $signed({{11{core0_grid0_job_lane0_late_constant[28]}}, core0_grid0_job_lane0_late_constant})) + core0_bias;
end

always @(posedge aclk) begin: core0_grid0_job_decoder0__vote0_name_lane
    if (core0_grid0_neuron_lane0_delay182_target != 2'sd0) begin
        core0_grid0_job_decoder0__vote0_vote <= 2'sd0;
    end
    else begin
        core0_grid0_job_decoder0__vote0_vote <= 2'sd0;
    end
end

always @(posedge aclk) begin: core0_grid0_job_decoder0__vote1_name_lane
    if (core0_grid0_neuron_lane1_delay275_target != 2'sd0) begin
        core0_grid0_job_decoder0__vote1_vote <= 2'sd1;
    end
    else begin
        core0_grid0_job_decoder0__vote1_vote <= 2'sd0;
    end
end

always @(posedge aclk) begin: core0_grid0_job_decoder0__vote2_name_lane
    if (core0_grid0_neuron_lane2_delay368_target != 2'sd0) begin
        core0_grid0_job_decoder0__vote2_vote <= 3'sd2;
    end
    else begin
        core0_grid0_job_decoder0__vote2_vote <= 3'sd0;
    end
end

always @(posedge aclk) begin: core0_grid0_job_decoder0__vote3_name_lane
    if (core0_grid0_neuron_lane3_delay461_target != 2'sd0) begin
        core0_grid0_job_decoder0__vote3_vote <= 3'sd3;
    end
    else begin
        core0_grid0_job_decoder0__vote3_vote <= 3'sd0;
    end
end

always @(posedge aclk) begin: core0_grid0_job_decoder0__vote4_name_lane
    if (core0_grid0_neuron_lane4_delay554_target != 2'sd0) begin
        core0_grid0_job_decoder0__vote4_vote <= 4'sd4;
    end
    else begin
        core0_grid0_job_decoder0__vote4_vote <= 4'sd0;
    end
end

always @(posedge aclk) begin: core0_grid0_job_decoder0__vote5_name_lane
    if (core0_grid0_neuron_lane5_delay647_target != 2'sd0) begin
        core0_grid0_job_decoder0__vote5_vote <= 4'sd5;
    end
    else begin
        core0_grid0_job_decoder0__vote5_vote <= 4'sd0;
    end
end

always @(posedge aclk) begin: core0_grid0_job_decoder0__vote6_name_lane
    if (core0_grid0_neuron_lane6_delay740_target != 2'sd0) begin
        core0_grid0_job_decoder0__vote6_vote <= 4'sd6;
    end
    else begin
        core0_grid0_job_decoder0__vote6_vote <= 4'sd0;
    end
end

always @(posedge aclk) begin: core0_grid0_job_decoder0__vote7_name_lane
    if (core0_grid0_neuron_lane7_delay833_target != 2'sd0) begin
        core0_grid0_job_decoder0__vote7_vote <= 4'sd7;
    end
    else begin
        core0_grid0_job_decoder0__vote7_vote <= 4'sd0;
    end
end

assign core0_grid0_job_decoder0_adder_tree23_adder_tree24_adder_tree25_left = core0_grid0_neuron_lane0_delay182_target;

assign core0_grid0_job_decoder0_adder_tree23_adder_tree24_adder_tree25_right = core0_grid0_neuron_lane1_delay275_target;

always @(posedge aclk) begin: core0_grid0_job_decoder0_adder_tree23_adder_tree24_adder_tree25_add
    core0_grid0_job_decoder0_adder_tree23_adder_tree24_left <= $signed({core0_grid0_job_decoder0_adder_tree23_adder_tree24_adder_tree25_left[1], core0_grid0_job_decoder0_adder_tree23_adder_tree24_adder_tree25_left}) + $signed({core0_grid0_job_decoder0_adder_tree23_adder_tree24_adder_tree25_right[1], core0_grid0_job_decoder0_adder_tree23_adder_tree24_adder_tree25_right});
end

assign core0_grid0_job_decoder0_adder_tree23_adder_tree24_adder_tree28_left = core0_grid0_neuron_lane2_delay368_target;

assign core0_grid0_job_decoder0_adder_tree23_adder_tree24_adder_tree28_right = core0_grid0_neuron_lane3_delay461_target;

always @(posedge aclk) begin: core0_grid0_job_decoder0_adder_tree23_adder_tree24_adder_tree28_add
    core0_grid0_job_decoder0_adder_tree23_adder_tree24_right <= $signed({core0_grid0_job_decoder0_adder_tree23_adder_tree24_adder_tree28_left[1], core0_grid0_job_decoder0_adder_tree23_adder_tree24_adder_tree28_left}) + $signed({core0_grid0_job_decoder0_adder_tree23_adder_tree24_adder_tree28_right[1], core0_grid0_job_decoder0_adder_tree23_adder_tree24_adder_tree28_right});
end

always @(posedge aclk) begin: core0_grid0_job_decoder0_adder_tree23_adder_tree24_add
    core0_grid0_job_decoder0_adder_tree23_left <= $signed({core0_grid0_job_decoder0_adder_tree23_adder_tree24_left[2], core0_grid0_job_decoder0_adder_tree23_adder_tree24_left}) + $signed({core0_grid0_job_decoder0_adder_tree23_adder_tree24_right[2], core0_grid0_job_decoder0_adder_tree23_adder_tree24_right});
end

assign core0_grid0_job_decoder0_adder_tree23_adder_tree31_adder_tree32_left = core0_grid0_neuron_lane4_delay554_target;

assign core0_grid0_job_decoder0_adder_tree23_adder_tree31_adder_tree32_right = core0_grid0_neuron_lane5_delay647_target;

always @(posedge aclk) begin: core0_grid0_job_decoder0_adder_tree23_adder_tree31_adder_tree32_add
    core0_grid0_job_decoder0_adder_tree23_adder_tree31_left <= $signed({core0_grid0_job_decoder0_adder_tree23_adder_tree31_adder_tree32_left[1], core0_grid0_job_decoder0_adder_tree23_adder_tree31_adder_tree32_left}) + $signed({core0_grid0_job_decoder0_adder_tree23_adder_tree31_adder_tree32_right[1], core0_grid0_job_decoder0_adder_tree23_adder_tree31_adder_tree32_right});
end

assign core0_grid0_job_decoder0_adder_tree23_adder_tree31_adder_tree35_left = core0_grid0_neuron_lane6_delay740_target;

assign core0_grid0_job_decoder0_adder_tree23_adder_tree31_adder_tree35_right = core0_grid0_neuron_lane7_delay833_target;

always @(posedge aclk) begin: core0_grid0_job_decoder0_adder_tree23_adder_tree31_adder_tree35_add
    core0_grid0_job_decoder0_adder_tree23_adder_tree31_right <= $signed({core0_grid0_job_decoder0_adder_tree23_adder_tree31_adder_tree35_left[1], core0_grid0_job_decoder0_adder_tree23_adder_tree31_adder_tree35_left}) + $signed({core0_grid0_job_decoder0_adder_tree23_adder_tree31_adder_tree35_right[1], core0_grid0_job_decoder0_adder_tree23_adder_tree31_adder_tree35_right});
end

always @(posedge aclk) begin: core0_grid0_job_decoder0_adder_tree23_adder_tree31_add
    core0_grid0_job_decoder0_adder_tree23_right <= $signed({core0_grid0_job_decoder0_adder_tree23_adder_tree31_left[2], core0_grid0_job_decoder0_adder_tree23_adder_tree31_left}) + $signed({core0_grid0_job_decoder0_adder_tree23_adder_tree31_right[2], core0_grid0_job_decoder0_adder_tree23_adder_tree31_right});
end

always @(posedge aclk) begin: core0_grid0_job_decoder0_adder_tree23_add
    core0_grid0_job_decoder0_in_fold <= $signed({core0_grid0_job_decoder0_adder_tree23_left[3], core0_grid0_job_decoder0_adder_tree23_left}) + $signed({core0_grid0_job_decoder0_adder_tree23_right[3], core0_grid0_job_decoder0_adder_tree23_right});
end

assign core0_grid0_job_decoder0_adder_tree38_adder_tree39_adder_tree40_left = core0_grid0_job_decoder0__vote0_vote;

assign core0_grid0_job_decoder0_adder_tree38_adder_tree39_adder_tree40_right = core0_grid0_job_decoder0__vote1_vote;

always @(posedge aclk) begin: core0_grid0_job_decoder0_adder_tree38_adder_tree39_adder_tree40_add
    core0_grid0_job_decoder0_adder_tree38_adder_tree39_left <= $signed({core0_grid0_job_decoder0_adder_tree38_adder_tree39_adder_tree40_left[1], core0_grid0_job_decoder0_adder_tree38_adder_tree39_adder_tree40_left}) + $signed({core0_grid0_job_decoder0_adder_tree38_adder_tree39_adder_tree40_right[1], core0_grid0_job_decoder0_adder_tree38_adder_tree39_adder_tree40_right});
end

assign core0_grid0_job_decoder0_adder_tree38_adder_tree39_adder_tree43_left = core0_grid0_job_decoder0__vote2_vote;

assign core0_grid0_job_decoder0_adder_tree38_adder_tree39_adder_tree43_right = core0_grid0_job_decoder0__vote3_vote;

always @(posedge aclk) begin: core0_grid0_job_decoder0_adder_tree38_adder_tree39_adder_tree43_add
    core0_grid0_job_decoder0_adder_tree38_adder_tree39_right <= $signed({core0_grid0_job_decoder0_adder_tree38_adder_tree39_adder_tree43_left[2], core0_grid0_job_decoder0_adder_tree38_adder_tree39_adder_tree43_left}) + $signed({core0_grid0_job_decoder0_adder_tree38_adder_tree39_adder_tree43_right[2], core0_grid0_job_decoder0_adder_tree38_adder_tree39_adder_tree43_right});
end

always @(posedge aclk) begin: core0_grid0_job_decoder0_adder_tree38_adder_tree39_add
    core0_grid0_job_decoder0_adder_tree38_left <= $signed({core0_grid0_job_decoder0_adder_tree38_adder_tree39_left[2], core0_grid0_job_decoder0_adder_tree38_adder_tree39_left}) + core0_grid0_job_decoder0_adder_tree38_adder_tree39_right;
end

assign core0_grid0_job_decoder0_adder_tree38_adder_tree46_adder_tree47_left = core0_grid0_job_decoder0__vote4_vote;

assign core0_grid0_job_decoder0_adder_tree38_adder_tree46_adder_tree47_right = core0_grid0_job_decoder0__vote5_vote;

always @(posedge aclk) begin: core0_grid0_job_decoder0_adder_tree38_adder_tree46_adder_tree47_add
    core0_grid0_job_decoder0_adder_tree38_adder_tree46_left <= $signed({core0_grid0_job_decoder0_adder_tree38_adder_tree46_adder_tree47_left[3], core0_grid0_job_decoder0_adder_tree38_adder_tree46_adder_tree47_left}) + $signed({core0_grid0_job_decoder0_adder_tree38_adder_tree46_adder_tree47_right[3], core0_grid0_job_decoder0_adder_tree38_adder_tree46_adder_tree47_right});
end

assign core0_grid0_job_decoder0_adder_tree38_adder_tree46_adder_tree50_left = core0_grid0_job_decoder0__vote6_vote;

assign core0_grid0_job_decoder0_adder_tree38_adder_tree46_adder_tree50_right = core0_grid0_job_decoder0__vote7_vote;

always @(posedge aclk) begin: core0_grid0_job_decoder0_adder_tree38_adder_tree46_adder_tree50_add
    core0_grid0_job_decoder0_adder_tree38_adder_tree46_right <= $signed({core0_grid0_job_decoder0_adder_tree38_adder_tree46_adder_tree50_left[3], core0_grid0_job_decoder0_adder_tree38_adder_tree46_adder_tree50_left}) + $signed({core0_grid0_job_decoder0_adder_tree38_adder_tree46_adder_tree50_right[3], core0_grid0_job_decoder0_adder_tree38_adder_tree46_adder_tree50_right});
end

always @(posedge aclk) begin: core0_grid0_job_decoder0_adder_tree38_adder_tree46_add
    core0_grid0_job_decoder0_adder_tree38_right <= $signed({core0_grid0_job_decoder0_adder_tree38_adder_tree46_left[4], core0_grid0_job_decoder0_adder_tree38_adder_tree46_left}) + $signed({core0_grid0_job_decoder0_adder_tree38_adder_tree46_right[4], core0_grid0_job_decoder0_adder_tree38_adder_tree46_right});
end

always @(posedge aclk) begin: core0_grid0_job_decoder0_adder_tree38_add
    core0_grid0_job_decoder0_voted <= $signed({{2{core0_grid0_job_decoder0_adder_tree38_left[3]}}, core0_grid0_job_decoder0_adder_tree38_left}) + core0_grid0_job_decoder0_adder_tree38_right;
end

always @(posedge aclk) begin: core0_grid0_job_decoder0_accumulate1_add
    if (core0_follow23_delay112_target) begin
        if (core0_follow23_later_first_fold) begin
            core0_grid0_job_decoder0_count <= core0_grid0_job_decoder0_in_fold;
        end
        else begin
            core0_grid0_job_decoder0_count <= core0_grid0_job_decoder0_count + core0_grid0_job_decoder0_in_fold;
        end
    end
end

always @(posedge aclk) begin: core0_grid0_job_decoder0_ram32_access
    if (core0_grid0_job_decoder0_write) begin
        core0_grid0_job_decoder0_ram32_words[core0_follow25_later_group[5:0]] <= core0_grid0_job_decoder0_decided;
    end
    core0_grid0_job_decoder0_ram32_fetched <= $signed(core0_grid0_job_decoder0_ram32_words[core0_find_place0_place_group[5:0]]);
    core0_host_reads0_pick_in_stages0_pick0_only <= core0_grid0_job_decoder0_ram32_fetched;
end

always @(posedge aclk) begin: core0_grid0_job_decoder0_decide
    core0_grid0_job_decoder0_was_in_fold <= core0_grid0_job_decoder0_in_fold;
    if (core0_follow23_later_first_fold || (!core0_follow23_delay112_target)) begin
        core0_grid0_job_decoder0_first_machine <= 4'sd0;
    end
    else begin
        core0_grid0_job_decoder0_first_machine <= core0_grid0_job_decoder0_first_machine + 4'sh8;
    end
    if (core0_follow24_delay113_target && (core0_grid0_job_decoder0_was_in_fold == 5'sd1)) begin
        core0_grid0_job_decoder0_winner <= $signed({{2{core0_grid0_job_decoder0_first_machine[3]}}, core0_grid0_job_decoder0_first_machine}) + core0_grid0_job_decoder0_voted;
    end
    if ((core0_grid0_job_decoder0_count != 5'sd1) || (!core0_follow24_delay113_target)) begin
        core0_grid0_job_decoder0_decided <= -6'sd1;
    end
    else if (core0_grid0_job_decoder0_was_in_fold == 5'sd1) begin
        core0_grid0_job_decoder0_decided <= $signed({{2{core0_grid0_job_decoder0_first_machine[3]}}, core0_grid0_job_decoder0_first_machine}) + core0_grid0_job_decoder0_voted;
    end
    else begin
        core0_grid0_job_decoder0_decided <= core0_grid0_job_decoder0_winner;
    end
    core0_grid0_job_decoder0_write <= core0_follow24_delay113_target && core0_follow24_later_last_fold;
    core0_grid0_job_decoder0_none <= 2'sd0;
    core0_grid0_job_decoder0_several <= 2'sd0;
    if ((core0_follow24_delay113_target && core0_follow24_later_last_fold) && ((1'sd0 == 1'sd0) || (core0_follow24_later_jobs_left > 8'sd0))) begin
        if (core0_grid0_job_decoder0_count == 5'sd0) begin
            core0_grid0_job_decoder0_none <= 2'sd1;
        end
        if (core0_grid0_job_decoder0_count > 5'sd1) begin
            core0_grid0_job_decoder0_several <= 2'sd1;
        end
    end
end

assign core0_overload_total0_adder_tree53_adder_tree54_adder_tree55_left = $signed({core0_grid0_machine_lane0_terms_overload[26], core0_grid0_machine_lane0_terms_overload});

assign core0_overload_total0_adder_tree53_adder_tree54_adder_tree55_right = $signed({core0_grid0_machine_lane1_terms_overload[26], core0_grid0_machine_lane1_terms_overload});

always @(posedge aclk) begin: core0_overload_total0_adder_tree53_adder_tree54_adder_tree55_add
    core0_overload_total0_adder_tree53_adder_tree54_left <= $signed({core0_overload_total0_adder_tree53_adder_tree54_adder_tree55_left[27], core0_overload_total0_adder_tree53_adder_tree54_adder_tree55_left}) + $signed({core0_overload_total0_adder_tree53_adder_tree54_adder_tree55_right[27], core0_overload_total0_adder_tree53_adder_tree54_adder_tree55_right});
end

assign core0_overload_total0_adder_tree53_adder_tree54_adder_tree58_left = $signed({core0_grid0_machine_lane2_terms_overload[26], core0_grid0_machine_lane2_terms_overload});

assign core0_overload_total0_adder_tree53_adder_tree54_adder_tree58_right = $signed({core0_grid0_machine_lane3_terms_overload[26], core0_grid0_machine_lane3_terms_overload});

always @(posedge aclk) begin: core0_overload_total0_adder_tree53_adder_tree54_adder_tree58_add
    core0_overload_total0_adder_tree53_adder_tree54_right <= $signed({core0_overload_total0_adder_tree53_adder_tree54_adder_tree58_left[27], core0_overload_total0_adder_tree53_adder_tree54_adder_tree58_left}) + $signed({core0_overload_total0_adder_tree53_adder_tree54_adder_tree58_right[27], core0_overload_total0_adder_tree53_adder_tree54_adder_tree58_right});
end

always @(posedge aclk) begin: core0_overload_total0_adder_tree53_adder_tree54_add
    core0_overload_total0_adder_tree53_left <= $signed({core0_overload_total0_adder_tree53_adder_tree54_left[28], core0_overload_total0_adder_tree53_adder_tree54_left}) + $signed({core0_overload_total0_adder_tree53_adder_tree54_right[28], core0_overload_total0_adder_tree53_adder_tree54_right});
end

assign core0_overload_total0_adder_tree53_adder_tree61_adder_tree62_left = $signed({core0_grid0_machine_lane4_terms_overload[26], core0_grid0_machine_lane4_terms_overload});

assign core0_overload_total0_adder_tree53_adder_tree61_adder_tree62_right = $signed({core0_grid0_machine_lane5_terms_overload[26], core0_grid0_machine_lane5_terms_overload});

always @(posedge aclk) begin: core0_overload_total0_adder_tree53_adder_tree61_adder_tree62_add
    core0_overload_total0_adder_tree53_adder_tree61_left <= $signed({core0_overload_total0_adder_tree53_adder_tree61_adder_tree62_left[27], core0_overload_total0_adder_tree53_adder_tree61_adder_tree62_left}) + $signed({core0_overload_total0_adder_tree53_adder_tree61_adder_tree62_right[27], core0_overload_total0_adder_tree53_adder_tree61_adder_tree62_right});
end

assign core0_overload_total0_adder_tree53_adder_tree61_adder_tree65_left = $signed({core0_grid0_machine_lane6_terms_overload[26], core0_grid0_machine_lane6_terms_overload});

assign core0_overload_total0_adder_tree53_adder_tree61_adder_tree65_right = $signed({core0_grid0_machine_lane7_terms_overload[26], core0_grid0_machine_lane7_terms_overload});

always @(posedge aclk) begin: core0_overload_total0_adder_tree53_adder_tree61_adder_tree65_add
    core0_overload_total0_adder_tree53_adder_tree61_right <= $signed({core0_overload_total0_adder_tree53_adder_tree61_adder_tree65_left[27], core0_overload_total0_adder_tree53_adder_tree61_adder_tree65_left}) + $signed({core0_overload_total0_adder_tree53_adder_tree61_adder_tree65_right[27], core0_overload_total0_adder_tree53_adder_tree61_adder_tree65_right});
end

always @(posedge aclk) begin: core0_overload_total0_adder_tree53_adder_tree61_add
    core0_overload_total0_adder_tree53_right <= $signed({core0_overload_total0_adder_tree53_adder_tree61_left[28], core0_overload_total0_adder_tree53_adder_tree61_left}) + $signed({core0_overload_total0_adder_tree53_adder_tree61_right[28], core0_overload_total0_adder_tree53_adder_tree61_right});
end

always @(posedge aclk) begin: core0_overload_total0_adder_tree53_add
    core0_overload_total0_in_fold <= $signed({core0_overload_total0_adder_tree53_left[29], core0_overload_total0_adder_tree53_left}) + $signed({core0_overload_total0_adder_tree53_right[29], core0_overload_total0_adder_tree53_right});
end

always @(posedge aclk) begin: core0_overload_total0_accumulate2_add
    if (core0_overload_total0_enable) begin
        if (core0_follow10_later_first_fold) begin
            core0_overload_total0_exact <= core0_overload_total0_in_fold;
        end
        else begin
            core0_overload_total0_exact <= core0_overload_total0_exact + core0_overload_total0_in_fold;
        end
    end
end

always @(posedge aclk) begin: core0_overload_total0_saturate1_cut
    if ($signed(core0_overload_total0_exact[30:26]) > 5'sd0) begin
        core0_overload <= 27'sh3ffffff;
        core0_sum_cut <= 2'sd1;
    end
    else if (($signed({core0_overload_total0_exact[30], core0_overload_total0_exact[30:26]}) + 6'sd1) < 6'sd0) begin
        core0_overload <= (-27'sd1) - 27'sh3ffffff;
        core0_sum_cut <= 2'sd1;
    end
    else begin
        core0_overload <= $signed(core0_overload_total0_exact[26:0]);
        core0_sum_cut <= 2'sd0;
    end
end

always @(posedge aclk) begin: core0_overload_total0_in_first_group
    core0_overload_total0_enable <= core0_follow9_delay98_target && core0_follow9_later_first_group;
end

assign core0_makespan_neuron0_steady_multiply1_multiply37__cut37_low = {1'd0, core0_grid0_job_lane0_multiply33_a[16:0]};
assign core0_makespan_neuron0_steady_multiply1_multiply37__cut37_high = $signed(core0_grid0_job_lane0_multiply33_a[28:17]);

assign core0_makespan_neuron0_steady_multiply1_multiply37__cut38_low = {1'd0, core0_overload[16:0]};
assign core0_makespan_neuron0_steady_multiply1_multiply37__cut38_high = $signed(core0_overload[26:17]);

(* keep *) always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial82_relay164_kept_copy
    core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial82_own_a <= core0_makespan_neuron0_steady_multiply1_multiply37__cut37_low;
end

(* keep *) always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial82_relay165_kept_copy
    core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial82_own_b <= core0_makespan_neuron0_steady_multiply1_multiply37__cut38_low;
end

always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial82__partial82_times
    core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial82_early <= core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial82_own_a * core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial82_own_b;
end

always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial82_delay907_shift
    core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial82_product <= core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial82_early;
end

(* keep *) always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial83_relay166_kept_copy
    core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial83_own_a <= core0_makespan_neuron0_steady_multiply1_multiply37__cut37_low;
end

(* keep *) always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial83_relay167_kept_copy
    core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial83_own_b <= core0_makespan_neuron0_steady_multiply1_multiply37__cut38_high;
end

always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial83__partial83_times
    core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial83_early <= core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial83_own_a * core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial83_own_b;
end

always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial83_delay908_shift
    core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial83_product <= core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial83_early;
end

(* keep *) always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial84_relay168_kept_copy
    core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial84_own_a <= core0_makespan_neuron0_steady_multiply1_multiply37__cut37_high;
end

(* keep *) always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial84_relay169_kept_copy
    core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial84_own_b <= core0_makespan_neuron0_steady_multiply1_multiply37__cut38_low;
end

always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial84__partial84_times
    core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial84_early <= core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial84_own_a * core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial84_own_b;
end

always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial84_delay909_shift
    core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial84_product <= core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial84_early;
end

(* keep *) always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial85_relay170_kept_copy
    core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial85_own_a <= core0_makespan_neuron0_steady_multiply1_multiply37__cut37_high;
end

(* keep *) always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial85_relay171_kept_copy
    core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial85_own_b <= core0_makespan_neuron0_steady_multiply1_multiply37__cut38_high;
end

always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial85__partial85_times
    core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial85_early <= core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial85_own_a * core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial85_own_b;
end

always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial85_delay910_shift
    core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial85_product <= core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial85_early;
end

always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply1_multiply37__add_and_round37_add
    reg signed [55-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [55-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [15:0]
    half = 55'sd1;
    half = $signed({half[38], half[38:0], 15'd0});
    exact = (((($signed({{20{core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial82_product[34]}}, core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial82_product}) + $signed({{11{core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial83_product[26]}}, core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial83_product, 17'd0})) + $signed({{9{core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial84_product[28]}}, core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial84_product, 17'd0})) + $signed({core0_makespan_neuron0_steady_multiply1_multiply37__roomy_partial85_product, 34'd0})) << 0) + half;
    core0_makespan_neuron0_lift <= $signed(exact[54:16]);
end

always @(posedge aclk) begin: core0_makespan_neuron0_saturate2_cut
    if ($signed(core0_makespan_neuron0_exact_force[39:28]) > 12'sd0) begin
        core0_makespan_neuron0_force <= 29'shfffffff;
        core0_makespan_neuron0_force_cut <= 2'sd1;
    end
    else if (($signed({core0_makespan_neuron0_exact_force[39], core0_makespan_neuron0_exact_force[39:28]}) + 13'sd1) < 13'sd0) begin
        core0_makespan_neuron0_force <= (-29'sd1) - 29'shfffffff;
        core0_makespan_neuron0_force_cut <= 2'sd1;
    end
    else begin
        core0_makespan_neuron0_force <= $signed(core0_makespan_neuron0_exact_force[28:0]);
        core0_makespan_neuron0_force_cut <= 2'sd0;
    end
end

assign core0_makespan_neuron0_steady_multiply2_multiply38__cut39_low = {1'd0, core0_makespan_neuron0_force[16:0]};
assign core0_makespan_neuron0_steady_multiply2_multiply38__cut39_high = $signed(core0_makespan_neuron0_force[28:17]);

(* keep *) always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply2_multiply38__roomy_partial86_relay172_kept_copy
    core0_makespan_neuron0_steady_multiply2_multiply38__roomy_partial86_own_a <= core0_makespan_neuron0_steady_multiply2_a;
end

(* keep *) always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply2_multiply38__roomy_partial86_relay173_kept_copy
    core0_makespan_neuron0_steady_multiply2_multiply38__roomy_partial86_own_b <= core0_makespan_neuron0_steady_multiply2_multiply38__cut39_low;
end

always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply2_multiply38__roomy_partial86__partial86_times
    core0_makespan_neuron0_steady_multiply2_multiply38__roomy_partial86_early <= core0_makespan_neuron0_steady_multiply2_multiply38__roomy_partial86_own_a * core0_makespan_neuron0_steady_multiply2_multiply38__roomy_partial86_own_b;
end

always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply2_multiply38__roomy_partial86_delay911_shift
    core0_makespan_neuron0_steady_multiply2_multiply38__roomy_partial86_product <= core0_makespan_neuron0_steady_multiply2_multiply38__roomy_partial86_early;
end

(* keep *) always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply2_multiply38__roomy_partial87_relay174_kept_copy
    core0_makespan_neuron0_steady_multiply2_multiply38__roomy_partial87_own_a <= core0_makespan_neuron0_steady_multiply2_a;
end

(* keep *) always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply2_multiply38__roomy_partial87_relay175_kept_copy
    core0_makespan_neuron0_steady_multiply2_multiply38__roomy_partial87_own_b <= core0_makespan_neuron0_steady_multiply2_multiply38__cut39_high;
end

always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply2_multiply38__roomy_partial87__partial87_times
    core0_makespan_neuron0_steady_multiply2_multiply38__roomy_partial87_early <= core0_makespan_neuron0_steady_multiply2_multiply38__roomy_partial87_own_a * core0_makespan_neuron0_steady_multiply2_multiply38__roomy_partial87_own_b;
end

always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply2_multiply38__roomy_partial87_delay912_shift
    core0_makespan_neuron0_steady_multiply2_multiply38__roomy_partial87_product <= core0_makespan_neuron0_steady_multiply2_multiply38__roomy_partial87_early;
end

always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply2_multiply38__add_and_round38_add
    reg signed [45-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [45-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [15:0]
    half = 45'sd1;
    half = $signed({half[28], half[28:0], 15'd0});
    exact = (((($signed({{11{core0_makespan_neuron0_steady_multiply2_multiply38__roomy_partial86_product[33]}}, core0_makespan_neuron0_steady_multiply2_multiply38__roomy_partial86_product}) + $signed({core0_makespan_neuron0_steady_multiply2_multiply38__roomy_partial87_product, 17'd0})) + 45'sd0) + 45'sd0) << 0) + half;
    core0_makespan_neuron0_driven <= $signed(exact[44:16]);
end

assign core0_makespan_neuron0_steady_multiply3_multiply39__cut40_low = {1'd0, core0_makespan_neuron0_state[16:0]};
assign core0_makespan_neuron0_steady_multiply3_multiply39__cut40_high = $signed(core0_makespan_neuron0_state[28:17]);

(* keep *) always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply3_multiply39__roomy_partial88_relay176_kept_copy
    core0_makespan_neuron0_steady_multiply3_multiply39__roomy_partial88_own_a <= core0_makespan_neuron0_steady_multiply3_a;
end

(* keep *) always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply3_multiply39__roomy_partial88_relay177_kept_copy
    core0_makespan_neuron0_steady_multiply3_multiply39__roomy_partial88_own_b <= core0_makespan_neuron0_steady_multiply3_multiply39__cut40_low;
end

always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply3_multiply39__roomy_partial88__partial88_times
    core0_makespan_neuron0_steady_multiply3_multiply39__roomy_partial88_early <= core0_makespan_neuron0_steady_multiply3_multiply39__roomy_partial88_own_a * core0_makespan_neuron0_steady_multiply3_multiply39__roomy_partial88_own_b;
end

always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply3_multiply39__roomy_partial88_delay913_shift
    core0_makespan_neuron0_steady_multiply3_multiply39__roomy_partial88_product <= core0_makespan_neuron0_steady_multiply3_multiply39__roomy_partial88_early;
end

(* keep *) always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply3_multiply39__roomy_partial89_relay178_kept_copy
    core0_makespan_neuron0_steady_multiply3_multiply39__roomy_partial89_own_a <= core0_makespan_neuron0_steady_multiply3_a;
end

(* keep *) always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply3_multiply39__roomy_partial89_relay179_kept_copy
    core0_makespan_neuron0_steady_multiply3_multiply39__roomy_partial89_own_b <= core0_makespan_neuron0_steady_multiply3_multiply39__cut40_high;
end

always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply3_multiply39__roomy_partial89__partial89_times
    core0_makespan_neuron0_steady_multiply3_multiply39__roomy_partial89_early <= core0_makespan_neuron0_steady_multiply3_multiply39__roomy_partial89_own_a * core0_makespan_neuron0_steady_multiply3_multiply39__roomy_partial89_own_b;
end

always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply3_multiply39__roomy_partial89_delay914_shift
    core0_makespan_neuron0_steady_multiply3_multiply39__roomy_partial89_product <= core0_makespan_neuron0_steady_multiply3_multiply39__roomy_partial89_early;
end

always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply3_multiply39__add_and_round39_add
    reg signed [45-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [45-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [15:0]
    half = 45'sd1;
    half = $signed({half[28], half[28:0], 15'd0});
    exact = (((($signed({{11{core0_makespan_neuron0_steady_multiply3_multiply39__roomy_partial88_product[33]}}, core0_makespan_neuron0_steady_multiply3_multiply39__roomy_partial88_product}) + $signed({core0_makespan_neuron0_steady_multiply3_multiply39__roomy_partial89_product, 17'd0})) + 45'sd0) + 45'sd0) << 0) + half;
    core0_makespan_neuron0_leaked <= $signed(exact[44:16]);
end

assign core0_makespan_neuron0_steady_multiply4_multiply40__cut41_low = {1'd0, core0_feedback[16:0]};
assign core0_makespan_neuron0_steady_multiply4_multiply40__cut41_high = $signed(core0_feedback[28:17]);

(* keep *) always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply4_multiply40__roomy_partial90_relay180_kept_copy
    core0_makespan_neuron0_steady_multiply4_multiply40__roomy_partial90_own_a <= core0_makespan_neuron0_steady_multiply4_a;
end

(* keep *) always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply4_multiply40__roomy_partial90_relay181_kept_copy
    core0_makespan_neuron0_steady_multiply4_multiply40__roomy_partial90_own_b <= core0_makespan_neuron0_steady_multiply4_multiply40__cut41_low;
end

always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply4_multiply40__roomy_partial90__partial90_times
    core0_makespan_neuron0_steady_multiply4_multiply40__roomy_partial90_early <= core0_makespan_neuron0_steady_multiply4_multiply40__roomy_partial90_own_a * core0_makespan_neuron0_steady_multiply4_multiply40__roomy_partial90_own_b;
end

always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply4_multiply40__roomy_partial90_delay915_shift
    core0_makespan_neuron0_steady_multiply4_multiply40__roomy_partial90_product <= core0_makespan_neuron0_steady_multiply4_multiply40__roomy_partial90_early;
end

(* keep *) always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply4_multiply40__roomy_partial91_relay182_kept_copy
    core0_makespan_neuron0_steady_multiply4_multiply40__roomy_partial91_own_a <= core0_makespan_neuron0_steady_multiply4_a;
end

(* keep *) always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply4_multiply40__roomy_partial91_relay183_kept_copy
    core0_makespan_neuron0_steady_multiply4_multiply40__roomy_partial91_own_b <= core0_makespan_neuron0_steady_multiply4_multiply40__cut41_high;
end

always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply4_multiply40__roomy_partial91__partial91_times
    core0_makespan_neuron0_steady_multiply4_multiply40__roomy_partial91_early <= core0_makespan_neuron0_steady_multiply4_multiply40__roomy_partial91_own_a * core0_makespan_neuron0_steady_multiply4_multiply40__roomy_partial91_own_b;
end

always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply4_multiply40__roomy_partial91_delay916_shift
    core0_makespan_neuron0_steady_multiply4_multiply40__roomy_partial91_product <= core0_makespan_neuron0_steady_multiply4_multiply40__roomy_partial91_early;
end

always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply4_multiply40__add_and_round40_add
    reg signed [45-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [45-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [15:0]
    half = 45'sd1;
    half = $signed({half[28], half[28:0], 15'd0});
    exact = (((($signed({{11{core0_makespan_neuron0_steady_multiply4_multiply40__roomy_partial90_product[33]}}, core0_makespan_neuron0_steady_multiply4_multiply40__roomy_partial90_product}) + $signed({core0_makespan_neuron0_steady_multiply4_multiply40__roomy_partial91_product, 17'd0})) + 45'sd0) + 45'sd0) << 0) + half;
    core0_makespan_neuron0_share <= $signed(exact[44:16]);
end

assign core0_makespan_neuron0_steady_multiply5_multiply41__cut42_low = {1'd0, core0_makespan_neuron0_share[16:0]};
assign core0_makespan_neuron0_steady_multiply5_multiply41__cut42_high = $signed(core0_makespan_neuron0_share[28:17]);

assign core0_makespan_neuron0_steady_multiply5_multiply41__cut43_low = {1'd0, core0_makespan_neuron0_above_bias[16:0]};
assign core0_makespan_neuron0_steady_multiply5_multiply41__cut43_high = $signed(core0_makespan_neuron0_above_bias[29:17]);

(* keep *) always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial92_relay184_kept_copy
    core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial92_own_a <= core0_makespan_neuron0_steady_multiply5_multiply41__cut42_low;
end

(* keep *) always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial92_relay185_kept_copy
    core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial92_own_b <= core0_makespan_neuron0_steady_multiply5_multiply41__cut43_low;
end

always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial92__partial92_times
    core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial92_early <= core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial92_own_a * core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial92_own_b;
end

always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial92_delay917_shift
    core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial92_product <= core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial92_early;
end

(* keep *) always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial93_relay186_kept_copy
    core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial93_own_a <= core0_makespan_neuron0_steady_multiply5_multiply41__cut42_low;
end

(* keep *) always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial93_relay187_kept_copy
    core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial93_own_b <= core0_makespan_neuron0_steady_multiply5_multiply41__cut43_high;
end

always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial93__partial93_times
    core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial93_early <= core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial93_own_a * core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial93_own_b;
end

always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial93_delay918_shift
    core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial93_product <= core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial93_early;
end

(* keep *) always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial94_relay188_kept_copy
    core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial94_own_a <= core0_makespan_neuron0_steady_multiply5_multiply41__cut42_high;
end

(* keep *) always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial94_relay189_kept_copy
    core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial94_own_b <= core0_makespan_neuron0_steady_multiply5_multiply41__cut43_low;
end

always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial94__partial94_times
    core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial94_early <= core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial94_own_a * core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial94_own_b;
end

always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial94_delay919_shift
    core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial94_product <= core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial94_early;
end

(* keep *) always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial95_relay190_kept_copy
    core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial95_own_a <= core0_makespan_neuron0_steady_multiply5_multiply41__cut42_high;
end

(* keep *) always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial95_relay191_kept_copy
    core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial95_own_b <= core0_makespan_neuron0_steady_multiply5_multiply41__cut43_high;
end

always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial95__partial95_times
    core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial95_early <= core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial95_own_a * core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial95_own_b;
end

always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial95_delay920_shift
    core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial95_product <= core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial95_early;
end

always @(posedge aclk) begin: core0_makespan_neuron0_steady_multiply5_multiply41__add_and_round41_add
    reg signed [58-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [58-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [15:0]
    half = 58'sd1;
    half = $signed({half[41], half[41:0], 15'd0});
    exact = (((($signed({{23{core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial92_product[34]}}, core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial92_product}) + $signed({{11{core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial93_product[29]}}, core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial93_product, 17'd0})) + $signed({{12{core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial94_product[28]}}, core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial94_product, 17'd0})) + $signed({core0_makespan_neuron0_steady_multiply5_multiply41__roomy_partial95_product, 34'd0})) << 0) + half;
    core0_makespan_neuron0_fed_back <= $signed(exact[57:16]);
end

always @(posedge aclk) begin: core0_makespan_neuron0_saturate3_cut
    if ($signed(core0_makespan_neuron0_moved[42:28]) > 15'sd0) begin
        core0_makespan_neuron0_following <= 29'shfffffff;
        core0_makespan_neuron0_state_cut <= 2'sd1;
    end
    else if (($signed({core0_makespan_neuron0_moved[42], core0_makespan_neuron0_moved[42:28]}) + 16'sd1) < 16'sd0) begin
        core0_makespan_neuron0_following <= (-29'sd1) - 29'shfffffff;
        core0_makespan_neuron0_state_cut <= 2'sd1;
    end
    else begin
        core0_makespan_neuron0_following <= $signed(core0_makespan_neuron0_moved[28:0]);
        core0_makespan_neuron0_state_cut <= 2'sd0;
    end
end

always @(posedge aclk) begin: core0_makespan_neuron0_add
    core0_makespan_neuron0_exact_force <= $signed({core0_makespan_neuron0_lift[38], core0_makespan_neuron0_lift}) - $signed({{11{core0_makespan_neuron0_push[28]}}, core0_makespan_neuron0_push});
    core0_makespan_neuron0_above_bias <= $signed({core0_makespan[28], core0_makespan}) - $signed({core0_makespan_neuron0_settings_makespan_feedback_bias[28], core0_makespan_neuron0_settings_makespan_feedback_bias});
    core0_makespan_neuron0_moved <= (($signed({{14{core0_makespan_neuron0_state[28]}}, core0_makespan_neuron0_state}) + $signed({{14{core0_makespan_neuron0_driven[28]}}, core0_makespan_neuron0_driven})) - $signed({{14{core0_makespan_neuron0_leaked[28]}}, core0_makespan_neuron0_leaked})) - $signed({core0_makespan_neuron0_fed_back[41], core0_makespan_neuron0_fed_back});
end

always @(posedge aclk) begin: core0_makespan_neuron0_step
    core0_makespan_cuts <= 3'sd0;
    if (core0_sequencer0_control_restart) begin
        core0_makespan_neuron0_state <= core0_makespan_neuron0_settings_makespan_start;
        core0_makespan <= core0_makespan_neuron0_settings_makespan_start;
    end
    else if (core0_sequencer0_control_commit && (!core0_sequencer0_control_priming)) begin
        core0_makespan_cuts <= ($signed({core0_sum_cut[1], core0_sum_cut}) + $signed({core0_makespan_neuron0_force_cut[1], core0_makespan_neuron0_force_cut})) + $signed({core0_makespan_neuron0_state_cut[1], core0_makespan_neuron0_state_cut});
        core0_makespan_neuron0_state <= core0_makespan_neuron0_following;
        if (core0_makespan_neuron0_following < 29'sd0) begin
            core0_makespan <= 29'sd0;
        end
        else begin
            core0_makespan <= core0_makespan_neuron0_following;
        end
    end
end

assign core0_feedback0_steady_multiply6_multiply42__cut44_low = {1'd0, core0_feedback[16:0]};
assign core0_feedback0_steady_multiply6_multiply42__cut44_high = $signed(core0_feedback[28:17]);

(* keep *) always @(posedge aclk) begin: core0_self_feedback0_steady_multiply6_multiply42__roomy_partial96_relay192_kept_copy
    core0_feedback0_steady_multiply6_multiply42__roomy_partial96_own_a <= core0_feedback0_steady_multiply6_a;
end

(* keep *) always @(posedge aclk) begin: core0_self_feedback0_steady_multiply6_multiply42__roomy_partial96_relay193_kept_copy
    core0_feedback0_steady_multiply6_multiply42__roomy_partial96_own_b <= core0_feedback0_steady_multiply6_multiply42__cut44_low;
end

always @(posedge aclk) begin: core0_self_feedback0_steady_multiply6_multiply42__roomy_partial96__partial96_times
    core0_feedback0_steady_multiply6_multiply42__roomy_partial96_early <= core0_feedback0_steady_multiply6_multiply42__roomy_partial96_own_a * core0_feedback0_steady_multiply6_multiply42__roomy_partial96_own_b;
end

always @(posedge aclk) begin: core0_self_feedback0_steady_multiply6_multiply42__roomy_partial96_delay921_shift
    core0_feedback0_steady_multiply6_multiply42__roomy_partial96_product <= core0_feedback0_steady_multiply6_multiply42__roomy_partial96_early;
end

(* keep *) always @(posedge aclk) begin: core0_self_feedback0_steady_multiply6_multiply42__roomy_partial97_relay194_kept_copy
    core0_feedback0_steady_multiply6_multiply42__roomy_partial97_own_a <= core0_feedback0_steady_multiply6_a;
end

(* keep *) always @(posedge aclk) begin: core0_self_feedback0_steady_multiply6_multiply42__roomy_partial97_relay195_kept_copy
    core0_feedback0_steady_multiply6_multiply42__roomy_partial97_own_b <= core0_feedback0_steady_multiply6_multiply42__cut44_high;
end

always @(posedge aclk) begin: core0_self_feedback0_steady_multiply6_multiply42__roomy_partial97__partial97_times
    core0_feedback0_steady_multiply6_multiply42__roomy_partial97_early <= core0_feedback0_steady_multiply6_multiply42__roomy_partial97_own_a * core0_feedback0_steady_multiply6_multiply42__roomy_partial97_own_b;
end

always @(posedge aclk) begin: core0_self_feedback0_steady_multiply6_multiply42__roomy_partial97_delay922_shift
    core0_feedback0_steady_multiply6_multiply42__roomy_partial97_product <= core0_feedback0_steady_multiply6_multiply42__roomy_partial97_early;
end

always @(posedge aclk) begin: core0_self_feedback0_steady_multiply6_multiply42__add_and_round42_add
    reg signed [45-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [45-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [15:0]
    half = 45'sd1;
    half = $signed({half[28], half[28:0], 15'd0});
    exact = (((($signed({{11{core0_feedback0_steady_multiply6_multiply42__roomy_partial96_product[33]}}, core0_feedback0_steady_multiply6_multiply42__roomy_partial96_product}) + $signed({core0_feedback0_steady_multiply6_multiply42__roomy_partial97_product, 17'd0})) + 45'sd0) + 45'sd0) << 0) + half;
    core0_feedback0_loss <= $signed(exact[44:16]);
end

always @(posedge aclk) begin: core0_self_feedback0_step
    if (core0_sequencer0_control_restart) begin
        core0_feedback <= core0_feedback0_settings_feedback;
    end
    else if (core0_sequencer0_control_commit && (!core0_sequencer0_control_priming)) begin
        core0_feedback <= core0_feedback - core0_feedback0_loss;
    end
end

assign core0_shared_bias0_in_word = core0_grid0_job_lane0_fold_sum;

always @(posedge aclk) begin: core0_shared_bias0_accumulate3_add
    if (core0_follow23_delay112_target) begin
        if (core0_shared_bias0_first) begin
            core0_shared_bias0_total <= $signed({{6{core0_shared_bias0_in_word[16]}}, core0_shared_bias0_in_word});
        end
        else begin
            core0_shared_bias0_total <= core0_shared_bias0_total + $signed({{6{core0_shared_bias0_in_word[16]}}, core0_shared_bias0_in_word});
        end
    end
end

always @(posedge aclk) begin: core0_shared_bias0_saturate4_cut
    if ($signed(core0_shared_bias0_exact_error[23:22]) > 2'sd0) begin
        core0_shared_bias0_error <= 23'sh3fffff;
        core0_shared_bias0_cut <= 2'sd1;
    end
    else if (($signed({core0_shared_bias0_exact_error[23], core0_shared_bias0_exact_error[23:22]}) + 3'sd1) < 3'sd0) begin
        core0_shared_bias0_error <= (-23'sd1) - 23'sh3fffff;
        core0_shared_bias0_cut <= 2'sd1;
    end
    else begin
        core0_shared_bias0_error <= $signed(core0_shared_bias0_exact_error[22:0]);
        core0_shared_bias0_cut <= 2'sd0;
    end
end

assign core0_shared_bias0_steady_multiply7_multiply43__cut45_low = {1'd0, core0_shared_bias0_count_gain[16:0]};
assign core0_shared_bias0_steady_multiply7_multiply43__cut45_high = $signed(core0_shared_bias0_count_gain[28:17]);

assign core0_shared_bias0_steady_multiply7_multiply43__cut46_low = {1'd0, core0_shared_bias0_error[16:0]};
assign core0_shared_bias0_steady_multiply7_multiply43__cut46_high = $signed(core0_shared_bias0_error[22:17]);

(* keep *) always @(posedge aclk) begin: core0_shared_bias0_steady_multiply7_multiply43__roomy_partial98_relay196_kept_copy
    core0_shared_bias0_steady_multiply7_multiply43__roomy_partial98_own_a <= core0_shared_bias0_steady_multiply7_multiply43__cut45_low;
end

(* keep *) always @(posedge aclk) begin: core0_shared_bias0_steady_multiply7_multiply43__roomy_partial98_relay197_kept_copy
    core0_shared_bias0_steady_multiply7_multiply43__roomy_partial98_own_b <= core0_shared_bias0_steady_multiply7_multiply43__cut46_low;
end

always @(posedge aclk) begin: core0_shared_bias0_steady_multiply7_multiply43__roomy_partial98__partial98_times
    core0_shared_bias0_steady_multiply7_multiply43__roomy_partial98_early <= core0_shared_bias0_steady_multiply7_multiply43__roomy_partial98_own_a * core0_shared_bias0_steady_multiply7_multiply43__roomy_partial98_own_b;
end

always @(posedge aclk) begin: core0_shared_bias0_steady_multiply7_multiply43__roomy_partial98_delay924_shift
    core0_shared_bias0_steady_multiply7_multiply43__roomy_partial98_product <= core0_shared_bias0_steady_multiply7_multiply43__roomy_partial98_early;
end

(* keep *) always @(posedge aclk) begin: core0_shared_bias0_steady_multiply7_multiply43__roomy_partial99_relay198_kept_copy
    core0_shared_bias0_steady_multiply7_multiply43__roomy_partial99_own_a <= core0_shared_bias0_steady_multiply7_multiply43__cut45_low;
end

(* keep *) always @(posedge aclk) begin: core0_shared_bias0_steady_multiply7_multiply43__roomy_partial99_relay199_kept_copy
    core0_shared_bias0_steady_multiply7_multiply43__roomy_partial99_own_b <= core0_shared_bias0_steady_multiply7_multiply43__cut46_high;
end

always @(posedge aclk) begin: core0_shared_bias0_steady_multiply7_multiply43__roomy_partial99__partial99_times
    core0_shared_bias0_steady_multiply7_multiply43__roomy_partial99_early <= core0_shared_bias0_steady_multiply7_multiply43__roomy_partial99_own_a * core0_shared_bias0_steady_multiply7_multiply43__roomy_partial99_own_b;
end

always @(posedge aclk) begin: core0_shared_bias0_steady_multiply7_multiply43__roomy_partial99_delay925_shift
    core0_shared_bias0_steady_multiply7_multiply43__roomy_partial99_product <= core0_shared_bias0_steady_multiply7_multiply43__roomy_partial99_early;
end

(* keep *) always @(posedge aclk) begin: core0_shared_bias0_steady_multiply7_multiply43__roomy_partial100_relay200_kept_copy
    core0_shared_bias0_steady_multiply7_multiply43__roomy_partial100_own_a <= core0_shared_bias0_steady_multiply7_multiply43__cut45_high;
end

(* keep *) always @(posedge aclk) begin: core0_shared_bias0_steady_multiply7_multiply43__roomy_partial100_relay201_kept_copy
    core0_shared_bias0_steady_multiply7_multiply43__roomy_partial100_own_b <= core0_shared_bias0_steady_multiply7_multiply43__cut46_low;
end

always @(posedge aclk) begin: core0_shared_bias0_steady_multiply7_multiply43__roomy_partial100__partial100_times
    core0_shared_bias0_steady_multiply7_multiply43__roomy_partial100_early <= core0_shared_bias0_steady_multiply7_multiply43__roomy_partial100_own_a * core0_shared_bias0_steady_multiply7_multiply43__roomy_partial100_own_b;
end

always @(posedge aclk) begin: core0_shared_bias0_steady_multiply7_multiply43__roomy_partial100_delay926_shift
    core0_shared_bias0_steady_multiply7_multiply43__roomy_partial100_product <= core0_shared_bias0_steady_multiply7_multiply43__roomy_partial100_early;
end

(* keep *) always @(posedge aclk) begin: core0_shared_bias0_steady_multiply7_multiply43__roomy_partial101_relay202_kept_copy
    core0_shared_bias0_steady_multiply7_multiply43__roomy_partial101_own_a <= core0_shared_bias0_steady_multiply7_multiply43__cut45_high;
end

(* keep *) always @(posedge aclk) begin: core0_shared_bias0_steady_multiply7_multiply43__roomy_partial101_relay203_kept_copy
    core0_shared_bias0_steady_multiply7_multiply43__roomy_partial101_own_b <= core0_shared_bias0_steady_multiply7_multiply43__cut46_high;
end

always @(posedge aclk) begin: core0_shared_bias0_steady_multiply7_multiply43__roomy_partial101__partial101_times
    core0_shared_bias0_steady_multiply7_multiply43__roomy_partial101_early <= core0_shared_bias0_steady_multiply7_multiply43__roomy_partial101_own_a * core0_shared_bias0_steady_multiply7_multiply43__roomy_partial101_own_b;
end

always @(posedge aclk) begin: core0_shared_bias0_steady_multiply7_multiply43__roomy_partial101_delay927_shift
    core0_shared_bias0_steady_multiply7_multiply43__roomy_partial101_product <= core0_shared_bias0_steady_multiply7_multiply43__roomy_partial101_early;
end

always @(posedge aclk) begin: core0_shared_bias0_steady_multiply7_multiply43__add_and_round43_add
    reg signed [51-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [51-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [11:0]
    half = 51'sd1;
    half = $signed({half[38], half[38:0], 11'd0});
    exact = (((($signed({{16{core0_shared_bias0_steady_multiply7_multiply43__roomy_partial98_product[34]}}, core0_shared_bias0_steady_multiply7_multiply43__roomy_partial98_product}) + $signed({{11{core0_shared_bias0_steady_multiply7_multiply43__roomy_partial99_product[22]}}, core0_shared_bias0_steady_multiply7_multiply43__roomy_partial99_product, 17'd0})) + $signed({{5{core0_shared_bias0_steady_multiply7_multiply43__roomy_partial100_product[28]}}, core0_shared_bias0_steady_multiply7_multiply43__roomy_partial100_product, 17'd0})) + $signed({core0_shared_bias0_steady_multiply7_multiply43__roomy_partial101_product, 34'd0})) << 0) + half;
    core0_shared_bias0_from_count <= $signed(exact[50:12]);
end

assign core0_shared_bias0_steady_multiply8_multiply44__cut47_low = {1'd0, core0_feedback[16:0]};
assign core0_shared_bias0_steady_multiply8_multiply44__cut47_high = $signed(core0_feedback[28:17]);

(* keep *) always @(posedge aclk) begin: core0_shared_bias0_steady_multiply8_multiply44__roomy_partial102_relay204_kept_copy
    core0_shared_bias0_steady_multiply8_multiply44__roomy_partial102_own_a <= core0_shared_bias0_steady_multiply8_multiply44__cut47_low;
end

(* keep *) always @(posedge aclk) begin: core0_shared_bias0_steady_multiply8_multiply44__roomy_partial102_relay205_kept_copy
    core0_shared_bias0_steady_multiply8_multiply44__roomy_partial102_own_b <= core0_shared_bias0_steady_multiply8_b;
end

always @(posedge aclk) begin: core0_shared_bias0_steady_multiply8_multiply44__roomy_partial102__partial102_times
    core0_shared_bias0_steady_multiply8_multiply44__roomy_partial102_early <= core0_shared_bias0_steady_multiply8_multiply44__roomy_partial102_own_a * core0_shared_bias0_steady_multiply8_multiply44__roomy_partial102_own_b;
end

always @(posedge aclk) begin: core0_shared_bias0_steady_multiply8_multiply44__roomy_partial102_delay928_shift
    core0_shared_bias0_steady_multiply8_multiply44__roomy_partial102_product <= core0_shared_bias0_steady_multiply8_multiply44__roomy_partial102_early;
end

(* keep *) always @(posedge aclk) begin: core0_shared_bias0_steady_multiply8_multiply44__roomy_partial103_relay206_kept_copy
    core0_shared_bias0_steady_multiply8_multiply44__roomy_partial103_own_a <= core0_shared_bias0_steady_multiply8_multiply44__cut47_high;
end

(* keep *) always @(posedge aclk) begin: core0_shared_bias0_steady_multiply8_multiply44__roomy_partial103_relay207_kept_copy
    core0_shared_bias0_steady_multiply8_multiply44__roomy_partial103_own_b <= core0_shared_bias0_steady_multiply8_b;
end

always @(posedge aclk) begin: core0_shared_bias0_steady_multiply8_multiply44__roomy_partial103__partial103_times
    core0_shared_bias0_steady_multiply8_multiply44__roomy_partial103_early <= core0_shared_bias0_steady_multiply8_multiply44__roomy_partial103_own_a * core0_shared_bias0_steady_multiply8_multiply44__roomy_partial103_own_b;
end

always @(posedge aclk) begin: core0_shared_bias0_steady_multiply8_multiply44__roomy_partial103_delay929_shift
    core0_shared_bias0_steady_multiply8_multiply44__roomy_partial103_product <= core0_shared_bias0_steady_multiply8_multiply44__roomy_partial103_early;
end

always @(posedge aclk) begin: core0_shared_bias0_steady_multiply8_multiply44__add_and_round44_add
    reg signed [46-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [46-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [15:0]
    half = 46'sd1;
    half = $signed({half[29], half[29:0], 15'd0});
    exact = (((($signed({{11{core0_shared_bias0_steady_multiply8_multiply44__roomy_partial102_product[34]}}, core0_shared_bias0_steady_multiply8_multiply44__roomy_partial102_product}) + $signed({core0_shared_bias0_steady_multiply8_multiply44__roomy_partial103_product, 17'd0})) + 46'sd0) + 46'sd0) << 0) + half;
    core0_shared_bias0_from_feedback <= $signed(exact[45:16]);
end

always @(posedge aclk) begin: core0_shared_bias0_combine
    core0_shared_bias0_first <= core0_follow22_later_first_group && core0_follow22_later_first_fold;
    core0_shared_bias0_complete <= (core0_follow23_delay112_target && core0_follow23_later_last_group) && core0_follow23_later_last_fold;
    core0_count_cut <= 2'sd0;
    if (((core0_follow11_delay100_target && core0_follow11_later_first_group) && core0_follow11_later_first_fold) && (!core0_sequencer0_control_priming)) begin
        core0_count_cut <= core0_shared_bias0_cut;
    end
    if (core0_shared_bias0_complete) begin
        core0_shared_bias0_exact_error <= $signed({core0_shared_bias0_total[22], core0_shared_bias0_total}) - $signed({{4{core0_seeder0_settings_jobs[7]}}, core0_seeder0_settings_jobs, 12'd0});
    end
    core0_bias <= $signed({core0_shared_bias0_from_count[38], core0_shared_bias0_from_count}) - $signed({{10{core0_shared_bias0_from_feedback[29]}}, core0_shared_bias0_from_feedback});
end

assign core0_constraints0_any_in_sweep0_total = core0_grid0_job_decoder0_none;

always @(posedge aclk) begin: core0_constraints0_any_in_sweep0_remember
    if (core0_constraints0_beginning) begin
        core0_constraints0_none <= 1'd0;
    end
    else if (core0_constraints0_any_in_sweep0_total != 2'sd0) begin
        core0_constraints0_none <= 1'd1;
    end
end

assign core0_constraints0_any_in_sweep1_total = core0_grid0_job_decoder0_several;

always @(posedge aclk) begin: core0_constraints0_any_in_sweep1_remember
    if (core0_constraints0_beginning) begin
        core0_constraints0_several <= 1'd0;
    end
    else if (core0_constraints0_any_in_sweep1_total != 2'sd0) begin
        core0_constraints0_several <= 1'd1;
    end
end

assign core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_adder_tree73_left = core0_grid0_neuron_lane0_delay191_target;

assign core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_adder_tree73_right = core0_grid0_neuron_lane1_delay284_target;

always @(posedge aclk) begin: core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_adder_tree73_add
    core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_left <= $signed({core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_adder_tree73_left[1], core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_adder_tree73_left}) + $signed({core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_adder_tree73_right[1], core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_adder_tree73_right});
end

assign core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_adder_tree76_left = core0_grid0_neuron_lane2_delay377_target;

assign core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_adder_tree76_right = core0_grid0_neuron_lane3_delay470_target;

always @(posedge aclk) begin: core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_adder_tree76_add
    core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_right <= $signed({core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_adder_tree76_left[1], core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_adder_tree76_left}) + $signed({core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_adder_tree76_right[1], core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_adder_tree76_right});
end

always @(posedge aclk) begin: core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_add
    core0_constraints0_any_in_sweep2_adder_tree71_left <= $signed({core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_left[2], core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_left}) + $signed({core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_right[2], core0_constraints0_any_in_sweep2_adder_tree71_adder_tree72_right});
end

assign core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_adder_tree80_left = core0_grid0_neuron_lane4_delay563_target;

assign core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_adder_tree80_right = core0_grid0_neuron_lane5_delay656_target;

always @(posedge aclk) begin: core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_adder_tree80_add
    core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_left <= $signed({core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_adder_tree80_left[1], core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_adder_tree80_left}) + $signed({core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_adder_tree80_right[1], core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_adder_tree80_right});
end

assign core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_adder_tree83_left = core0_grid0_neuron_lane6_delay749_target;

assign core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_adder_tree83_right = core0_grid0_neuron_lane7_delay842_target;

always @(posedge aclk) begin: core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_adder_tree83_add
    core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_right <= $signed({core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_adder_tree83_left[1], core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_adder_tree83_left}) + $signed({core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_adder_tree83_right[1], core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_adder_tree83_right});
end

always @(posedge aclk) begin: core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_add
    core0_constraints0_any_in_sweep2_adder_tree71_right <= $signed({core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_left[2], core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_left}) + $signed({core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_right[2], core0_constraints0_any_in_sweep2_adder_tree71_adder_tree79_right});
end

always @(posedge aclk) begin: core0_constraints0_any_in_sweep2_adder_tree71_add
    core0_constraints0_any_in_sweep2_total <= $signed({core0_constraints0_any_in_sweep2_adder_tree71_left[3], core0_constraints0_any_in_sweep2_adder_tree71_left}) + $signed({core0_constraints0_any_in_sweep2_adder_tree71_right[3], core0_constraints0_any_in_sweep2_adder_tree71_right});
end

always @(posedge aclk) begin: core0_constraints0_any_in_sweep2_remember
    if (core0_constraints0_beginning) begin
        core0_constraints0_soft <= 1'd0;
    end
    else if (core0_constraints0_any_in_sweep2_total != 5'sd0) begin
        core0_constraints0_soft <= 1'd1;
    end
end

always @(posedge aclk) begin: core0_constraints0_gather
    core0_constraints0_beginning <= (core0_follow18_delay107_target && core0_follow18_later_first_group) && core0_follow18_later_first_fold;
    core0_broken[0] <= $signed({{2{core0_overload[26]}}, core0_overload}) > core0_constraints0_settings_overload_tolerance;
    core0_broken[1] <= $signed({{2{core0_overload[26]}}, core0_overload}) > core0_constraints0_settings_overload_tolerance;
    core0_broken[2] <= core0_constraints0_none || core0_constraints0_several;
    core0_broken[3] <= core0_constraints0_soft;
    core0_broken[4] <= core0_constraints0_several;
    core0_broken[5] <= core0_constraints0_none;
end

assign core0_constraints0_ports_valid = core0_sequencer0_ports_done && (!core0_broken[2]);

always @(posedge aclk) begin: core0_controller0__plan0_ram33_access
    if (core0_controller0__plan0_ram33_write) begin
        core0_controller0__plan0_ram33_words[core0_controller0__plan0_write_at[6:0]] <= core0_controller0__plan0_written;
    end
    core0_controller0__plan0_ram33_fetched <= $signed(core0_controller0__plan0_ram33_words[core0_controller0__plan0_read_at[6:0]]);
    core0_controller0_entry <= core0_controller0__plan0_ram33_fetched;
end

assign core0_controller0__plan0_write_at = {1'd0, core0_host_writes0_bit_range2_source[6:0]};
assign core0_controller0__plan0_written = $signed(core0_host_writes0_bit_range3_source[28:0]);

always @(posedge aclk) begin: core0_controller0__plan0_ask
    if (core0_controller0_turn_term < 4'sd0) begin
        if (core0_controller0_turn_phase == 5'sd0) begin
            core0_controller0__plan0_read_at <= (core0_controller0_stage * 7'sd32) + 8'sd6;
        end
        else begin
            core0_controller0__plan0_read_at <= (core0_controller0_stage * 7'sd32) + 8'sd7;
        end
    end
    else if (core0_controller0_turn_phase < 5'sd4) begin
        if (core0_broken[core0_controller0_turn_term[2:0]]) begin
            core0_controller0__plan0_read_at <= ((core0_controller0_stage * 7'sd32) + 8'sd8) + $signed({{4{core0_controller0_turn_term[3]}}, core0_controller0_turn_term});
        end
        else begin
            core0_controller0__plan0_read_at <= ((core0_controller0_stage * 7'sd32) + 8'sd16) + $signed({{4{core0_controller0_turn_term[3]}}, core0_controller0_turn_term});
        end
    end
    else if (core0_controller0_turn_phase == 5'sd4) begin
        core0_controller0__plan0_read_at <= ((core0_controller0_stage * 7'sd32) + 8'sd24) + $signed({{4{core0_controller0_turn_term[3]}}, core0_controller0_turn_term});
    end
    else begin
        core0_controller0__plan0_read_at <= (core0_controller0__plan0_turn_next_stage * 7'sd32) + $signed({{4{core0_controller0_turn_term[3]}}, core0_controller0_turn_term});
    end
end

always @(posedge aclk) begin: core0_controller0__stage_keeper0_decide
    core0_controller0__stage_keeper0_until <= core0_controller0_entry[5:0];
    if (core0_controller0_turn_running && (core0_controller0_turn_term < 4'sd0)) begin
        case (core0_controller0_turn_phase)
            'h3: begin
                core0_controller0__stage_keeper0_over <= core0_controller0__stage_keeper0_checks >= $signed({core0_controller0_entry[28], core0_controller0_entry});
            end
            'h5: begin
                if ((core0_controller0__stage_keeper0_until != 6'd0) && ((core0_controller0__stage_keeper0_until & core0_broken) == 6'd0)) begin
                    core0_controller0__stage_keeper0_over <= 1'd1;
                end
            end
            'h6: begin
                if (core0_sequencer0_control_priming) begin
                    core0_controller0__stage_keeper0_turn_leaving <= 1'd1;
                    core0_controller0__plan0_turn_next_stage <= 3'sd0;
                end
                else if (core0_controller0__stage_keeper0_over && (($signed({core0_controller0_stage[2], core0_controller0_stage}) + 4'sd1) < core0_controller0__stage_keeper0_stages)) begin
                    core0_controller0__stage_keeper0_turn_leaving <= 1'd1;
                    core0_controller0__plan0_turn_next_stage <= core0_controller0_stage + 3'sd1;
                end
                else begin
                    core0_controller0__stage_keeper0_turn_leaving <= 1'd0;
                    core0_controller0__plan0_turn_next_stage <= core0_controller0_stage;
                end
            end
        endcase
    end
end

always @(posedge aclk) begin: core0_controller0__stage_keeper0_move_on
    if (core0_sequencer0_control_restart) begin
        core0_controller0_stage <= 3'sd0;
    end
    else if (core0_sequencer0_control_checked) begin
        core0_controller0_stage <= core0_controller0__plan0_turn_next_stage;
        if (core0_controller0__stage_keeper0_turn_leaving) begin
            core0_controller0__stage_keeper0_checks <= 30'sd1;
        end
        else if (!core0_controller0__stage_keeper0_over) begin
            core0_controller0__stage_keeper0_checks <= core0_controller0__stage_keeper0_checks + 30'sd1;
        end
    end
end

assign core0_controller0__scaler0_pick67_pick68_pick69_lower = core0_makespan_neuron0_push;

assign core0_controller0__scaler0_pick67_pick68_pick69_upper = core0_grid0_job_lane0_multiply33_a;

always @(core0_controller0_turn_term, core0_controller0__scaler0_pick67_pick68_pick69_lower, core0_controller0__scaler0_pick67_pick68_pick69_upper) begin: core0_controller0__scaler0_pick67_pick68_pick69_choose
    if (core0_controller0_turn_term[0]) begin
        core0_controller0__scaler0_pick67_pick68_lower = core0_controller0__scaler0_pick67_pick68_pick69_upper;
    end
    else begin
        core0_controller0__scaler0_pick67_pick68_lower = core0_controller0__scaler0_pick67_pick68_pick69_lower;
    end
end

assign core0_controller0__scaler0_pick67_pick68_pick72_lower = core0_grid0_job_lane0_assignment;

assign core0_controller0__scaler0_pick67_pick68_pick72_upper = core0_grid0_job_lane0_multiply34_a;

always @(core0_controller0_turn_term, core0_controller0__scaler0_pick67_pick68_pick72_lower, core0_controller0__scaler0_pick67_pick68_pick72_upper) begin: core0_controller0__scaler0_pick67_pick68_pick72_choose
    if (core0_controller0_turn_term[0]) begin
        core0_controller0__scaler0_pick67_pick68_upper = core0_controller0__scaler0_pick67_pick68_pick72_upper;
    end
    else begin
        core0_controller0__scaler0_pick67_pick68_upper = core0_controller0__scaler0_pick67_pick68_pick72_lower;
    end
end

always @(core0_controller0_turn_term, core0_controller0__scaler0_pick67_pick68_lower, core0_controller0__scaler0_pick67_pick68_upper) begin: core0_controller0__scaler0_pick67_pick68_choose
    if (core0_controller0_turn_term[1]) begin
        core0_controller0__scaler0_pick67_lower = core0_controller0__scaler0_pick67_pick68_upper;
    end
    else begin
        core0_controller0__scaler0_pick67_lower = core0_controller0__scaler0_pick67_pick68_lower;
    end
end

assign core0_controller0__scaler0_pick67_pick75_lower = core0_grid0_job_lane0_multiply35_a;

assign core0_controller0__scaler0_pick67_pick75_upper = core0_shared_bias0_count_gain;

always @(core0_controller0_turn_term, core0_controller0__scaler0_pick67_pick75_lower, core0_controller0__scaler0_pick67_pick75_upper) begin: core0_controller0__scaler0_pick67_pick75_choose
    if (core0_controller0_turn_term[0]) begin
        core0_controller0__scaler0_pick67_upper = core0_controller0__scaler0_pick67_pick75_upper;
    end
    else begin
        core0_controller0__scaler0_pick67_upper = core0_controller0__scaler0_pick67_pick75_lower;
    end
end

always @(core0_controller0_turn_term, core0_controller0__scaler0_pick67_lower, core0_controller0__scaler0_pick67_upper) begin: core0_controller0__scaler0_pick67_choose
    if (core0_controller0_turn_term[2]) begin
        core0_controller0__scaler0_chosen = core0_controller0__scaler0_pick67_upper;
    end
    else begin
        core0_controller0__scaler0_chosen = core0_controller0__scaler0_pick67_lower;
    end
end

assign core0_controller0__scaler0_steady_multiply9_multiply45__cut48_low = {1'd0, core0_controller0__scaler0_gain[16:0]};
assign core0_controller0__scaler0_steady_multiply9_multiply45__cut48_high = $signed(core0_controller0__scaler0_gain[28:17]);

assign core0_controller0__scaler0_steady_multiply9_multiply45__cut49_low = {1'd0, core0_controller0_entry[16:0]};
assign core0_controller0__scaler0_steady_multiply9_multiply45__cut49_high = $signed(core0_controller0_entry[28:17]);

(* keep *) always @(posedge aclk) begin: core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial104_relay208_kept_copy
    core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial104_own_a <= core0_controller0__scaler0_steady_multiply9_multiply45__cut48_low;
end

(* keep *) always @(posedge aclk) begin: core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial104_relay209_kept_copy
    core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial104_own_b <= core0_controller0__scaler0_steady_multiply9_multiply45__cut49_low;
end

always @(posedge aclk) begin: core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial104__partial104_times
    core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial104_early <= core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial104_own_a * core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial104_own_b;
end

always @(posedge aclk) begin: core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial104_delay940_shift
    core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial104_product <= core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial104_early;
end

(* keep *) always @(posedge aclk) begin: core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial105_relay210_kept_copy
    core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial105_own_a <= core0_controller0__scaler0_steady_multiply9_multiply45__cut48_low;
end

(* keep *) always @(posedge aclk) begin: core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial105_relay211_kept_copy
    core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial105_own_b <= core0_controller0__scaler0_steady_multiply9_multiply45__cut49_high;
end

always @(posedge aclk) begin: core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial105__partial105_times
    core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial105_early <= core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial105_own_a * core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial105_own_b;
end

always @(posedge aclk) begin: core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial105_delay941_shift
    core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial105_product <= core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial105_early;
end

(* keep *) always @(posedge aclk) begin: core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial106_relay212_kept_copy
    core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial106_own_a <= core0_controller0__scaler0_steady_multiply9_multiply45__cut48_high;
end

(* keep *) always @(posedge aclk) begin: core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial106_relay213_kept_copy
    core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial106_own_b <= core0_controller0__scaler0_steady_multiply9_multiply45__cut49_low;
end

always @(posedge aclk) begin: core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial106__partial106_times
    core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial106_early <= core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial106_own_a * core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial106_own_b;
end

always @(posedge aclk) begin: core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial106_delay942_shift
    core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial106_product <= core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial106_early;
end

(* keep *) always @(posedge aclk) begin: core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial107_relay214_kept_copy
    core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial107_own_a <= core0_controller0__scaler0_steady_multiply9_multiply45__cut48_high;
end

(* keep *) always @(posedge aclk) begin: core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial107_relay215_kept_copy
    core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial107_own_b <= core0_controller0__scaler0_steady_multiply9_multiply45__cut49_high;
end

always @(posedge aclk) begin: core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial107__partial107_times
    core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial107_early <= core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial107_own_a * core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial107_own_b;
end

always @(posedge aclk) begin: core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial107_delay943_shift
    core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial107_product <= core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial107_early;
end

always @(posedge aclk) begin: core0_controller0__scaler0_steady_multiply9_multiply45__add_and_round45_add
    reg signed [57-1:0] half;
    /* verilator lint_off UNUSEDSIGNAL */ reg signed [57-1:0] exact; /* verilator lint_on UNUSEDSIGNAL */ // not needed: [15:0]
    half = 57'sd1;
    half = $signed({half[40], half[40:0], 15'd0});
    exact = (((($signed({{22{core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial104_product[34]}}, core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial104_product}) + $signed({{11{core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial105_product[28]}}, core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial105_product, 17'd0})) + $signed({{11{core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial106_product[28]}}, core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial106_product, 17'd0})) + $signed({core0_controller0__scaler0_steady_multiply9_multiply45__roomy_partial107_product, 34'd0})) << 0) + half;
    core0_controller0__scaler0_scaled <= $signed(exact[56:16]);
end

always @(posedge aclk) begin: core0_controller0__scaler0_register0_store
    if (core0_controller0__scaler0_write && (core0_controller0_turn_term == 4'sd0)) begin
        core0_makespan_neuron0_push <= core0_controller0__scaler0_result;
    end
end

always @(posedge aclk) begin: core0_controller0__scaler0_register1_store
    if (core0_controller0__scaler0_write && (core0_controller0_turn_term == 4'sd1)) begin
        core0_grid0_job_lane0_multiply33_a <= core0_controller0__scaler0_result;
    end
end

always @(posedge aclk) begin: core0_controller0__scaler0_register2_store
    if (core0_controller0__scaler0_write && (core0_controller0_turn_term == 4'sd2)) begin
        core0_grid0_job_lane0_assignment <= core0_controller0__scaler0_result;
    end
end

always @(posedge aclk) begin: core0_controller0__scaler0_register3_store
    if (core0_controller0__scaler0_write && (core0_controller0_turn_term == 4'sd3)) begin
        core0_grid0_job_lane0_multiply34_a <= core0_controller0__scaler0_result;
    end
end

always @(posedge aclk) begin: core0_controller0__scaler0_register4_store
    if (core0_controller0__scaler0_write && (core0_controller0_turn_term == 4'sd4)) begin
        core0_grid0_job_lane0_multiply35_a <= core0_controller0__scaler0_result;
    end
end

always @(posedge aclk) begin: core0_controller0__scaler0_register5_store
    if (core0_controller0__scaler0_write && (core0_controller0_turn_term == 4'sd5)) begin
        core0_shared_bias0_count_gain <= core0_controller0__scaler0_result;
    end
end

always @(posedge aclk) begin: core0_controller0__scaler0_scale
    core0_controller0__scaler0_gain <= core0_controller0__scaler0_chosen;
    core0_controller0__scaler0_ceiling <= core0_controller0_entry;
    core0_controller0__scaler0_scaling <= ((core0_controller0_turn_running && (core0_controller0_turn_term >= 4'sd0)) && (core0_controller0_turn_phase == 5'sd7)) && (!core0_sequencer0_control_priming);
    core0_controller0__scaler0_entering <= ((core0_controller0_turn_running && (core0_controller0_turn_term >= 4'sd0)) && (core0_controller0_turn_phase == (5'sd7 + 5'sd1))) && core0_controller0__stage_keeper0_turn_leaving;
    core0_controller0__scaler0_write <= core0_controller0_turn_running && (core0_controller0_turn_phase == (5'sd7 + 5'sd2));
    core0_gain_cut <= 2'sd0;
    if ((core0_controller0_turn_phase == 5'sd7) && (!core0_sequencer0_control_priming)) begin
        core0_controller0__scaler0_over <= core0_controller0__scaler0_scaled > $signed({{12{core0_controller0_entry[28]}}, core0_controller0_entry});
        core0_controller0__scaler0_result <= $signed(core0_controller0__scaler0_scaled[28:0]) & 29'shfffffff;
    end
    else if (core0_controller0__scaler0_scaling && core0_controller0__scaler0_over) begin
        core0_controller0__scaler0_result <= core0_controller0__scaler0_ceiling;
        if (core0_controller0__scaler0_ceiling == 29'shfffffff) begin
            core0_gain_cut <= 2'sd1;
        end
    end
    else if (core0_controller0__scaler0_entering && (core0_controller0_entry >= 29'sd0)) begin
        core0_controller0__scaler0_result <= core0_controller0_entry;
    end
end

always @(posedge aclk) begin: core0_controller0_take_turns
    if (core0_sequencer0_control_check || rst) begin
        core0_controller0_turn_running <= !rst;
        core0_controller0_turn_term <= -4'sd1;
        core0_controller0_turn_phase <= 5'sd0;
    end
    else if (core0_controller0_turn_running) begin
        if (core0_controller0_turn_phase != 5'sd10) begin
            core0_controller0_turn_phase <= core0_controller0_turn_phase + 5'sd1;
        end
        else if (core0_controller0_turn_term != 4'sd5) begin
            core0_controller0_turn_phase <= 5'sd0;
            core0_controller0_turn_term <= core0_controller0_turn_term + 4'sd1;
        end
        else begin
            core0_controller0_turn_running <= 1'd0;
        end
    end
end

assign core0_sequencer0_control_checked = (core0_controller0_turn_running && (core0_controller0_turn_phase == 5'sd10)) && (core0_controller0_turn_term == 4'sd5);

always @(posedge aclk) begin: core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree88_adder_tree89_adder_tree90_delay944_shift
    core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree88_adder_tree89_left <= core0_grid0_neuron_lane0_delay200_target;
end

always @(posedge aclk) begin: core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree88_adder_tree89_adder_tree91_delay945_shift
    core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree88_adder_tree89_right <= core0_grid0_neuron_lane1_delay293_target;
end

always @(posedge aclk) begin: core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree88_adder_tree89_add
    core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree88_left <= $signed({core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree88_adder_tree89_left[1], core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree88_adder_tree89_left}) + $signed({core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree88_adder_tree89_right[1], core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree88_adder_tree89_right});
end

always @(posedge aclk) begin: core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree88_adder_tree92_adder_tree93_delay946_shift
    core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree88_adder_tree92_left <= core0_grid0_neuron_lane2_delay386_target;
end

always @(posedge aclk) begin: core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree88_adder_tree92_adder_tree94_delay947_shift
    core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree88_adder_tree92_right <= core0_grid0_neuron_lane3_delay479_target;
end

always @(posedge aclk) begin: core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree88_adder_tree92_add
    core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree88_right <= $signed({core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree88_adder_tree92_left[1], core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree88_adder_tree92_left}) + $signed({core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree88_adder_tree92_right[1], core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree88_adder_tree92_right});
end

always @(posedge aclk) begin: core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree88_add
    core0_saturation_counter0_adder_tree86_adder_tree87_left <= $signed({core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree88_left[2], core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree88_left}) + $signed({core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree88_right[2], core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree88_right});
end

always @(posedge aclk) begin: core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_adder_tree96_adder_tree97_delay948_shift
    core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_adder_tree96_left <= core0_grid0_neuron_lane4_delay572_target;
end

always @(posedge aclk) begin: core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_adder_tree96_adder_tree98_delay949_shift
    core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_adder_tree96_right <= core0_grid0_neuron_lane5_delay665_target;
end

always @(posedge aclk) begin: core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_adder_tree96_add
    core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_left <= $signed({core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_adder_tree96_left[1], core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_adder_tree96_left}) + $signed({core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_adder_tree96_right[1], core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_adder_tree96_right});
end

always @(posedge aclk) begin: core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_adder_tree99_adder_tree100_delay950_shift
    core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_adder_tree99_left <= core0_grid0_neuron_lane6_delay758_target;
end

assign core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_adder_tree99_adder_tree101_left = core0_grid0_neuron_lane7_delay851_target;

assign core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_adder_tree99_adder_tree101_right = core0_grid0_machine_lane0_saturated;

always @(posedge aclk) begin: core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_adder_tree99_adder_tree101_add
    core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_adder_tree99_right <= $signed({core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_adder_tree99_adder_tree101_left[1], core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_adder_tree99_adder_tree101_left}) + $signed({core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_adder_tree99_adder_tree101_right[1], core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_adder_tree99_adder_tree101_right});
end

always @(posedge aclk) begin: core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_adder_tree99_add
    core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_right <= $signed({core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_adder_tree99_left[1], core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_adder_tree99_left}) + core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_adder_tree99_right;
end

always @(posedge aclk) begin: core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_add
    core0_saturation_counter0_adder_tree86_adder_tree87_right <= $signed({core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_left[2], core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_left}) + $signed({core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_right[2], core0_saturation_counter0_adder_tree86_adder_tree87_adder_tree95_right});
end

always @(posedge aclk) begin: core0_saturation_counter0_adder_tree86_adder_tree87_add
    core0_saturation_counter0_adder_tree86_left <= $signed({core0_saturation_counter0_adder_tree86_adder_tree87_left[3], core0_saturation_counter0_adder_tree86_adder_tree87_left}) + $signed({core0_saturation_counter0_adder_tree86_adder_tree87_right[3], core0_saturation_counter0_adder_tree86_adder_tree87_right});
end

always @(posedge aclk) begin: core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_adder_tree106_adder_tree107_delay953_shift
    core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_adder_tree106_left <= core0_grid0_machine_lane1_saturated;
end

always @(posedge aclk) begin: core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_adder_tree106_adder_tree108_delay954_shift
    core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_adder_tree106_right <= core0_grid0_machine_lane2_saturated;
end

always @(posedge aclk) begin: core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_adder_tree106_add
    core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_left <= $signed({core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_adder_tree106_left[1], core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_adder_tree106_left}) + $signed({core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_adder_tree106_right[1], core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_adder_tree106_right});
end

always @(posedge aclk) begin: core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_adder_tree109_adder_tree110_delay955_shift
    core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_adder_tree109_left <= core0_grid0_machine_lane3_saturated;
end

assign core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_adder_tree109_adder_tree111_left = core0_grid0_machine_lane4_saturated;

assign core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_adder_tree109_adder_tree111_right = core0_grid0_machine_lane5_saturated;

always @(posedge aclk) begin: core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_adder_tree109_adder_tree111_add
    core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_adder_tree109_right <= $signed({core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_adder_tree109_adder_tree111_left[1], core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_adder_tree109_adder_tree111_left}) + $signed({core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_adder_tree109_adder_tree111_right[1], core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_adder_tree109_adder_tree111_right});
end

always @(posedge aclk) begin: core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_adder_tree109_add
    core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_right <= $signed({core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_adder_tree109_left[1], core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_adder_tree109_left}) + core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_adder_tree109_right;
end

always @(posedge aclk) begin: core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_add
    core0_saturation_counter0_adder_tree86_adder_tree104_left <= $signed({core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_left[2], core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_left}) + $signed({core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_right[2], core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree105_right});
end

always @(posedge aclk) begin: core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree114_adder_tree115_adder_tree116_delay958_shift
    core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree114_adder_tree115_left <= core0_grid0_machine_lane6_saturated;
end

always @(posedge aclk) begin: core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree114_adder_tree115_adder_tree117_delay959_shift
    core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree114_adder_tree115_right <= core0_grid0_machine_lane7_saturated;
end

always @(posedge aclk) begin: core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree114_adder_tree115_add
    core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree114_left <= $signed({core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree114_adder_tree115_left[1], core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree114_adder_tree115_left}) + $signed({core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree114_adder_tree115_right[1], core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree114_adder_tree115_right});
end

always @(posedge aclk) begin: core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree114_adder_tree118_adder_tree119_delay960_shift
    core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree114_adder_tree118_left <= core0_gain_cut;
end

assign core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree114_adder_tree118_adder_tree120_left = core0_count_cut;

assign core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree114_adder_tree118_adder_tree120_right = core0_makespan_cuts;

always @(posedge aclk) begin: core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree114_adder_tree118_adder_tree120_add
    core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree114_adder_tree118_right <= $signed({{2{core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree114_adder_tree118_adder_tree120_left[1]}}, core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree114_adder_tree118_adder_tree120_left}) + $signed({core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree114_adder_tree118_adder_tree120_right[2], core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree114_adder_tree118_adder_tree120_right});
end

always @(posedge aclk) begin: core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree114_adder_tree118_add
    core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree114_right <= $signed({{2{core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree114_adder_tree118_left[1]}}, core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree114_adder_tree118_left}) + core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree114_adder_tree118_right;
end

always @(posedge aclk) begin: core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree114_add
    core0_saturation_counter0_adder_tree86_adder_tree104_right <= $signed({core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree114_left[2], core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree114_left}) + core0_saturation_counter0_adder_tree86_adder_tree104_adder_tree114_right;
end

always @(posedge aclk) begin: core0_saturation_counter0_adder_tree86_adder_tree104_add
    core0_saturation_counter0_adder_tree86_right <= $signed({core0_saturation_counter0_adder_tree86_adder_tree104_left[3], core0_saturation_counter0_adder_tree86_adder_tree104_left}) + $signed({core0_saturation_counter0_adder_tree86_adder_tree104_right[3], core0_saturation_counter0_adder_tree86_adder_tree104_right});
end

always @(posedge aclk) begin: core0_saturation_counter0_adder_tree86_add
    core0_saturation_counter0_amount <= $signed({core0_saturation_counter0_adder_tree86_left[4], core0_saturation_counter0_adder_tree86_left}) + $signed({core0_saturation_counter0_adder_tree86_right[4], core0_saturation_counter0_adder_tree86_right});
end

always @(posedge aclk) begin: core0_saturation_counter0_counter0_add
    if (core0_sequencer0_control_seeded) begin
        core0_saturation_counter0_count <= 32'sd0;
    end
    else begin
        core0_saturation_counter0_count <= (core0_saturation_counter0_count + {26'd0, core0_saturation_counter0_amount}) & 32'h7fffffff;
    end
end

always @(posedge aclk) begin: write_channels0_transfer
    write_channels0_write_asked <= !((s_axil_awready || s_axil_wready) || write_channels0_begun);
    write_channels0_begun <= !(s_axil_awready || s_axil_wready);
    if (s_axil_awvalid && s_axil_awready) begin
        s_axil_awready <= 1'd0;
        write_channels0_write_address <= s_axil_awaddr[13:2];
    end
    if (s_axil_wvalid && s_axil_wready) begin
        s_axil_wready <= 1'd0;
        core0_host_writes0_bit_range3_source <= s_axil_wdata;
        write_channels0_write_strobes <= s_axil_wstrb;
    end
    if (write_channels0_write_answered) begin
        s_axil_bvalid <= 1'd1;
        if (write_channels0_write_failed) begin
            s_axil_bresp <= 2'sh2;
        end
        else begin
            s_axil_bresp <= 2'sd0;
        end
    end
    if (rst || (s_axil_bvalid && s_axil_bready)) begin
        s_axil_bvalid <= 1'd0;
        s_axil_bresp <= 2'sd0;
        s_axil_awready <= 1'd1;
        s_axil_wready <= 1'd1;
        write_channels0_write_asked <= 1'd0;
    end
end

always @(posedge aclk) begin: read_channels0_take_address
    reg [4-1:0] waiting;
    waiting = 4'd0;
    waiting = read_channels0_promised - read_channels0_sent;
    s_axil_arready <= $signed({2'd0, waiting}) < (6'sd15 - 6'sd1);
    read_channels0_read_asked <= s_axil_arvalid && s_axil_arready;
    if (s_axil_arvalid && s_axil_arready) begin
        read_channels0_read_address <= s_axil_araddr[13:2];
        read_channels0_promised <= read_channels0_promised + 4'd1;
    end
    if (rst) begin
        s_axil_arready <= 1'd0;
        read_channels0_read_asked <= 1'd0;
        read_channels0_promised <= 4'sd0;
    end
end

always @(posedge aclk) begin: read_channels0_enqueue
    if (read_channels0_read_answered) begin
        read_channels0_queue[read_channels0_stored] <= {read_channels0_read_failed, read_channels0_read_data};
        read_channels0_stored <= read_channels0_stored + 4'd1;
    end
    if (rst) begin
        read_channels0_stored <= 4'sd0;
    end
end

always @(posedge aclk) begin: read_channels0_send_data
    if ((!s_axil_rvalid) || s_axil_rready) begin
        read_channels0_front <= read_channels0_queue[read_channels0_sent];
        read_channels0_fetched <= read_channels0_sent != read_channels0_stored;
        if (read_channels0_sent != read_channels0_stored) begin
            read_channels0_sent <= read_channels0_sent + 4'd1;
        end
        s_axil_rvalid <= read_channels0_fetched;
        if (read_channels0_fetched) begin
            s_axil_rdata <= read_channels0_front[31:0];
            s_axil_rresp <= {read_channels0_front[32], 1'd0};
        end
    end
    if (rst) begin
        read_channels0_sent <= 4'sd0;
        read_channels0_fetched <= 1'd0;
        s_axil_rvalid <= 1'd0;
        s_axil_rdata <= 32'sd0;
        s_axil_rresp <= 2'sd0;
    end
end

always @(posedge aclk) begin: decode_writes0_recognise
    reg [12-1:0] index;
    index = {6'd0, write_channels0_write_address[5:0]};
    decode_writes0_deciding <= write_channels0_write_asked && (!rst);
    decode_writes0_to_control <= (write_channels0_write_address == 12'd3) && write_channels0_write_strobes[0];
    decode_writes0_to_enable <= (write_channels0_write_address == 12'd5) || ((write_channels0_write_address == 12'd3) && (!write_channels0_write_strobes[0]));
    decode_writes0_to_setting <= ((write_channels0_write_address[11:6] == 6'd0) && (index >= 12'd32)) && (index < 12'd55);
end

assign decode_writes0_open_to_tables = (decode_writes0_deciding && (!((rst || decode_writes0_status_busy) || decode_writes0_status_paused))) && (write_channels0_write_strobes == 4'd15);
assign core0_host_writes0_bit_range2_source = write_channels0_write_address[8:0];
assign decode_writes0_asked_failed = write_channels0_write_answered && write_channels0_write_failed;

always @(posedge aclk) begin: decode_writes0_decide
    reg live;
    reg commanding;
    reg changing;
    live = 1'd0;
    commanding = 1'd0;
    changing = 1'd0;
    live = decode_writes0_deciding && (!rst);
    commanding = (live && decode_writes0_to_control) && (!(decode_writes0_status_busy && (core0_host_writes0_bit_range3_source[0] || core0_host_writes0_bit_range3_source[1])));
    changing = (live && decode_writes0_to_setting) && (!(decode_writes0_status_busy || decode_writes0_status_paused));
    accepted <= changing || (live && decode_writes0_to_enable);
    changing = changing || (decode_writes0_open_to_tables && (decode_writes0_in_tables != 3'd0));
    decode_writes0_asked_changed <= changing;
    decode_writes0_asked_start <= commanding && core0_host_writes0_bit_range3_source[0];
    decode_writes0_asked_step <= commanding && core0_host_writes0_bit_range3_source[1];
    decode_writes0_asked_abort <= commanding && core0_host_writes0_bit_range3_source[2];
    decode_writes0_asked_acknowledge <= commanding && core0_host_writes0_bit_range3_source[3];
    write_channels0_write_answered <= live;
    write_channels0_write_failed <= !((commanding || changing) || decode_writes0_to_enable);
end

always @(posedge aclk) begin: decode_writes0__within0__below0_compare
    decode_writes0__within0__below0_below <= {1'd0, write_channels0_write_address[6:5]} < 3'd4;
end

always @(posedge aclk) begin: decode_writes0__within0__below1_compare
    decode_writes0__within0__below1_below <= {1'd0, write_channels0_write_address[4:3]} < 3'd4;
end

always @(posedge aclk) begin: decode_writes0__within0__below2_compare
    decode_writes0__within0__below2_below <= {1'd0, write_channels0_write_address[2:0]} < 4'd8;
end

always @(posedge aclk) begin: decode_writes0__within0_compare
    decode_writes0__within0_in_region <= write_channels0_write_address[11:7] == 5'd4;
end

assign decode_writes0__within0_inside = decode_writes0__within0_every == 4'd15;

always @(posedge aclk) begin: decode_writes0__both0_combine
    core0_controller0__plan0_ram33_write <= decode_writes0_open_to_tables && decode_writes0__within0_inside;
end

always @(posedge aclk) begin: decode_writes0__within1__below3_compare
    decode_writes0__within1__below3_below <= {1'd0, write_channels0_write_address[5:0]} < 7'd64;
end

always @(posedge aclk) begin: decode_writes0__within1_compare
    decode_writes0__within1_in_region <= write_channels0_write_address[11:6] == 6'd16;
end

assign decode_writes0__within1_inside = decode_writes0__within1_every == 2'd3;

always @(posedge aclk) begin: decode_writes0__both1_combine
    core0_host_writes0_delay21_source <= decode_writes0_open_to_tables && decode_writes0__within1_inside;
end

always @(posedge aclk) begin: decode_writes0__within2__below4_compare
    decode_writes0__within2__below4_below <= {1'd0, write_channels0_write_address[5:0]} < 7'd64;
end

always @(posedge aclk) begin: decode_writes0__within2_compare
    decode_writes0__within2_in_region <= write_channels0_write_address[11:6] == 6'd24;
end

assign decode_writes0__within2_inside = decode_writes0__within2_every == 2'd3;

always @(posedge aclk) begin: decode_writes0__both2_combine
    core0_host_writes0_delay22_source <= decode_writes0_open_to_tables && decode_writes0__within2_inside;
end

always @(posedge aclk) begin: decode_reads0__within3__below5_compare
    decode_reads0__within3__below5_below <= {1'd0, read_channels0_read_address[5:0]} < decode_reads0__within3__below5_end;
end

always @(posedge aclk) begin: decode_reads0__within3_compare
    decode_reads0__within3_in_region <= read_channels0_read_address[11:6] == 6'd32;
end

assign decode_reads0__within3_inside = decode_reads0__within3_every == 2'd3;

always @(posedge aclk) begin: decode_reads0__within4__below6_compare
    decode_reads0__within4__below6_below <= {1'd0, read_channels0_read_address[8:6]} < decode_reads0__within4__below6_end;
end

always @(posedge aclk) begin: decode_reads0__within4__below7_compare
    decode_reads0__within4__below7_below <= {1'd0, read_channels0_read_address[5:0]} < decode_reads0__within3__below5_end;
end

always @(posedge aclk) begin: decode_reads0__within4_compare
    decode_reads0__within4_in_region <= read_channels0_read_address[11:9] == 3'd5;
end

assign decode_reads0__within4_inside = decode_reads0__within4_every == 3'd7;

always @(posedge aclk) begin: decode_reads0__within5__below8_compare
    decode_reads0__within5__below8_below <= {1'd0, read_channels0_read_address[8:6]} < decode_reads0__within4__below6_end;
end

always @(posedge aclk) begin: decode_reads0__within5__below9_compare
    decode_reads0__within5__below9_below <= {1'd0, read_channels0_read_address[5:0]} < decode_reads0__within3__below5_end;
end

always @(posedge aclk) begin: decode_reads0__within5_compare
    decode_reads0__within5_in_region <= read_channels0_read_address[11:9] == 3'd6;
end

assign decode_reads0__within5_inside = decode_reads0__within5_every == 3'd7;

always @(posedge aclk) begin: decode_reads0_delay963_delay964_delay965_delay966_shift
    decode_reads0_delay963_delay964_delay965_halfway <= decode_reads0_which;
end

always @(posedge aclk) begin: decode_reads0_delay963_delay964_delay965_delay967_shift
    decode_reads0_delay963_delay964_halfway <= decode_reads0_delay963_delay964_delay965_halfway;
end

always @(posedge aclk) begin: decode_reads0_delay963_delay964_delay968_delay969_shift
    decode_reads0_delay963_delay964_delay968_halfway <= decode_reads0_delay963_delay964_halfway;
end

always @(posedge aclk) begin: decode_reads0_delay963_delay964_delay968_delay970_delay971_shift
    decode_reads0_delay963_delay964_delay968_delay970_halfway <= decode_reads0_delay963_delay964_delay968_halfway;
end

always @(posedge aclk) begin: decode_reads0_delay963_delay964_delay968_delay970_delay972_shift
    decode_reads0_delay963_halfway <= decode_reads0_delay963_delay964_delay968_delay970_halfway;
end

always @(posedge aclk) begin: decode_reads0_delay963_delay973_delay974_delay975_shift
    decode_reads0_delay963_delay973_delay974_halfway <= decode_reads0_delay963_halfway;
end

always @(posedge aclk) begin: decode_reads0_delay963_delay973_delay974_delay976_delay977_shift
    decode_reads0_delay963_delay973_delay974_delay976_halfway <= decode_reads0_delay963_delay973_delay974_halfway;
end

always @(posedge aclk) begin: decode_reads0_delay963_delay973_delay974_delay976_delay978_shift
    decode_reads0_delay963_delay973_halfway <= decode_reads0_delay963_delay973_delay974_delay976_halfway;
end

always @(posedge aclk) begin: decode_reads0_delay963_delay973_delay979_delay980_shift
    decode_reads0_delay963_delay973_delay979_halfway <= decode_reads0_delay963_delay973_halfway;
end

always @(posedge aclk) begin: decode_reads0_delay963_delay973_delay979_delay981_delay982_shift
    decode_reads0_delay963_delay973_delay979_delay981_halfway <= decode_reads0_delay963_delay973_delay979_halfway;
end

always @(posedge aclk) begin: decode_reads0_delay963_delay973_delay979_delay981_delay983_shift
    decode_reads0_late_which <= decode_reads0_delay963_delay973_delay979_delay981_halfway;
end

assign decode_reads0_pick_in_stages5_pick78_pick79_lower = $signed({{27{core0_host_reads0_delay33_target[5]}}, core0_host_reads0_delay33_target});

assign decode_reads0_pick_in_stages5_pick78_pick79_upper = $signed({{9{core0_host_reads0_pick_in_stages1_chosen[23]}}, core0_host_reads0_pick_in_stages1_chosen});

always @(decode_reads0_late_which, decode_reads0_pick_in_stages5_pick78_pick79_lower, decode_reads0_pick_in_stages5_pick78_pick79_upper) begin: decode_reads0_pick_in_stages5_pick78_pick79_choose
    if (decode_reads0_late_which[0]) begin
        decode_reads0_pick_in_stages5_pick78_lower = decode_reads0_pick_in_stages5_pick78_pick79_upper;
    end
    else begin
        decode_reads0_pick_in_stages5_pick78_lower = decode_reads0_pick_in_stages5_pick78_pick79_lower;
    end
end

assign decode_reads0_pick_in_stages5_pick78_upper = $signed({{19{core0_host_reads0_pick_in_stages3_chosen[13]}}, core0_host_reads0_pick_in_stages3_chosen});

always @(decode_reads0_late_which, decode_reads0_pick_in_stages5_pick78_lower, decode_reads0_pick_in_stages5_pick78_upper) begin: decode_reads0_pick_in_stages5_pick78_choose
    if (decode_reads0_late_which[1]) begin
        decode_reads0_pick_in_stages5_pick78_chosen = decode_reads0_pick_in_stages5_pick78_upper;
    end
    else begin
        decode_reads0_pick_in_stages5_pick78_chosen = decode_reads0_pick_in_stages5_pick78_lower;
    end
end

always @(posedge aclk) begin: decode_reads0_pick_in_stages5_delay984_shift
    decode_reads0_from_table <= decode_reads0_pick_in_stages5_pick78_chosen;
end

always @(posedge aclk) begin: decode_reads0__read_scalar0_delay985_delay986_delay987_delay988_shift
    decode_reads0__read_scalar0_delay985_delay986_delay987_halfway <= decode_reads0__read_scalar0_index;
end

always @(posedge aclk) begin: decode_reads0__read_scalar0_delay985_delay986_delay987_delay989_shift
    decode_reads0__read_scalar0_delay985_delay986_halfway <= decode_reads0__read_scalar0_delay985_delay986_delay987_halfway;
end

always @(posedge aclk) begin: decode_reads0__read_scalar0_delay985_delay986_delay990_delay991_shift
    decode_reads0__read_scalar0_delay985_delay986_delay990_halfway <= decode_reads0__read_scalar0_delay985_delay986_halfway;
end

always @(posedge aclk) begin: decode_reads0__read_scalar0_delay985_delay986_delay990_delay992_shift
    decode_reads0__read_scalar0_delay985_halfway <= decode_reads0__read_scalar0_delay985_delay986_delay990_halfway;
end

always @(posedge aclk) begin: decode_reads0__read_scalar0_delay985_delay993_delay994_delay995_shift
    decode_reads0__read_scalar0_delay985_delay993_delay994_halfway <= decode_reads0__read_scalar0_delay985_halfway;
end

always @(posedge aclk) begin: decode_reads0__read_scalar0_delay985_delay993_delay994_delay996_shift
    decode_reads0__read_scalar0_delay985_delay993_halfway <= decode_reads0__read_scalar0_delay985_delay993_delay994_halfway;
end

always @(posedge aclk) begin: decode_reads0__read_scalar0_delay985_delay993_delay997_delay998_shift
    decode_reads0__read_scalar0_delay985_delay993_delay997_halfway <= decode_reads0__read_scalar0_delay985_delay993_halfway;
end

always @(posedge aclk) begin: decode_reads0__read_scalar0_delay985_delay993_delay997_delay999_delay1000_shift
    decode_reads0__read_scalar0_delay985_delay993_delay997_delay999_halfway <= decode_reads0__read_scalar0_delay985_delay993_delay997_halfway;
end

always @(posedge aclk) begin: decode_reads0__read_scalar0_delay985_delay993_delay997_delay999_delay1001_shift
    decode_reads0__read_scalar0_coming <= decode_reads0__read_scalar0_delay985_delay993_delay997_delay999_halfway;
end

always @(posedge aclk) begin: decode_reads0__read_scalar0_delay1002_shift
    decode_reads0__read_scalar0_delay1002_target <= decode_reads0__read_scalar0_coming;
end

always @(posedge aclk) begin: decode_reads0__read_scalar0_delay1003_delay1004_shift
    decode_reads0__read_scalar0_delay1003_halfway <= decode_reads0__read_scalar0_delay1002_target;
end

always @(posedge aclk) begin: decode_reads0__read_scalar0_delay1003_delay1005_shift
    decode_reads0__read_scalar0_present <= decode_reads0__read_scalar0_delay1003_halfway;
end

assign decode_reads0__read_scalar0_pick_in_stages6_pick83_pick84_pick85_lower = {1'd0, decode_reads0__read_scalar0_constant};

assign decode_reads0__read_scalar0_pick_in_stages6_pick83_pick84_pick85_upper = {1'd0, decode_reads0__read_scalar0_constant};

always @(decode_reads0__read_scalar0_delay1002_target, decode_reads0__read_scalar0_pick_in_stages6_pick83_pick84_pick85_lower, decode_reads0__read_scalar0_pick_in_stages6_pick83_pick84_pick85_upper) begin: decode_reads0__read_scalar0_pick_in_stages6_pick83_pick84_pick85_choose
    if (decode_reads0__read_scalar0_delay1002_target[0]) begin
        decode_reads0__read_scalar0_pick_in_stages6_pick83_pick84_lower = decode_reads0__read_scalar0_pick_in_stages6_pick83_pick84_pick85_upper;
    end
    else begin
        decode_reads0__read_scalar0_pick_in_stages6_pick83_pick84_lower = decode_reads0__read_scalar0_pick_in_stages6_pick83_pick84_pick85_lower;
    end
end

assign decode_reads0__read_scalar0_pick_in_stages6_pick83_pick84_pick88_lower = {1'd0, decode_reads0__read_scalar0_constant};

assign decode_reads0__read_scalar0_pick_in_stages6_pick83_pick84_pick88_upper = {1'd0, decode_reads0__read_scalar0_constant};

always @(decode_reads0__read_scalar0_delay1002_target, decode_reads0__read_scalar0_pick_in_stages6_pick83_pick84_pick88_lower, decode_reads0__read_scalar0_pick_in_stages6_pick83_pick84_pick88_upper) begin: decode_reads0__read_scalar0_pick_in_stages6_pick83_pick84_pick88_choose
    if (decode_reads0__read_scalar0_delay1002_target[0]) begin
        decode_reads0__read_scalar0_pick_in_stages6_pick83_pick84_upper = decode_reads0__read_scalar0_pick_in_stages6_pick83_pick84_pick88_upper;
    end
    else begin
        decode_reads0__read_scalar0_pick_in_stages6_pick83_pick84_upper = decode_reads0__read_scalar0_pick_in_stages6_pick83_pick84_pick88_lower;
    end
end

always @(decode_reads0__read_scalar0_delay1002_target, decode_reads0__read_scalar0_pick_in_stages6_pick83_pick84_lower, decode_reads0__read_scalar0_pick_in_stages6_pick83_pick84_upper) begin: decode_reads0__read_scalar0_pick_in_stages6_pick83_pick84_choose
    if (decode_reads0__read_scalar0_delay1002_target[1]) begin
        decode_reads0__read_scalar0_pick_in_stages6_pick83_lower = decode_reads0__read_scalar0_pick_in_stages6_pick83_pick84_upper;
    end
    else begin
        decode_reads0__read_scalar0_pick_in_stages6_pick83_lower = decode_reads0__read_scalar0_pick_in_stages6_pick83_pick84_lower;
    end
end

assign decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_pick92_lower = {25'd0, decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_pick92_pick93_only};

assign decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_pick92_upper = {32'd0, enable};

always @(decode_reads0__read_scalar0_delay1002_target, decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_pick92_lower, decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_pick92_upper) begin: decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_pick92_choose
    if (decode_reads0__read_scalar0_delay1002_target[0]) begin
        decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_lower = decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_pick92_upper;
    end
    else begin
        decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_lower = decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_pick92_lower;
    end
end

assign decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_pick95_lower = {2'd0, cycles};

assign decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_pick95_upper = {1'd0, decode_reads0__read_scalar0_constant};

always @(decode_reads0__read_scalar0_delay1002_target, decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_pick95_lower, decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_pick95_upper) begin: decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_pick95_choose
    if (decode_reads0__read_scalar0_delay1002_target[0]) begin
        decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_upper = decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_pick95_upper;
    end
    else begin
        decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_upper = decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_pick95_lower;
    end
end

always @(decode_reads0__read_scalar0_delay1002_target, decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_lower, decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_upper) begin: decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_choose
    if (decode_reads0__read_scalar0_delay1002_target[1]) begin
        decode_reads0__read_scalar0_pick_in_stages6_pick83_upper = decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_upper;
    end
    else begin
        decode_reads0__read_scalar0_pick_in_stages6_pick83_upper = decode_reads0__read_scalar0_pick_in_stages6_pick83_pick91_lower;
    end
end

always @(decode_reads0__read_scalar0_delay1002_target, decode_reads0__read_scalar0_pick_in_stages6_pick83_lower, decode_reads0__read_scalar0_pick_in_stages6_pick83_upper) begin: decode_reads0__read_scalar0_pick_in_stages6_pick83_choose
    if (decode_reads0__read_scalar0_delay1002_target[2]) begin
        decode_reads0__read_scalar0_pick_in_stages6_pick83_chosen = decode_reads0__read_scalar0_pick_in_stages6_pick83_upper;
    end
    else begin
        decode_reads0__read_scalar0_pick_in_stages6_pick83_chosen = decode_reads0__read_scalar0_pick_in_stages6_pick83_lower;
    end
end

assign decode_reads0__read_scalar0_pick_in_stages6_pick98_pick99_pick100_lower = {1'd0, decode_reads0__read_scalar0_constant};

assign decode_reads0__read_scalar0_pick_in_stages6_pick98_pick99_pick100_upper = {1'd0, decode_reads0__read_scalar0_constant};

always @(decode_reads0__read_scalar0_delay1002_target, decode_reads0__read_scalar0_pick_in_stages6_pick98_pick99_pick100_lower, decode_reads0__read_scalar0_pick_in_stages6_pick98_pick99_pick100_upper) begin: decode_reads0__read_scalar0_pick_in_stages6_pick98_pick99_pick100_choose
    if (decode_reads0__read_scalar0_delay1002_target[0]) begin
        decode_reads0__read_scalar0_pick_in_stages6_pick98_pick99_lower = decode_reads0__read_scalar0_pick_in_stages6_pick98_pick99_pick100_upper;
    end
    else begin
        decode_reads0__read_scalar0_pick_in_stages6_pick98_pick99_lower = decode_reads0__read_scalar0_pick_in_stages6_pick98_pick99_pick100_lower;
    end
end

assign decode_reads0__read_scalar0_pick_in_stages6_pick98_pick99_pick103_lower = {1'd0, decode_reads0__read_scalar0_constant};

assign decode_reads0__read_scalar0_pick_in_stages6_pick98_pick99_pick103_upper = {1'd0, decode_reads0__read_scalar0_constant};

always @(decode_reads0__read_scalar0_delay1002_target, decode_reads0__read_scalar0_pick_in_stages6_pick98_pick99_pick103_lower, decode_reads0__read_scalar0_pick_in_stages6_pick98_pick99_pick103_upper) begin: decode_reads0__read_scalar0_pick_in_stages6_pick98_pick99_pick103_choose
    if (decode_reads0__read_scalar0_delay1002_target[0]) begin
        decode_reads0__read_scalar0_pick_in_stages6_pick98_pick99_upper = decode_reads0__read_scalar0_pick_in_stages6_pick98_pick99_pick103_upper;
    end
    else begin
        decode_reads0__read_scalar0_pick_in_stages6_pick98_pick99_upper = decode_reads0__read_scalar0_pick_in_stages6_pick98_pick99_pick103_lower;
    end
end

always @(decode_reads0__read_scalar0_delay1002_target, decode_reads0__read_scalar0_pick_in_stages6_pick98_pick99_lower, decode_reads0__read_scalar0_pick_in_stages6_pick98_pick99_upper) begin: decode_reads0__read_scalar0_pick_in_stages6_pick98_pick99_choose
    if (decode_reads0__read_scalar0_delay1002_target[1]) begin
        decode_reads0__read_scalar0_pick_in_stages6_pick98_lower = decode_reads0__read_scalar0_pick_in_stages6_pick98_pick99_upper;
    end
    else begin
        decode_reads0__read_scalar0_pick_in_stages6_pick98_lower = decode_reads0__read_scalar0_pick_in_stages6_pick98_pick99_lower;
    end
end

assign decode_reads0__read_scalar0_pick_in_stages6_pick98_pick106_pick107_lower = {1'd0, decode_reads0__read_scalar0_constant};

assign decode_reads0__read_scalar0_pick_in_stages6_pick98_pick106_pick107_upper = {1'd0, decode_reads0__read_scalar0_constant};

always @(decode_reads0__read_scalar0_delay1002_target, decode_reads0__read_scalar0_pick_in_stages6_pick98_pick106_pick107_lower, decode_reads0__read_scalar0_pick_in_stages6_pick98_pick106_pick107_upper) begin: decode_reads0__read_scalar0_pick_in_stages6_pick98_pick106_pick107_choose
    if (decode_reads0__read_scalar0_delay1002_target[0]) begin
        decode_reads0__read_scalar0_pick_in_stages6_pick98_pick106_lower = decode_reads0__read_scalar0_pick_in_stages6_pick98_pick106_pick107_upper;
    end
    else begin
        decode_reads0__read_scalar0_pick_in_stages6_pick98_pick106_lower = decode_reads0__read_scalar0_pick_in_stages6_pick98_pick106_pick107_lower;
    end
end

assign decode_reads0__read_scalar0_pick_in_stages6_pick98_pick106_pick110_lower = {1'd0, decode_reads0__read_scalar0_constant};

assign decode_reads0__read_scalar0_pick_in_stages6_pick98_pick106_pick110_upper = {1'd0, decode_reads0__read_scalar0_constant};

always @(decode_reads0__read_scalar0_delay1002_target, decode_reads0__read_scalar0_pick_in_stages6_pick98_pick106_pick110_lower, decode_reads0__read_scalar0_pick_in_stages6_pick98_pick106_pick110_upper) begin: decode_reads0__read_scalar0_pick_in_stages6_pick98_pick106_pick110_choose
    if (decode_reads0__read_scalar0_delay1002_target[0]) begin
        decode_reads0__read_scalar0_pick_in_stages6_pick98_pick106_upper = decode_reads0__read_scalar0_pick_in_stages6_pick98_pick106_pick110_upper;
    end
    else begin
        decode_reads0__read_scalar0_pick_in_stages6_pick98_pick106_upper = decode_reads0__read_scalar0_pick_in_stages6_pick98_pick106_pick110_lower;
    end
end

always @(decode_reads0__read_scalar0_delay1002_target, decode_reads0__read_scalar0_pick_in_stages6_pick98_pick106_lower, decode_reads0__read_scalar0_pick_in_stages6_pick98_pick106_upper) begin: decode_reads0__read_scalar0_pick_in_stages6_pick98_pick106_choose
    if (decode_reads0__read_scalar0_delay1002_target[1]) begin
        decode_reads0__read_scalar0_pick_in_stages6_pick98_upper = decode_reads0__read_scalar0_pick_in_stages6_pick98_pick106_upper;
    end
    else begin
        decode_reads0__read_scalar0_pick_in_stages6_pick98_upper = decode_reads0__read_scalar0_pick_in_stages6_pick98_pick106_lower;
    end
end

always @(decode_reads0__read_scalar0_delay1002_target, decode_reads0__read_scalar0_pick_in_stages6_pick98_lower, decode_reads0__read_scalar0_pick_in_stages6_pick98_upper) begin: decode_reads0__read_scalar0_pick_in_stages6_pick98_choose
    if (decode_reads0__read_scalar0_delay1002_target[2]) begin
        decode_reads0__read_scalar0_pick_in_stages6_pick98_chosen = decode_reads0__read_scalar0_pick_in_stages6_pick98_upper;
    end
    else begin
        decode_reads0__read_scalar0_pick_in_stages6_pick98_chosen = decode_reads0__read_scalar0_pick_in_stages6_pick98_lower;
    end
end

assign decode_reads0__read_scalar0_pick_in_stages6_pick113_pick114_pick115_lower = $signed({core0_sequencer0__step_counter0_steps[31], core0_sequencer0__step_counter0_steps});

assign decode_reads0__read_scalar0_pick_in_stages6_pick113_pick114_pick115_upper = $signed({core0_saturation_counter0_count[31], core0_saturation_counter0_count});

always @(decode_reads0__read_scalar0_delay1002_target, decode_reads0__read_scalar0_pick_in_stages6_pick113_pick114_pick115_lower, decode_reads0__read_scalar0_pick_in_stages6_pick113_pick114_pick115_upper) begin: decode_reads0__read_scalar0_pick_in_stages6_pick113_pick114_pick115_choose
    if (decode_reads0__read_scalar0_delay1002_target[0]) begin
        decode_reads0__read_scalar0_pick_in_stages6_pick113_pick114_lower = decode_reads0__read_scalar0_pick_in_stages6_pick113_pick114_pick115_upper;
    end
    else begin
        decode_reads0__read_scalar0_pick_in_stages6_pick113_pick114_lower = decode_reads0__read_scalar0_pick_in_stages6_pick113_pick114_pick115_lower;
    end
end

assign decode_reads0__read_scalar0_pick_in_stages6_pick113_pick114_pick118_lower = $signed({{30{core0_controller0_stage[2]}}, core0_controller0_stage});

assign decode_reads0__read_scalar0_pick_in_stages6_pick113_pick114_pick118_upper = $signed({{4{core0_makespan_neuron0_state[28]}}, core0_makespan_neuron0_state});

always @(decode_reads0__read_scalar0_delay1002_target, decode_reads0__read_scalar0_pick_in_stages6_pick113_pick114_pick118_lower, decode_reads0__read_scalar0_pick_in_stages6_pick113_pick114_pick118_upper) begin: decode_reads0__read_scalar0_pick_in_stages6_pick113_pick114_pick118_choose
    if (decode_reads0__read_scalar0_delay1002_target[0]) begin
        decode_reads0__read_scalar0_pick_in_stages6_pick113_pick114_upper = decode_reads0__read_scalar0_pick_in_stages6_pick113_pick114_pick118_upper;
    end
    else begin
        decode_reads0__read_scalar0_pick_in_stages6_pick113_pick114_upper = decode_reads0__read_scalar0_pick_in_stages6_pick113_pick114_pick118_lower;
    end
end

always @(decode_reads0__read_scalar0_delay1002_target, decode_reads0__read_scalar0_pick_in_stages6_pick113_pick114_lower, decode_reads0__read_scalar0_pick_in_stages6_pick113_pick114_upper) begin: decode_reads0__read_scalar0_pick_in_stages6_pick113_pick114_choose
    if (decode_reads0__read_scalar0_delay1002_target[1]) begin
        decode_reads0__read_scalar0_pick_in_stages6_pick113_lower = decode_reads0__read_scalar0_pick_in_stages6_pick113_pick114_upper;
    end
    else begin
        decode_reads0__read_scalar0_pick_in_stages6_pick113_lower = decode_reads0__read_scalar0_pick_in_stages6_pick113_pick114_lower;
    end
end

assign decode_reads0__read_scalar0_pick_in_stages6_pick113_pick121_pick122_lower = $signed({{4{core0_feedback[28]}}, core0_feedback});

assign decode_reads0__read_scalar0_pick_in_stages6_pick113_pick121_pick122_upper = $signed({{4{core0_makespan_neuron0_push[28]}}, core0_makespan_neuron0_push});

always @(decode_reads0__read_scalar0_delay1002_target, decode_reads0__read_scalar0_pick_in_stages6_pick113_pick121_pick122_lower, decode_reads0__read_scalar0_pick_in_stages6_pick113_pick121_pick122_upper) begin: decode_reads0__read_scalar0_pick_in_stages6_pick113_pick121_pick122_choose
    if (decode_reads0__read_scalar0_delay1002_target[0]) begin
        decode_reads0__read_scalar0_pick_in_stages6_pick113_pick121_lower = decode_reads0__read_scalar0_pick_in_stages6_pick113_pick121_pick122_upper;
    end
    else begin
        decode_reads0__read_scalar0_pick_in_stages6_pick113_pick121_lower = decode_reads0__read_scalar0_pick_in_stages6_pick113_pick121_pick122_lower;
    end
end

assign decode_reads0__read_scalar0_pick_in_stages6_pick113_pick121_pick125_lower = $signed({{4{core0_grid0_job_lane0_multiply33_a[28]}}, core0_grid0_job_lane0_multiply33_a});

assign decode_reads0__read_scalar0_pick_in_stages6_pick113_pick121_pick125_upper = $signed({{4{core0_grid0_job_lane0_assignment[28]}}, core0_grid0_job_lane0_assignment});

always @(decode_reads0__read_scalar0_delay1002_target, decode_reads0__read_scalar0_pick_in_stages6_pick113_pick121_pick125_lower, decode_reads0__read_scalar0_pick_in_stages6_pick113_pick121_pick125_upper) begin: decode_reads0__read_scalar0_pick_in_stages6_pick113_pick121_pick125_choose
    if (decode_reads0__read_scalar0_delay1002_target[0]) begin
        decode_reads0__read_scalar0_pick_in_stages6_pick113_pick121_upper = decode_reads0__read_scalar0_pick_in_stages6_pick113_pick121_pick125_upper;
    end
    else begin
        decode_reads0__read_scalar0_pick_in_stages6_pick113_pick121_upper = decode_reads0__read_scalar0_pick_in_stages6_pick113_pick121_pick125_lower;
    end
end

always @(decode_reads0__read_scalar0_delay1002_target, decode_reads0__read_scalar0_pick_in_stages6_pick113_pick121_lower, decode_reads0__read_scalar0_pick_in_stages6_pick113_pick121_upper) begin: decode_reads0__read_scalar0_pick_in_stages6_pick113_pick121_choose
    if (decode_reads0__read_scalar0_delay1002_target[1]) begin
        decode_reads0__read_scalar0_pick_in_stages6_pick113_upper = decode_reads0__read_scalar0_pick_in_stages6_pick113_pick121_upper;
    end
    else begin
        decode_reads0__read_scalar0_pick_in_stages6_pick113_upper = decode_reads0__read_scalar0_pick_in_stages6_pick113_pick121_lower;
    end
end

always @(decode_reads0__read_scalar0_delay1002_target, decode_reads0__read_scalar0_pick_in_stages6_pick113_lower, decode_reads0__read_scalar0_pick_in_stages6_pick113_upper) begin: decode_reads0__read_scalar0_pick_in_stages6_pick113_choose
    if (decode_reads0__read_scalar0_delay1002_target[2]) begin
        decode_reads0__read_scalar0_pick_in_stages6_pick113_chosen = decode_reads0__read_scalar0_pick_in_stages6_pick113_upper;
    end
    else begin
        decode_reads0__read_scalar0_pick_in_stages6_pick113_chosen = decode_reads0__read_scalar0_pick_in_stages6_pick113_lower;
    end
end

assign decode_reads0__read_scalar0_pick_in_stages6_pick128_pick129_lower = $signed({{4{core0_grid0_job_lane0_multiply34_a[28]}}, core0_grid0_job_lane0_multiply34_a});

assign decode_reads0__read_scalar0_pick_in_stages6_pick128_pick129_upper = $signed({{4{core0_grid0_job_lane0_multiply35_a[28]}}, core0_grid0_job_lane0_multiply35_a});

always @(decode_reads0__read_scalar0_delay1002_target, decode_reads0__read_scalar0_pick_in_stages6_pick128_pick129_lower, decode_reads0__read_scalar0_pick_in_stages6_pick128_pick129_upper) begin: decode_reads0__read_scalar0_pick_in_stages6_pick128_pick129_choose
    if (decode_reads0__read_scalar0_delay1002_target[0]) begin
        decode_reads0__read_scalar0_pick_in_stages6_pick128_lower = decode_reads0__read_scalar0_pick_in_stages6_pick128_pick129_upper;
    end
    else begin
        decode_reads0__read_scalar0_pick_in_stages6_pick128_lower = decode_reads0__read_scalar0_pick_in_stages6_pick128_pick129_lower;
    end
end

assign decode_reads0__read_scalar0_pick_in_stages6_pick128_upper = $signed({{4{core0_shared_bias0_count_gain[28]}}, core0_shared_bias0_count_gain});

always @(decode_reads0__read_scalar0_delay1002_target, decode_reads0__read_scalar0_pick_in_stages6_pick128_lower, decode_reads0__read_scalar0_pick_in_stages6_pick128_upper) begin: decode_reads0__read_scalar0_pick_in_stages6_pick128_choose
    if (decode_reads0__read_scalar0_delay1002_target[1]) begin
        decode_reads0__read_scalar0_pick_in_stages6_pick128_chosen = decode_reads0__read_scalar0_pick_in_stages6_pick128_upper;
    end
    else begin
        decode_reads0__read_scalar0_pick_in_stages6_pick128_chosen = decode_reads0__read_scalar0_pick_in_stages6_pick128_lower;
    end
end

always @(posedge aclk) begin: decode_reads0__read_scalar0_pick_in_stages6_delay1006_shift
    decode_reads0__read_scalar0_pick_in_stages6_delay1006_target <= decode_reads0__read_scalar0_pick_in_stages6_pick83_chosen;
end

always @(posedge aclk) begin: decode_reads0__read_scalar0_pick_in_stages6_delay1007_shift
    decode_reads0__read_scalar0_pick_in_stages6_delay1007_target <= decode_reads0__read_scalar0_pick_in_stages6_pick98_chosen;
end

always @(posedge aclk) begin: decode_reads0__read_scalar0_pick_in_stages6_delay1008_shift
    decode_reads0__read_scalar0_pick_in_stages6_delay1008_target <= decode_reads0__read_scalar0_pick_in_stages6_pick113_chosen;
end

always @(posedge aclk) begin: decode_reads0__read_scalar0_pick_in_stages6_delay1009_shift
    decode_reads0__read_scalar0_pick_in_stages6_delay1009_target <= decode_reads0__read_scalar0_pick_in_stages6_pick128_chosen;
end

assign decode_reads0__read_scalar0_pick_in_stages6_bit_range6_field = decode_reads0__read_scalar0_delay1002_target[5:3];

always @(posedge aclk) begin: decode_reads0__read_scalar0_pick_in_stages6_delay1010_shift
    decode_reads0__read_scalar0_pick_in_stages6_delay1010_target <= decode_reads0__read_scalar0_pick_in_stages6_bit_range6_field;
end

assign decode_reads0__read_scalar0_pick_in_stages6_pick_in_stages7_pick133_pick134_lower = decode_reads0__read_scalar0_pick_in_stages6_delay1006_target;

assign decode_reads0__read_scalar0_pick_in_stages6_pick_in_stages7_pick133_pick134_upper = decode_reads0__read_scalar0_pick_in_stages6_delay1007_target;

always @(decode_reads0__read_scalar0_pick_in_stages6_delay1010_target, decode_reads0__read_scalar0_pick_in_stages6_pick_in_stages7_pick133_pick134_lower, decode_reads0__read_scalar0_pick_in_stages6_pick_in_stages7_pick133_pick134_upper) begin: decode_reads0__read_scalar0_pick_in_stages6_pick_in_stages7_pick133_pick134_choose
    if (decode_reads0__read_scalar0_pick_in_stages6_delay1010_target[0]) begin
        decode_reads0__read_scalar0_pick_in_stages6_pick_in_stages7_pick133_lower = decode_reads0__read_scalar0_pick_in_stages6_pick_in_stages7_pick133_pick134_upper;
    end
    else begin
        decode_reads0__read_scalar0_pick_in_stages6_pick_in_stages7_pick133_lower = decode_reads0__read_scalar0_pick_in_stages6_pick_in_stages7_pick133_pick134_lower;
    end
end

assign decode_reads0__read_scalar0_pick_in_stages6_pick_in_stages7_pick133_pick137_lower = decode_reads0__read_scalar0_pick_in_stages6_delay1008_target;

assign decode_reads0__read_scalar0_pick_in_stages6_pick_in_stages7_pick133_pick137_upper = decode_reads0__read_scalar0_pick_in_stages6_delay1009_target;

always @(decode_reads0__read_scalar0_pick_in_stages6_delay1010_target, decode_reads0__read_scalar0_pick_in_stages6_pick_in_stages7_pick133_pick137_lower, decode_reads0__read_scalar0_pick_in_stages6_pick_in_stages7_pick133_pick137_upper) begin: decode_reads0__read_scalar0_pick_in_stages6_pick_in_stages7_pick133_pick137_choose
    if (decode_reads0__read_scalar0_pick_in_stages6_delay1010_target[0]) begin
        decode_reads0__read_scalar0_pick_in_stages6_pick_in_stages7_pick133_upper = decode_reads0__read_scalar0_pick_in_stages6_pick_in_stages7_pick133_pick137_upper;
    end
    else begin
        decode_reads0__read_scalar0_pick_in_stages6_pick_in_stages7_pick133_upper = decode_reads0__read_scalar0_pick_in_stages6_pick_in_stages7_pick133_pick137_lower;
    end
end

always @(decode_reads0__read_scalar0_pick_in_stages6_delay1010_target, decode_reads0__read_scalar0_pick_in_stages6_pick_in_stages7_pick133_lower, decode_reads0__read_scalar0_pick_in_stages6_pick_in_stages7_pick133_upper) begin: decode_reads0__read_scalar0_pick_in_stages6_pick_in_stages7_pick133_choose
    if (decode_reads0__read_scalar0_pick_in_stages6_delay1010_target[1]) begin
        decode_reads0__read_scalar0_pick_in_stages6_pick_in_stages7_pick133_chosen = decode_reads0__read_scalar0_pick_in_stages6_pick_in_stages7_pick133_upper;
    end
    else begin
        decode_reads0__read_scalar0_pick_in_stages6_pick_in_stages7_pick133_chosen = decode_reads0__read_scalar0_pick_in_stages6_pick_in_stages7_pick133_lower;
    end
end

always @(posedge aclk) begin: decode_reads0__read_scalar0_pick_in_stages6_pick_in_stages7_delay1011_shift
    decode_reads0__read_scalar0_chosen <= decode_reads0__read_scalar0_pick_in_stages6_pick_in_stages7_pick133_chosen;
end

always @(posedge aclk) begin: decode_reads0__read_scalar0_delay1012_delay1013_delay1014_delay1015_shift
    decode_reads0__read_scalar0_delay1012_delay1013_delay1014_halfway <= decode_reads0__read_scalar0_found;
end

always @(posedge aclk) begin: decode_reads0__read_scalar0_delay1012_delay1013_delay1014_delay1016_delay1017_shift
    decode_reads0__read_scalar0_delay1012_delay1013_delay1014_delay1016_halfway <= decode_reads0__read_scalar0_delay1012_delay1013_delay1014_halfway;
end

always @(posedge aclk) begin: decode_reads0__read_scalar0_delay1012_delay1013_delay1014_delay1016_delay1018_shift
    decode_reads0__read_scalar0_delay1012_delay1013_halfway <= decode_reads0__read_scalar0_delay1012_delay1013_delay1014_delay1016_halfway;
end

always @(posedge aclk) begin: decode_reads0__read_scalar0_delay1012_delay1013_delay1019_delay1020_shift
    decode_reads0__read_scalar0_delay1012_delay1013_delay1019_halfway <= decode_reads0__read_scalar0_delay1012_delay1013_halfway;
end

always @(posedge aclk) begin: decode_reads0__read_scalar0_delay1012_delay1013_delay1019_delay1021_delay1022_shift
    decode_reads0__read_scalar0_delay1012_delay1013_delay1019_delay1021_halfway <= decode_reads0__read_scalar0_delay1012_delay1013_delay1019_halfway;
end

always @(posedge aclk) begin: decode_reads0__read_scalar0_delay1012_delay1013_delay1019_delay1021_delay1023_shift
    decode_reads0__read_scalar0_delay1012_halfway <= decode_reads0__read_scalar0_delay1012_delay1013_delay1019_delay1021_halfway;
end

always @(posedge aclk) begin: decode_reads0__read_scalar0_delay1012_delay1024_delay1025_delay1026_shift
    decode_reads0__read_scalar0_delay1012_delay1024_delay1025_halfway <= decode_reads0__read_scalar0_delay1012_halfway;
end

always @(posedge aclk) begin: decode_reads0__read_scalar0_delay1012_delay1024_delay1025_delay1027_delay1028_shift
    decode_reads0__read_scalar0_delay1012_delay1024_delay1025_delay1027_halfway <= decode_reads0__read_scalar0_delay1012_delay1024_delay1025_halfway;
end

always @(posedge aclk) begin: decode_reads0__read_scalar0_delay1012_delay1024_delay1025_delay1027_delay1029_shift
    decode_reads0__read_scalar0_delay1012_delay1024_halfway <= decode_reads0__read_scalar0_delay1012_delay1024_delay1025_delay1027_halfway;
end

always @(posedge aclk) begin: decode_reads0__read_scalar0_delay1012_delay1024_delay1030_delay1031_shift
    decode_reads0__read_scalar0_delay1012_delay1024_delay1030_halfway <= decode_reads0__read_scalar0_delay1012_delay1024_halfway;
end

always @(posedge aclk) begin: decode_reads0__read_scalar0_delay1012_delay1024_delay1030_delay1032_delay1033_shift
    decode_reads0__read_scalar0_delay1012_delay1024_delay1030_delay1032_halfway <= decode_reads0__read_scalar0_delay1012_delay1024_delay1030_halfway;
end

always @(posedge aclk) begin: decode_reads0__read_scalar0_delay1012_delay1024_delay1030_delay1032_delay1034_shift
    decode_reads0_exists <= decode_reads0__read_scalar0_delay1012_delay1024_delay1030_delay1032_halfway;
end

always @(posedge aclk) begin: decode_reads0__read_scalar0_recognise
    reg [12-1:0] own;
    own = {6'd0, read_channels0_read_address[5:0]};
    decode_reads0__read_scalar0_found <= 1'd0;
    if (read_channels0_read_address[11:6] == 6'd0) begin
        decode_reads0__read_scalar0_index <= own[5:0];
        if (own >= 12'd32) begin
            decode_reads0__read_scalar0_found <= own < 12'd55;
        end
        else if (own >= 12'd16) begin
            decode_reads0__read_scalar0_found <= own < 12'd27;
        end
        else begin
            decode_reads0__read_scalar0_found <= own < 12'd16;
        end
    end
end

always @(decode_reads0__read_scalar0_present, decode_reads0__read_scalar0_settings_known, decode_reads0__read_scalar0_settings_value, decode_reads0__read_scalar0_chosen, decode_reads0_holding, decode_reads0_exists) begin: decode_reads0__read_scalar0_choose
    if (decode_reads0__read_scalar0_present >= 6'd32) begin
        decode_reads0_from_scalar = {1'd0, decode_reads0__read_scalar0_settings_value};
        decode_reads0_shown = decode_reads0_exists && decode_reads0__read_scalar0_settings_known;
    end
    else begin
        decode_reads0_from_scalar = decode_reads0__read_scalar0_chosen;
        decode_reads0_shown = decode_reads0_exists && (decode_reads0_holding || (decode_reads0__read_scalar0_present < 6'd16));
    end
end

always @(posedge aclk) begin: decode_reads0__read_scalar0_look_up
    case (decode_reads0__read_scalar0_coming[3:0])
        0: decode_reads0__read_scalar0_constant <= 32'h484f5053;
        1: decode_reads0__read_scalar0_constant <= 32'sd1;
        2: decode_reads0__read_scalar0_constant <= 32'sd1;
        3: decode_reads0__read_scalar0_constant <= 32'sd0;
        4: decode_reads0__read_scalar0_constant <= 32'sd0;
        5: decode_reads0__read_scalar0_constant <= 32'sd0;
        6: decode_reads0__read_scalar0_constant <= 32'sd0;
        7: decode_reads0__read_scalar0_constant <= 32'sd64;
        8: decode_reads0__read_scalar0_constant <= 32'sd8;
        9: decode_reads0__read_scalar0_constant <= 32'sd8;
        10: decode_reads0__read_scalar0_constant <= 32'sd16;
        11: decode_reads0__read_scalar0_constant <= 32'sd7;
        12: decode_reads0__read_scalar0_constant <= 32'sd12;
        13: decode_reads0__read_scalar0_constant <= 32'sd10;
        14: decode_reads0__read_scalar0_constant <= 32'sd12;
        default: decode_reads0__read_scalar0_constant <= 32'sd16;
    endcase
end

always @(posedge aclk) begin: decode_reads0_delay1035_delay1036_delay1037_delay1038_shift
    decode_reads0_delay1035_delay1036_delay1037_halfway <= decode_reads0_to_table;
end

always @(posedge aclk) begin: decode_reads0_delay1035_delay1036_delay1037_delay1039_delay1040_shift
    decode_reads0_delay1035_delay1036_delay1037_delay1039_halfway <= decode_reads0_delay1035_delay1036_delay1037_halfway;
end

always @(posedge aclk) begin: decode_reads0_delay1035_delay1036_delay1037_delay1039_delay1041_shift
    decode_reads0_delay1035_delay1036_halfway <= decode_reads0_delay1035_delay1036_delay1037_delay1039_halfway;
end

always @(posedge aclk) begin: decode_reads0_delay1035_delay1036_delay1042_delay1043_shift
    decode_reads0_delay1035_delay1036_delay1042_halfway <= decode_reads0_delay1035_delay1036_halfway;
end

always @(posedge aclk) begin: decode_reads0_delay1035_delay1036_delay1042_delay1044_delay1045_shift
    decode_reads0_delay1035_delay1036_delay1042_delay1044_halfway <= decode_reads0_delay1035_delay1036_delay1042_halfway;
end

always @(posedge aclk) begin: decode_reads0_delay1035_delay1036_delay1042_delay1044_delay1046_shift
    decode_reads0_delay1035_halfway <= decode_reads0_delay1035_delay1036_delay1042_delay1044_halfway;
end

always @(posedge aclk) begin: decode_reads0_delay1035_delay1047_delay1048_delay1049_shift
    decode_reads0_delay1035_delay1047_delay1048_halfway <= decode_reads0_delay1035_halfway;
end

always @(posedge aclk) begin: decode_reads0_delay1035_delay1047_delay1048_delay1050_delay1051_shift
    decode_reads0_delay1035_delay1047_delay1048_delay1050_halfway <= decode_reads0_delay1035_delay1047_delay1048_halfway;
end

always @(posedge aclk) begin: decode_reads0_delay1035_delay1047_delay1048_delay1050_delay1052_shift
    decode_reads0_delay1035_delay1047_halfway <= decode_reads0_delay1035_delay1047_delay1048_delay1050_halfway;
end

always @(posedge aclk) begin: decode_reads0_delay1035_delay1047_delay1053_delay1054_shift
    decode_reads0_delay1035_delay1047_delay1053_halfway <= decode_reads0_delay1035_delay1047_halfway;
end

always @(posedge aclk) begin: decode_reads0_delay1035_delay1047_delay1053_delay1055_delay1056_shift
    decode_reads0_delay1035_delay1047_delay1053_delay1055_halfway <= decode_reads0_delay1035_delay1047_delay1053_halfway;
end

always @(posedge aclk) begin: decode_reads0_delay1035_delay1047_delay1053_delay1055_delay1057_shift
    decode_reads0_late_to_table <= decode_reads0_delay1035_delay1047_delay1053_delay1055_halfway;
end

always @(posedge aclk) begin: decode_reads0_delay1058_delay1059_delay1060_delay1061_shift_or_clear
    if (rst) begin
        decode_reads0_delay1058_delay1059_delay1060_halfway <= 1'sd0;
    end
    else begin
        decode_reads0_delay1058_delay1059_delay1060_halfway <= read_channels0_read_asked;
    end
end

always @(posedge aclk) begin: decode_reads0_delay1058_delay1059_delay1060_delay1062_delay1063_shift_or_clear
    if (rst) begin
        decode_reads0_delay1058_delay1059_delay1060_delay1062_halfway <= 1'sd0;
    end
    else begin
        decode_reads0_delay1058_delay1059_delay1060_delay1062_halfway <= decode_reads0_delay1058_delay1059_delay1060_halfway;
    end
end

always @(posedge aclk) begin: decode_reads0_delay1058_delay1059_delay1060_delay1062_delay1064_shift_or_clear
    if (rst) begin
        decode_reads0_delay1058_delay1059_halfway <= 1'sd0;
    end
    else begin
        decode_reads0_delay1058_delay1059_halfway <= decode_reads0_delay1058_delay1059_delay1060_delay1062_halfway;
    end
end

always @(posedge aclk) begin: decode_reads0_delay1058_delay1059_delay1065_delay1066_shift_or_clear
    if (rst) begin
        decode_reads0_delay1058_delay1059_delay1065_halfway <= 1'sd0;
    end
    else begin
        decode_reads0_delay1058_delay1059_delay1065_halfway <= decode_reads0_delay1058_delay1059_halfway;
    end
end

always @(posedge aclk) begin: decode_reads0_delay1058_delay1059_delay1065_delay1067_delay1068_shift_or_clear
    if (rst) begin
        decode_reads0_delay1058_delay1059_delay1065_delay1067_halfway <= 1'sd0;
    end
    else begin
        decode_reads0_delay1058_delay1059_delay1065_delay1067_halfway <= decode_reads0_delay1058_delay1059_delay1065_halfway;
    end
end

always @(posedge aclk) begin: decode_reads0_delay1058_delay1059_delay1065_delay1067_delay1069_shift_or_clear
    if (rst) begin
        decode_reads0_delay1058_halfway <= 1'sd0;
    end
    else begin
        decode_reads0_delay1058_halfway <= decode_reads0_delay1058_delay1059_delay1065_delay1067_halfway;
    end
end

always @(posedge aclk) begin: decode_reads0_delay1058_delay1070_delay1071_delay1072_shift_or_clear
    if (rst) begin
        decode_reads0_delay1058_delay1070_delay1071_halfway <= 1'sd0;
    end
    else begin
        decode_reads0_delay1058_delay1070_delay1071_halfway <= decode_reads0_delay1058_halfway;
    end
end

always @(posedge aclk) begin: decode_reads0_delay1058_delay1070_delay1071_delay1073_delay1074_shift_or_clear
    if (rst) begin
        decode_reads0_delay1058_delay1070_delay1071_delay1073_halfway <= 1'sd0;
    end
    else begin
        decode_reads0_delay1058_delay1070_delay1071_delay1073_halfway <= decode_reads0_delay1058_delay1070_delay1071_halfway;
    end
end

always @(posedge aclk) begin: decode_reads0_delay1058_delay1070_delay1071_delay1073_delay1075_shift_or_clear
    if (rst) begin
        decode_reads0_delay1058_delay1070_halfway <= 1'sd0;
    end
    else begin
        decode_reads0_delay1058_delay1070_halfway <= decode_reads0_delay1058_delay1070_delay1071_delay1073_halfway;
    end
end

always @(posedge aclk) begin: decode_reads0_delay1058_delay1070_delay1076_delay1077_delay1078_shift_or_clear
    if (rst) begin
        decode_reads0_delay1058_delay1070_delay1076_delay1077_halfway <= 1'sd0;
    end
    else begin
        decode_reads0_delay1058_delay1070_delay1076_delay1077_halfway <= decode_reads0_delay1058_delay1070_halfway;
    end
end

always @(posedge aclk) begin: decode_reads0_delay1058_delay1070_delay1076_delay1077_delay1079_shift_or_clear
    if (rst) begin
        decode_reads0_delay1058_delay1070_delay1076_halfway <= 1'sd0;
    end
    else begin
        decode_reads0_delay1058_delay1070_delay1076_halfway <= decode_reads0_delay1058_delay1070_delay1076_delay1077_halfway;
    end
end

always @(posedge aclk) begin: decode_reads0_delay1058_delay1070_delay1076_delay1080_delay1081_shift_or_clear
    if (rst) begin
        decode_reads0_delay1058_delay1070_delay1076_delay1080_halfway <= 1'sd0;
    end
    else begin
        decode_reads0_delay1058_delay1070_delay1076_delay1080_halfway <= decode_reads0_delay1058_delay1070_delay1076_halfway;
    end
end

always @(posedge aclk) begin: decode_reads0_delay1058_delay1070_delay1076_delay1080_delay1082_shift_or_clear
    if (rst) begin
        decode_reads0_due <= 1'sd0;
    end
    else begin
        decode_reads0_due <= decode_reads0_delay1058_delay1070_delay1076_delay1080_halfway;
    end
end

always @(posedge aclk) begin: decode_reads0_split
    core0_find_place0_address <= read_channels0_read_address[8:0];
    decode_reads0_which <= (($signed(read_channels0_read_address[11:9]) + 3'sd0) - 3'sh4) & (3'sd0 - 3'sd1);
    decode_reads0_holding <= decode_reads0_status_done || decode_writes0_status_paused;
end

assign decode_reads0_to_table = decode_reads0_holding && (decode_reads0_in_tables != 3'd0);

always @(posedge aclk) begin: decode_reads0_answer
    read_channels0_read_answered <= decode_reads0_due && (!rst);
    read_channels0_read_failed <= !((decode_reads0_late_to_table && decode_reads0_holding) || decode_reads0_exists);
    if (decode_reads0_late_to_table && decode_reads0_holding) begin
        read_channels0_read_data <= decode_reads0_from_table[31:0];
    end
    else if (decode_reads0_shown) begin
        read_channels0_read_data <= decode_reads0_from_scalar[31:0];
    end
    else begin
        read_channels0_read_data <= 32'sd0;
    end
end

always @(posedge aclk) begin: run_control0_follow
    run_control0_was_busy <= core0_sequencer0_ports_busy;
    core0_sequencer0_ports_start <= 1'd0;
    run_control0_fresh <= 1'd0;
    core0_sequencer0__step_counter0_ports_abort <= (core0_sequencer0__step_counter0_ports_abort || decode_writes0_asked_abort) && (decode_writes0_status_busy || decode_writes0_status_paused);
    irq <= run_control0_status_pending && (enable != 1'd0);
    if (decode_writes0_asked_acknowledge) begin
        run_control0_status_pending <= 1'd0;
        run_control0_status_rejected <= 1'd0;
    end
    if (decode_writes0_asked_failed) begin
        run_control0_status_rejected <= 1'd1;
    end
    if ((decode_writes0_asked_changed || decode_writes0_asked_start) || decode_writes0_asked_step) begin
        decode_reads0_status_done <= 1'd0;
        run_control0_status_valid <= 1'd0;
        run_control0_status_aborted <= 1'd0;
    end
    if ((decode_writes0_asked_start || decode_writes0_asked_step) || (decode_writes0_status_paused && core0_sequencer0__step_counter0_ports_abort)) begin
        core0_sequencer0_ports_start <= sized;
        core0_sequencer0_ports_stepping <= decode_writes0_asked_step;
        run_control0_fresh <= !decode_writes0_status_paused;
        decode_writes0_status_busy <= sized;
        decode_writes0_status_paused <= 1'd0;
        run_control0_status_refused <= !sized;
        run_control0_status_pending <= !sized;
        irq <= 1'd0;
    end
    else if ((decode_writes0_status_busy && run_control0_was_busy) && (!core0_sequencer0_ports_busy)) begin
        decode_writes0_status_busy <= 1'd0;
        decode_writes0_status_paused <= !(core0_sequencer0_ports_done || core0_sequencer0_ports_refused);
        decode_reads0_status_done <= core0_sequencer0_ports_done;
        run_control0_status_valid <= core0_constraints0_ports_valid;
        run_control0_status_refused <= core0_sequencer0_ports_refused;
        run_control0_status_aborted <= core0_sequencer0_ports_done && core0_sequencer0__step_counter0_ports_abort;
        run_control0_status_pending <= (core0_sequencer0_ports_done || core0_sequencer0_ports_refused) || (!core0_sequencer0__step_counter0_ports_abort);
    end
    if (rst) begin
        core0_sequencer0_ports_start <= 1'd0;
        core0_sequencer0__step_counter0_ports_abort <= 1'd0;
        decode_writes0_status_busy <= 1'd0;
        decode_writes0_status_paused <= 1'd0;
        decode_reads0_status_done <= 1'd0;
        run_control0_status_valid <= 1'd0;
        run_control0_status_refused <= 1'd0;
        run_control0_status_aborted <= 1'd0;
        run_control0_status_pending <= 1'd0;
        run_control0_status_rejected <= 1'd0;
        run_control0_was_busy <= 1'd0;
        run_control0_fresh <= 1'd1;
        irq <= 1'd0;
    end
end

always @(posedge aclk) begin: run_control0_count
    if (run_control0_fresh) begin
        cycles <= 31'sd0;
    end
    else if (run_control0_was_busy) begin
        cycles <= (cycles + 31'd1) & 31'h7fffffff;
    end
end

always @(posedge aclk) begin: _all_of0_combine
    sized <= _all_of0_together == 4'd15;
end

assign rst = !aresetn;

always @(posedge aclk) begin: stored_word0_store
    integer position;
    if (rst) begin
        enable <= 1'sd0;
    end
    else if (accepted && (write_channels0_write_address[5:0] == 6'd5)) begin
        for (position=0; position<1; position=position+1) begin
            if (write_channels0_write_strobes[position[4:3]]) begin
                enable[position[0]] <= core0_host_writes0_bit_range3_source[position[4:0]];
            end
        end
    end
end

always @(posedge aclk) begin: register_jobs_store
    integer position;
    if (rst) begin
        decode_reads0__within3__below5_end <= 7'sd0;
    end
    else if (accepted && (write_channels0_write_address[5:0] == 6'd32)) begin
        for (position=0; position<7; position=position+1) begin
            if (write_channels0_write_strobes[position[4:3]]) begin
                decode_reads0__within3__below5_end[position[2:0]] <= core0_host_writes0_bit_range3_source[position[4:0]];
            end
        end
    end
end

always @(posedge aclk) begin: setting_jobs_limit
    if (decode_reads0__within3__below5_end <= 7'd64) begin
        core0_seeder0_settings_jobs <= {1'd0, decode_reads0__within3__below5_end};
    end
    else begin
        core0_seeder0_settings_jobs <= 8'sd0;
    end
end

always @(posedge aclk) begin: in_range0_compare
    reg [32-1:0] above;
    above = 32'sd0;
    above[31:7] = core0_host_writes0_bit_range3_source[31:7];
    in_range0_fits <= ((in_range0_excess == 4'd0) && (decode_reads0__within3__below5_end != 7'd0)) && (decode_reads0__within3__below5_end <= 7'd64);
    if (rst) begin
        in_range0_excess <= 4'sd0;
    end
    else if (accepted && (write_channels0_write_address[5:0] == 6'd32)) begin
        if (write_channels0_write_strobes[0]) begin
            in_range0_excess[0] <= above[7:0] != 8'd0;
        end
        if (write_channels0_write_strobes[1]) begin
            in_range0_excess[1] <= above[15:8] != 8'd0;
        end
        if (write_channels0_write_strobes[2]) begin
            in_range0_excess[2] <= above[23:16] != 8'd0;
        end
        if (write_channels0_write_strobes[3]) begin
            in_range0_excess[3] <= above[31:24] != 8'd0;
        end
    end
end

always @(posedge aclk) begin: register_machines_store
    integer position;
    if (rst) begin
        decode_reads0__within4__below6_end <= 4'sd0;
    end
    else if (accepted && (write_channels0_write_address[5:0] == 6'd33)) begin
        for (position=0; position<4; position=position+1) begin
            if (write_channels0_write_strobes[position[4:3]]) begin
                decode_reads0__within4__below6_end[position[1:0]] <= core0_host_writes0_bit_range3_source[position[4:0]];
            end
        end
    end
end

always @(posedge aclk) begin: setting_machines_limit
    if (decode_reads0__within4__below6_end <= 4'd8) begin
        core0_seeder0_settings_machines <= {1'd0, decode_reads0__within4__below6_end};
    end
    else begin
        core0_seeder0_settings_machines <= 5'sd0;
    end
end

always @(posedge aclk) begin: in_range1_compare
    reg [32-1:0] above;
    above = 32'sd0;
    above[31:4] = core0_host_writes0_bit_range3_source[31:4];
    in_range1_fits <= ((in_range1_excess == 4'd0) && (decode_reads0__within4__below6_end != 4'd0)) && (decode_reads0__within4__below6_end <= 4'd8);
    if (rst) begin
        in_range1_excess <= 4'sd0;
    end
    else if (accepted && (write_channels0_write_address[5:0] == 6'd33)) begin
        if (write_channels0_write_strobes[0]) begin
            in_range1_excess[0] <= above[7:0] != 8'd0;
        end
        if (write_channels0_write_strobes[1]) begin
            in_range1_excess[1] <= above[15:8] != 8'd0;
        end
        if (write_channels0_write_strobes[2]) begin
            in_range1_excess[2] <= above[23:16] != 8'd0;
        end
        if (write_channels0_write_strobes[3]) begin
            in_range1_excess[3] <= above[31:24] != 8'd0;
        end
    end
end

always @(posedge aclk) begin: register_steps_store
    integer position;
    if (rst) begin
        register_steps_stored <= 31'sd0;
    end
    else if (accepted && (write_channels0_write_address[5:0] == 6'd34)) begin
        for (position=0; position<31; position=position+1) begin
            if (write_channels0_write_strobes[position[4:3]]) begin
                register_steps_stored[position[4:0]] <= core0_host_writes0_bit_range3_source[position[4:0]];
            end
        end
    end
end

assign core0_sequencer0__step_counter0_settings_steps = {1'd0, register_steps_stored};

always @(posedge aclk) begin: in_range2_compare
    reg [32-1:0] above;
    above = 32'sd0;
    above[31] = core0_host_writes0_bit_range3_source[31];
    in_range2_fits <= ((in_range2_excess == 4'd0) && (register_steps_stored != 31'd0)) && 1'b1;
    if (rst) begin
        in_range2_excess <= 4'sd0;
    end
    else if (accepted && (write_channels0_write_address[5:0] == 6'd34)) begin
        if (write_channels0_write_strobes[0]) begin
            in_range2_excess[0] <= above[7:0] != 8'd0;
        end
        if (write_channels0_write_strobes[1]) begin
            in_range2_excess[1] <= above[15:8] != 8'd0;
        end
        if (write_channels0_write_strobes[2]) begin
            in_range2_excess[2] <= above[23:16] != 8'd0;
        end
        if (write_channels0_write_strobes[3]) begin
            in_range2_excess[3] <= above[31:24] != 8'd0;
        end
    end
end

always @(posedge aclk) begin: register_stages_store
    integer position;
    if (rst) begin
        register_stages_stored <= 3'sd0;
    end
    else if (accepted && (write_channels0_write_address[5:0] == 6'd35)) begin
        for (position=0; position<3; position=position+1) begin
            if (write_channels0_write_strobes[position[4:3]]) begin
                register_stages_stored[position[1:0]] <= core0_host_writes0_bit_range3_source[position[4:0]];
            end
        end
    end
end

always @(posedge aclk) begin: setting_stages_limit
    if (register_stages_stored <= 3'd4) begin
        core0_controller0__stage_keeper0_stages <= {1'd0, register_stages_stored};
    end
    else begin
        core0_controller0__stage_keeper0_stages <= 4'sd0;
    end
end

always @(posedge aclk) begin: in_range3_compare
    reg [32-1:0] above;
    above = 32'sd0;
    above[31:3] = core0_host_writes0_bit_range3_source[31:3];
    in_range3_fits <= ((in_range3_excess == 4'd0) && (register_stages_stored != 3'd0)) && (register_stages_stored <= 3'd4);
    if (rst) begin
        in_range3_excess <= 4'sd0;
    end
    else if (accepted && (write_channels0_write_address[5:0] == 6'd35)) begin
        if (write_channels0_write_strobes[0]) begin
            in_range3_excess[0] <= above[7:0] != 8'd0;
        end
        if (write_channels0_write_strobes[1]) begin
            in_range3_excess[1] <= above[15:8] != 8'd0;
        end
        if (write_channels0_write_strobes[2]) begin
            in_range3_excess[2] <= above[23:16] != 8'd0;
        end
        if (write_channels0_write_strobes[3]) begin
            in_range3_excess[3] <= above[31:24] != 8'd0;
        end
    end
end

always @(posedge aclk) begin: register_seed_store
    integer position;
    if (rst) begin
        register_seed_stored <= 32'sd0;
    end
    else if (accepted && (write_channels0_write_address[5:0] == 6'd36)) begin
        for (position=0; position<32; position=position+1) begin
            if (write_channels0_write_strobes[position[4:3]]) begin
                register_seed_stored[position[4:0]] <= core0_host_writes0_bit_range3_source[position[4:0]];
            end
        end
    end
end

assign core0_seeder0__draw0_settings_seed = {1'd0, register_seed_stored};

always @(posedge aclk) begin: register_interval_store
    integer position;
    if (rst) begin
        register_interval_stored <= 31'sd0;
    end
    else if (accepted && (write_channels0_write_address[5:0] == 6'd37)) begin
        for (position=0; position<31; position=position+1) begin
            if (write_channels0_write_strobes[position[4:3]]) begin
                register_interval_stored[position[4:0]] <= core0_host_writes0_bit_range3_source[position[4:0]];
            end
        end
    end
end

assign core0_sequencer0__step_counter0_settings_interval = {1'd0, register_interval_stored};

always @(posedge aclk) begin: register_favoured_store
    integer position;
    if (rst) begin
        register_favoured_stored <= 4'sd0;
    end
    else if (accepted && (write_channels0_write_address[5:0] == 6'd38)) begin
        for (position=0; position<4; position=position+1) begin
            if (write_channels0_write_strobes[position[4:3]]) begin
                register_favoured_stored[position[1:0]] <= core0_host_writes0_bit_range3_source[position[4:0]];
            end
        end
    end
end

assign core0_seeder0__draw0_settings_favoured = {1'd0, register_favoured_stored};

always @(posedge aclk) begin: register_offset_store
    integer position;
    if (rst) begin
        register_offset_stored <= 24'sd0;
    end
    else if (accepted && (write_channels0_write_address[5:0] == 6'd39)) begin
        for (position=0; position<24; position=position+1) begin
            if (write_channels0_write_strobes[position[4:3]]) begin
                register_offset_stored[position[4:0]] <= core0_host_writes0_bit_range3_source[position[4:0]];
            end
        end
    end
end

assign core0_seeder0__draw0_settings_offset = $signed(register_offset_stored);

always @(posedge aclk) begin: register_spread_store
    integer position;
    if (rst) begin
        register_spread_stored <= 23'sd0;
    end
    else if (accepted && (write_channels0_write_address[5:0] == 6'd40)) begin
        for (position=0; position<23; position=position+1) begin
            if (write_channels0_write_strobes[position[4:3]]) begin
                register_spread_stored[position[4:0]] <= core0_host_writes0_bit_range3_source[position[4:0]];
            end
        end
    end
end

assign core0_seeder0__draw0_steady_multiply0_a = {1'd0, register_spread_stored};

always @(posedge aclk) begin: register_tilt_store
    integer position;
    if (rst) begin
        register_tilt_stored <= 23'sd0;
    end
    else if (accepted && (write_channels0_write_address[5:0] == 6'd41)) begin
        for (position=0; position<23; position=position+1) begin
            if (write_channels0_write_strobes[position[4:3]]) begin
                register_tilt_stored[position[4:0]] <= core0_host_writes0_bit_range3_source[position[4:0]];
            end
        end
    end
end

assign core0_seeder0__draw0_settings_tilt = {1'd0, register_tilt_stored};

always @(posedge aclk) begin: register_leak_store
    integer position;
    if (rst) begin
        register_leak_stored <= 16'sd0;
    end
    else if (accepted && (write_channels0_write_address[5:0] == 6'd42)) begin
        for (position=0; position<16; position=position+1) begin
            if (write_channels0_write_strobes[position[4:3]]) begin
                register_leak_stored[position[3:0]] <= core0_host_writes0_bit_range3_source[position[4:0]];
            end
        end
    end
end

assign core0_grid0_neuron_lane0_neuron_update0_gate0_source = {1'd0, register_leak_stored};

always @(posedge aclk) begin: register_tie_break_store
    integer position;
    if (rst) begin
        register_tie_break_stored <= 10'sd0;
    end
    else if (accepted && (write_channels0_write_address[5:0] == 6'd43)) begin
        for (position=0; position<10; position=position+1) begin
            if (write_channels0_write_strobes[position[4:3]]) begin
                register_tie_break_stored[position[3:0]] <= core0_host_writes0_bit_range3_source[position[4:0]];
            end
        end
    end
end

assign core0_grid0_multiples0_unit = {1'd0, register_tie_break_stored};

always @(posedge aclk) begin: register_state_limit_store
    integer position;
    if (rst) begin
        register_state_limit_stored <= 23'sd0;
    end
    else if (accepted && (write_channels0_write_address[5:0] == 6'd44)) begin
        for (position=0; position<23; position=position+1) begin
            if (write_channels0_write_strobes[position[4:3]]) begin
                register_state_limit_stored[position[4:0]] <= core0_host_writes0_bit_range3_source[position[4:0]];
            end
        end
    end
end

assign core0_grid0_neuron_lane0_settings_state_limit = {1'd0, register_state_limit_stored};

always @(posedge aclk) begin: register_margin_store
    integer position;
    if (rst) begin
        register_margin_stored <= 23'sd0;
    end
    else if (accepted && (write_channels0_write_address[5:0] == 6'd45)) begin
        for (position=0; position<23; position=position+1) begin
            if (write_channels0_write_strobes[position[4:3]]) begin
                register_margin_stored[position[4:0]] <= core0_host_writes0_bit_range3_source[position[4:0]];
            end
        end
    end
end

assign core0_grid0_neuron_lane0_settings_margin = {1'd0, register_margin_stored};

always @(posedge aclk) begin: register_overload_tolerance_store
    integer position;
    if (rst) begin
        register_overload_tolerance_stored <= 28'sd0;
    end
    else if (accepted && (write_channels0_write_address[5:0] == 6'd46)) begin
        for (position=0; position<28; position=position+1) begin
            if (write_channels0_write_strobes[position[4:3]]) begin
                register_overload_tolerance_stored[position[4:0]] <= core0_host_writes0_bit_range3_source[position[4:0]];
            end
        end
    end
end

assign core0_constraints0_settings_overload_tolerance = {1'd0, register_overload_tolerance_stored};

always @(posedge aclk) begin: register_feedback_store
    integer position;
    if (rst) begin
        register_feedback_stored <= 28'sd0;
    end
    else if (accepted && (write_channels0_write_address[5:0] == 6'd47)) begin
        for (position=0; position<28; position=position+1) begin
            if (write_channels0_write_strobes[position[4:3]]) begin
                register_feedback_stored[position[4:0]] <= core0_host_writes0_bit_range3_source[position[4:0]];
            end
        end
    end
end

assign core0_feedback0_settings_feedback = {1'd0, register_feedback_stored};

always @(posedge aclk) begin: register_feedback_decay_store
    integer position;
    if (rst) begin
        register_feedback_decay_stored <= 16'sd0;
    end
    else if (accepted && (write_channels0_write_address[5:0] == 6'd48)) begin
        for (position=0; position<16; position=position+1) begin
            if (write_channels0_write_strobes[position[4:3]]) begin
                register_feedback_decay_stored[position[3:0]] <= core0_host_writes0_bit_range3_source[position[4:0]];
            end
        end
    end
end

assign core0_feedback0_steady_multiply6_a = {1'd0, register_feedback_decay_stored};

always @(posedge aclk) begin: register_feedback_bias_store
    integer position;
    if (rst) begin
        register_feedback_bias_stored <= 17'sd0;
    end
    else if (accepted && (write_channels0_write_address[5:0] == 6'd49)) begin
        for (position=0; position<17; position=position+1) begin
            if (write_channels0_write_strobes[position[4:3]]) begin
                register_feedback_bias_stored[position[4:0]] <= core0_host_writes0_bit_range3_source[position[4:0]];
            end
        end
    end
end

assign core0_shared_bias0_steady_multiply8_b = {1'd0, register_feedback_bias_stored};

always @(posedge aclk) begin: register_makespan_start_store
    integer position;
    if (rst) begin
        register_makespan_start_stored <= 28'sd0;
    end
    else if (accepted && (write_channels0_write_address[5:0] == 6'd50)) begin
        for (position=0; position<28; position=position+1) begin
            if (write_channels0_write_strobes[position[4:3]]) begin
                register_makespan_start_stored[position[4:0]] <= core0_host_writes0_bit_range3_source[position[4:0]];
            end
        end
    end
end

assign core0_makespan_neuron0_settings_makespan_start = {1'd0, register_makespan_start_stored};

always @(posedge aclk) begin: register_makespan_rate_store
    integer position;
    if (rst) begin
        register_makespan_rate_stored <= 16'sd0;
    end
    else if (accepted && (write_channels0_write_address[5:0] == 6'd51)) begin
        for (position=0; position<16; position=position+1) begin
            if (write_channels0_write_strobes[position[4:3]]) begin
                register_makespan_rate_stored[position[3:0]] <= core0_host_writes0_bit_range3_source[position[4:0]];
            end
        end
    end
end

assign core0_makespan_neuron0_steady_multiply2_a = {1'd0, register_makespan_rate_stored};

always @(posedge aclk) begin: register_makespan_leak_store
    integer position;
    if (rst) begin
        register_makespan_leak_stored <= 16'sd0;
    end
    else if (accepted && (write_channels0_write_address[5:0] == 6'd52)) begin
        for (position=0; position<16; position=position+1) begin
            if (write_channels0_write_strobes[position[4:3]]) begin
                register_makespan_leak_stored[position[3:0]] <= core0_host_writes0_bit_range3_source[position[4:0]];
            end
        end
    end
end

assign core0_makespan_neuron0_steady_multiply3_a = {1'd0, register_makespan_leak_stored};

always @(posedge aclk) begin: register_makespan_feedback_share_store
    integer position;
    if (rst) begin
        register_makespan_feedback_share_stored <= 16'sd0;
    end
    else if (accepted && (write_channels0_write_address[5:0] == 6'd53)) begin
        for (position=0; position<16; position=position+1) begin
            if (write_channels0_write_strobes[position[4:3]]) begin
                register_makespan_feedback_share_stored[position[3:0]] <= core0_host_writes0_bit_range3_source[position[4:0]];
            end
        end
    end
end

assign core0_makespan_neuron0_steady_multiply4_a = {1'd0, register_makespan_feedback_share_stored};

always @(posedge aclk) begin: register_makespan_feedback_bias_store
    integer position;
    if (rst) begin
        register_makespan_feedback_bias_stored <= 28'sd0;
    end
    else if (accepted && (write_channels0_write_address[5:0] == 6'd54)) begin
        for (position=0; position<28; position=position+1) begin
            if (write_channels0_write_strobes[position[4:3]]) begin
                register_makespan_feedback_bias_stored[position[4:0]] <= core0_host_writes0_bit_range3_source[position[4:0]];
            end
        end
    end
end

assign core0_makespan_neuron0_settings_makespan_feedback_bias = {1'd0, register_makespan_feedback_bias_stored};

assign read_back0_write_at = write_channels0_write_address[4:0];

assign read_back0_read_at = decode_reads0__read_scalar0_delay1002_target[4:0];

always @(posedge aclk) begin: read_back0__byte0_ram0_access
    if (read_back0__byte0_enable) begin
        read_back0__byte0_ram0_words[read_back0_write_at] <= read_back0__byte0_data;
    end
    read_back0__byte0_ram0_fetched <= read_back0__byte0_ram0_words[read_back0_read_at];
    read_back0__byte0_byte <= read_back0__byte0_ram0_fetched;
end

always @(core0_host_writes0_bit_range3_source, read_back0_fresh, read_back0_storing, write_channels0_write_strobes) begin: read_back0__byte0_select
    read_back0__byte0_enable = read_back0_storing && (read_back0_fresh || write_channels0_write_strobes[0]);
    if (write_channels0_write_strobes[0]) begin
        read_back0__byte0_data = core0_host_writes0_bit_range3_source[7:0];
    end
    else begin
        read_back0__byte0_data = 8'sd0;
    end
end

always @(posedge aclk) begin: read_back0__byte1_ram1_access
    if (read_back0__byte1_enable) begin
        read_back0__byte1_ram1_words[read_back0_write_at] <= read_back0__byte1_data;
    end
    read_back0__byte1_ram1_fetched <= read_back0__byte1_ram1_words[read_back0_read_at];
    read_back0__byte1_byte <= read_back0__byte1_ram1_fetched;
end

always @(core0_host_writes0_bit_range3_source, read_back0_fresh, read_back0_storing, write_channels0_write_strobes) begin: read_back0__byte1_select
    read_back0__byte1_enable = read_back0_storing && (read_back0_fresh || write_channels0_write_strobes[1]);
    if (write_channels0_write_strobes[1]) begin
        read_back0__byte1_data = core0_host_writes0_bit_range3_source[15:8];
    end
    else begin
        read_back0__byte1_data = 8'sd0;
    end
end

always @(posedge aclk) begin: read_back0__byte2_ram2_access
    if (read_back0__byte2_enable) begin
        read_back0__byte2_ram2_words[read_back0_write_at] <= read_back0__byte2_data;
    end
    read_back0__byte2_ram2_fetched <= read_back0__byte2_ram2_words[read_back0_read_at];
    read_back0__byte2_byte <= read_back0__byte2_ram2_fetched;
end

always @(core0_host_writes0_bit_range3_source, read_back0_fresh, read_back0_storing, write_channels0_write_strobes) begin: read_back0__byte2_select
    read_back0__byte2_enable = read_back0_storing && (read_back0_fresh || write_channels0_write_strobes[2]);
    if (write_channels0_write_strobes[2]) begin
        read_back0__byte2_data = core0_host_writes0_bit_range3_source[23:16];
    end
    else begin
        read_back0__byte2_data = 8'sd0;
    end
end

always @(posedge aclk) begin: read_back0__byte3_ram3_access
    if (read_back0__byte3_enable) begin
        read_back0__byte3_ram3_words[read_back0_write_at] <= read_back0__byte3_data;
    end
    read_back0__byte3_ram3_fetched <= read_back0__byte3_ram3_words[read_back0_read_at];
    read_back0__byte3_byte <= read_back0__byte3_ram3_fetched;
end

always @(core0_host_writes0_bit_range3_source, read_back0_fresh, read_back0_storing, write_channels0_write_strobes) begin: read_back0__byte3_select
    read_back0__byte3_enable = read_back0_storing && (read_back0_fresh || write_channels0_write_strobes[3]);
    if (write_channels0_write_strobes[3]) begin
        read_back0__byte3_data = core0_host_writes0_bit_range3_source[31:24];
    end
    else begin
        read_back0__byte3_data = 8'sd0;
    end
end

assign decode_reads0__read_scalar0_settings_value = read_back0_delay19_source;

always @(posedge aclk) begin: read_back0_delay20_shift
    decode_reads0__read_scalar0_settings_known <= read_back0_present;
end

assign read_back0_storing = accepted && write_channels0_write_address[5];

always @(posedge aclk) begin: read_back0_remember
    read_back0_fresh <= !read_back0_written[read_back0_write_at];
    read_back0_present <= read_back0_written[read_back0_read_at];
    if (rst) begin
        read_back0_written <= 32'sd0;
    end
    else if (read_back0_storing) begin
        read_back0_written[read_back0_write_at] <= 1'd1;
    end
end

endmodule
