-- This is every_port, a stand-in for AMD's DDS Compiler from cheapsine 0.5.0. Made by:
--
--     cheapsine generate dds-compiler --set Parameter_Entry=Hardware_Parameters --set Noise_Shaping=None --set Phase_Width=12 --set Output_Width=6 --set Channels=2 --set Phase_Increment=Streaming --set Phase_offset=Programmable --set Resync=true --set Has_TREADY=true --set Has_ARESETn=true --set Has_ACLKEN=true --set DATA_Has_TLAST=Vector_Framing --set S_PHASE_Has_TUSER=User_and_Chan_ID_Field --set M_DATA_Has_TUSER=User_and_Chan_ID_Field --set M_PHASE_Has_TUSER=Chan_ID_Field --set S_PHASE_TUSER_Width=4 --set Latency=10 --name every_port -o every_port.vhd
--
-- In any later version, its manifest gives this core again:
--
--     cheapsine generate every_port.json -o every_port.vhd
--
-- latency    10 clocks, from an edge with s_axis_phase_tvalid and s_axis_phase_tready and aclken
--            high to m_axis_data_tvalid
-- samples    AMD's, bit for bit
-- max error  0.06065 of full scale, checked over every phase
-- SFDR       at least 20.76 dB at any frequency, typically 32.2 dB
-- clock      the rising edge of aclk
-- origin     it has the ports and the timing of AMD's DDS Compiler 6.0. It is not AMD's product,
--            and was not run beside AMD's core
-- flow       nothing is lost in a stall, and each output stream is taken on its own. The outputs
--            are 0 until the first sample
-- aclken     stops everything while it is low
-- reset      aresetn is synchronous and active low, and restores the first settings
-- increment  s_axis_phase_tdata[15:0]: added to the channel's total, for this very sample, in
--            1/2^12 of a turn
-- resync     s_axis_phase_tdata[16]: the total starts again from this increment
-- last       s_axis_phase_tlast: high with the last channel, or with the end of a packet
-- channel    s_axis_phase_tuser[0]: whose turn the sender takes it to be
-- user       s_axis_phase_tuser[4:1]: travels with its sample
-- offset     s_axis_config_tdata: added to the total, for the phase, in 1/2^12 of a turn
-- last       s_axis_config_tlast: high with the last channel, or with the end of a packet
-- cosine     m_axis_data_tdata[7:0]: 6 bits, sign-extended; the peaks are at +-30
-- sine       m_axis_data_tdata[15:8]: 6 bits, sign-extended; the peaks are at +-30
-- last       m_axis_data_tlast: high with the last channel
-- channel    m_axis_data_tuser[0]: whose sample it is
-- user       m_axis_data_tuser[4:1]: what came in with the sample
-- phase      m_axis_phase_tdata: the sample's, in 1/2^12 of a turn
-- last       m_axis_phase_tlast: high with the last channel
-- channel    m_axis_phase_tuser: whose sample it is
-- inputs     each is inverted twice, at no cost, which keeps Yosys from packing this core's logic
--            into a DSP block of yours
-- formula    the magnitude c0 is read from a plain table of 16 values at x, where x is the phase
--            folded into the first quadrant, from 0 to 1
-- names      stage N holds what belongs to the beat N clocks ago, and x_N is x delayed until then

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity every_port is
    port (
        aclk                            : in  std_logic;
        aclken                          : in  std_logic;
        aresetn                         : in  std_logic;
        s_axis_phase_tvalid             : in  std_logic;
        s_axis_phase_tready             : out std_logic;
        s_axis_phase_tdata              : in  std_logic_vector(23 downto 0);
        s_axis_phase_tlast              : in  std_logic;
        s_axis_phase_tuser              : in  std_logic_vector(4 downto 0);
        s_axis_config_tvalid            : in  std_logic;
        s_axis_config_tready            : out std_logic;
        s_axis_config_tdata             : in  std_logic_vector(15 downto 0);
        s_axis_config_tlast             : in  std_logic;
        m_axis_data_tvalid              : out std_logic;
        m_axis_data_tready              : in  std_logic;
        m_axis_data_tdata               : out std_logic_vector(15 downto 0);
        m_axis_data_tlast               : out std_logic;
        m_axis_data_tuser               : out std_logic_vector(4 downto 0);
        m_axis_phase_tvalid             : out std_logic;
        m_axis_phase_tready             : in  std_logic;
        m_axis_phase_tdata              : out std_logic_vector(15 downto 0);
        m_axis_phase_tlast              : out std_logic;
        m_axis_phase_tuser              : out std_logic_vector(0 downto 0);
        event_s_phase_tlast_missing     : out std_logic;
        event_s_phase_tlast_unexpected  : out std_logic;
        event_s_phase_chanid_incorrect  : out std_logic;
        event_s_config_tlast_missing    : out std_logic;
        event_s_config_tlast_unexpected : out std_logic
    );
    attribute X_INTERFACE_INFO : string;
    attribute X_INTERFACE_PARAMETER : string;
    attribute X_INTERFACE_INFO of aclk : signal is "xilinx.com:signal:clock:1.0 aclk CLK";
    attribute X_INTERFACE_PARAMETER of aclk : signal is
        "ASSOCIATED_BUSIF s_axis_phase:s_axis_config:m_axis_data:m_axis_phase, ASSOCIATED_RESET aresetn, ASSOCIATED_CLKEN aclken";
    attribute X_INTERFACE_INFO of aresetn : signal is "xilinx.com:signal:reset:1.0 aresetn RST";
    attribute X_INTERFACE_PARAMETER of aresetn : signal is "POLARITY ACTIVE_LOW";
    attribute X_INTERFACE_INFO of s_axis_phase_tvalid : signal is
        "xilinx.com:interface:axis:1.0 s_axis_phase TVALID";
    attribute X_INTERFACE_INFO of s_axis_phase_tready : signal is
        "xilinx.com:interface:axis:1.0 s_axis_phase TREADY";
    attribute X_INTERFACE_INFO of s_axis_phase_tdata : signal is
        "xilinx.com:interface:axis:1.0 s_axis_phase TDATA";
    attribute X_INTERFACE_INFO of s_axis_phase_tlast : signal is
        "xilinx.com:interface:axis:1.0 s_axis_phase TLAST";
    attribute X_INTERFACE_INFO of s_axis_phase_tuser : signal is
        "xilinx.com:interface:axis:1.0 s_axis_phase TUSER";
    attribute X_INTERFACE_INFO of s_axis_config_tvalid : signal is
        "xilinx.com:interface:axis:1.0 s_axis_config TVALID";
    attribute X_INTERFACE_INFO of s_axis_config_tready : signal is
        "xilinx.com:interface:axis:1.0 s_axis_config TREADY";
    attribute X_INTERFACE_INFO of s_axis_config_tdata : signal is
        "xilinx.com:interface:axis:1.0 s_axis_config TDATA";
    attribute X_INTERFACE_INFO of s_axis_config_tlast : signal is
        "xilinx.com:interface:axis:1.0 s_axis_config TLAST";
    attribute X_INTERFACE_INFO of m_axis_data_tvalid : signal is
        "xilinx.com:interface:axis:1.0 m_axis_data TVALID";
    attribute X_INTERFACE_INFO of m_axis_data_tready : signal is
        "xilinx.com:interface:axis:1.0 m_axis_data TREADY";
    attribute X_INTERFACE_INFO of m_axis_data_tdata : signal is
        "xilinx.com:interface:axis:1.0 m_axis_data TDATA";
    attribute X_INTERFACE_INFO of m_axis_data_tlast : signal is
        "xilinx.com:interface:axis:1.0 m_axis_data TLAST";
    attribute X_INTERFACE_INFO of m_axis_data_tuser : signal is
        "xilinx.com:interface:axis:1.0 m_axis_data TUSER";
    attribute X_INTERFACE_INFO of m_axis_phase_tvalid : signal is
        "xilinx.com:interface:axis:1.0 m_axis_phase TVALID";
    attribute X_INTERFACE_INFO of m_axis_phase_tready : signal is
        "xilinx.com:interface:axis:1.0 m_axis_phase TREADY";
    attribute X_INTERFACE_INFO of m_axis_phase_tdata : signal is
        "xilinx.com:interface:axis:1.0 m_axis_phase TDATA";
    attribute X_INTERFACE_INFO of m_axis_phase_tlast : signal is
        "xilinx.com:interface:axis:1.0 m_axis_phase TLAST";
    attribute X_INTERFACE_INFO of m_axis_phase_tuser : signal is
        "xilinx.com:interface:axis:1.0 m_axis_phase TUSER";
end entity;

architecture rtl of every_port is

    function choose(condition : std_logic; if_high, if_low : unsigned) return unsigned is
    begin
        if condition = '1' then
            return if_high;
        end if;
        return if_low;
    end function;

    function choose_bit(condition : std_logic; if_high, if_low : std_logic) return std_logic is
    begin
        if condition = '1' then
            return if_high;
        end if;
        return if_low;
    end function;

    function flag(condition : boolean) return std_logic is
    begin
        if condition then
            return '1';
        end if;
        return '0';
    end function;

    -- State
    signal rst : std_logic;
    signal has_set : std_logic := '0';
    signal awake : std_logic := '0';
    signal data_is_full : std_logic := '0';
    signal phase_is_full : std_logic := '0';
    signal advance : std_logic;
    signal s_axis_phase_tready_wire : std_logic;
    signal offered : std_logic;
    signal beat : std_logic;
    signal channel : std_logic := '0';
    signal applies : std_logic;
    signal waiting_offset0 : unsigned(11 downto 0) := (others => '0');
    signal active_offset0 : unsigned(11 downto 0) := (others => '0');
    signal waiting_offset1 : unsigned(11 downto 0) := (others => '0');
    signal active_offset1 : unsigned(11 downto 0) := (others => '0');
    signal config_offset_inverse : unsigned(11 downto 0);
    signal arriving_offset0_inverse : unsigned(11 downto 0);
    signal arriving_offset0 : unsigned(11 downto 0) := (others => '0');
    signal config_channel : std_logic := '0';
    signal has_sample_9 : std_logic := '0';
    signal data_channel_gates_a : std_logic;
    signal data_valid : std_logic := '0';
    signal data_channel_gates_b : std_logic;
    signal data_kept_channel : std_logic := '0';
    signal channel_9 : std_logic := '0';
    signal data_channel : std_logic := '0';
    signal data_kept_cosine : unsigned(5 downto 0) := (others => '0');
    signal cosine_sample : unsigned(5 downto 0) := (others => '0');
    signal data_cosine : unsigned(5 downto 0) := (others => '0');
    signal last_9 : std_logic := '0';
    signal data_kept_last : std_logic := '0';
    signal sine_sample : unsigned(5 downto 0) := (others => '0');
    signal data_kept_sine : unsigned(5 downto 0) := (others => '0');
    signal user_9 : unsigned(3 downto 0) := (others => '0');
    signal data_kept_user : unsigned(3 downto 0) := (others => '0');
    signal data_last : std_logic := '0';
    signal data_sine : unsigned(5 downto 0) := (others => '0');
    signal data_user : unsigned(3 downto 0) := (others => '0');
    signal has_sample_1 : std_logic := '0';
    signal has_sample_2 : std_logic := '0';
    signal has_sample_3 : std_logic := '0';
    signal has_sample_4 : std_logic := '0';
    signal has_sample_5 : std_logic := '0';
    signal has_sample_6 : std_logic := '0';
    signal has_sample_7 : std_logic := '0';
    signal has_sample_8 : std_logic := '0';
    signal offset : unsigned(11 downto 0) := (others => '0');
    signal phase_channel_gates_a : std_logic;
    signal phase_valid : std_logic := '0';
    signal phase_channel_gates_b : std_logic;
    signal phase_kept_channel : std_logic := '0';
    signal phase_channel : std_logic := '0';
    signal phase_kept_last : std_logic := '0';
    signal shifted_9 : unsigned(11 downto 0) := (others => '0');
    signal phase_kept_phase : unsigned(11 downto 0) := (others => '0');
    signal phase_last : std_logic := '0';
    signal phase_phase : unsigned(11 downto 0) := (others => '0');
    signal total1 : unsigned(11 downto 0) := (others => '0');
    signal phase_increment_inverse : unsigned(11 downto 0);
    signal increment : unsigned(11 downto 0);
    signal next_total : unsigned(11 downto 0);
    signal total0 : unsigned(11 downto 0) := (others => '0');

    -- Stage 1
    signal channel_1 : std_logic := '0';
    signal last_1 : std_logic := '0';
    signal offset_1 : unsigned(11 downto 0) := (others => '0');
    signal phase_user_inverse : unsigned(3 downto 0);
    signal user : unsigned(3 downto 0);
    signal user_1 : unsigned(3 downto 0) := (others => '0');

    -- Stage 2
    signal channel_2 : std_logic := '0';
    signal last_2 : std_logic := '0';
    signal shifted : unsigned(11 downto 0) := (others => '0');
    signal user_2 : unsigned(3 downto 0) := (others => '0');

    -- Stage 3
    signal channel_3 : std_logic := '0';
    signal last_3 : std_logic := '0';
    signal shifted_3_a : unsigned(11 downto 0) := (others => '0');
    signal shifted_3_b : unsigned(5 downto 0) := (others => '0');
    signal user_3 : unsigned(3 downto 0) := (others => '0');

    -- Stage 4
    signal channel_4 : std_logic := '0';
    signal last_4 : std_logic := '0';
    signal shifted_4_a : unsigned(11 downto 0) := (others => '0');
    signal shifted_4_b : unsigned(5 downto 0) := (others => '0');
    signal user_4 : unsigned(3 downto 0) := (others => '0');

    -- Stage 5
    signal channel_5 : std_logic := '0';
    signal last_5 : std_logic := '0';
    signal shifted_5_a : unsigned(11 downto 0) := (others => '0');
    signal shifted_5_b : unsigned(5 downto 0) := (others => '0');
    signal user_5 : unsigned(3 downto 0) := (others => '0');

    -- Stage 6
    signal channel_6 : std_logic := '0';
    signal last_6 : std_logic := '0';
    signal shifted_6_a : unsigned(11 downto 0) := (others => '0');
    signal shifted_6_b : unsigned(5 downto 0) := (others => '0');
    signal user_6 : unsigned(3 downto 0) := (others => '0');

    -- Stage 7
    signal channel_7 : std_logic := '0';
    signal cosine_negative : std_logic;
    signal cosine_negative_7 : std_logic := '0';
    signal cosine_folded : unsigned(3 downto 0);
    signal cosine_segment : unsigned(3 downto 0) := (others => '0');
    signal last_7 : std_logic := '0';
    signal shifted_7 : unsigned(11 downto 0) := (others => '0');
    signal sine_negative_7 : std_logic := '0';
    signal sine_folded : unsigned(3 downto 0);
    signal sine_segment : unsigned(3 downto 0) := (others => '0');
    signal user_7 : unsigned(3 downto 0) := (others => '0');

    -- Stage 8
    signal channel_8 : std_logic := '0';
    signal cosine_c0_rows : unsigned(15 downto 0);
    signal cosine_c0 : unsigned(4 downto 0) := (others => '0');
    signal cosine_negative_8 : std_logic := '0';
    signal last_8 : std_logic := '0';
    signal shifted_8 : unsigned(11 downto 0) := (others => '0');
    signal sine_c0_rows : unsigned(15 downto 0);
    signal sine_c0 : unsigned(4 downto 0) := (others => '0');
    signal sine_negative_8 : std_logic := '0';
    signal user_8 : unsigned(3 downto 0) := (others => '0');

    -- Stage 9
    signal cosine_inverse : unsigned(6 downto 0);
    signal sine_inverse : unsigned(6 downto 0);

    -- Outputs
    signal event_s_phase_tlast_missing_wire : std_logic;
    signal event_s_phase_tlast_unexpected_wire : std_logic;
    signal event_s_phase_chanid_incorrect_wire : std_logic;
    signal event_s_config_tlast_missing_wire : std_logic;
    signal event_s_config_tlast_unexpected_wire : std_logic;
begin
    -- State
    rst <= not aresetn;
    advance <= (not data_is_full) and (not phase_is_full);
    s_axis_phase_tready_wire <= awake and advance;
    offered <= s_axis_phase_tvalid and s_axis_phase_tready_wire;
    beat <= offered and advance;
    applies <= has_set and beat and channel;
    config_offset_inverse <= not unsigned(s_axis_config_tdata(11 downto 0));
    arriving_offset0_inverse <= not config_offset_inverse;
    data_channel_gates_a <= data_is_full or (has_sample_9 and advance);
    data_channel_gates_b <= m_axis_data_tready or (not data_valid);
    phase_channel_gates_a <= phase_is_full or (has_sample_9 and advance);
    phase_channel_gates_b <= m_axis_phase_tready or (not phase_valid);
    phase_increment_inverse <= not unsigned(s_axis_phase_tdata(11 downto 0));
    increment <= not phase_increment_inverse;
    next_total <= (total1 and (not unsigned'(11 downto 0 => s_axis_phase_tdata(16)))) + increment;
    process (aclk)
    begin
        if rising_edge(aclk) then
            if rst = '1' then
                active_offset0 <= x"000";
                active_offset1 <= x"000";
            elsif aclken = '1' and applies = '1' then
                active_offset0 <= waiting_offset0;
                active_offset1 <= waiting_offset1;
            end if;
            if aclken = '1' and s_axis_config_tvalid = '1' and awake = '1' then
                arriving_offset0 <= arriving_offset0_inverse;
            end if;
            if rst = '1' then
                awake <= '0';
                data_is_full <= '0';
                data_valid <= '0';
                has_set <= '0';
                phase_is_full <= '0';
                phase_valid <= '0';
            elsif aclken = '1' then
                awake <= '1';
                data_is_full <= data_channel_gates_a and (not data_channel_gates_b);
                data_valid <= data_channel_gates_a or (not data_channel_gates_b);
                has_set <= (has_set and (not applies)) or (s_axis_config_tvalid and awake and
                    config_channel);
                phase_is_full <= phase_channel_gates_a and (not phase_channel_gates_b);
                phase_valid <= phase_channel_gates_a or (not phase_channel_gates_b);
            end if;
            if rst = '1' then
                channel <= '0';
                offset <= x"000";
            elsif aclken = '1' and beat = '1' then
                channel <= channel xor '1';
                offset <= choose(applies, waiting_offset0, choose(channel, active_offset0,
                    active_offset1));
            end if;
            if rst = '1' then
                config_channel <= '0';
            elsif aclken = '1' and s_axis_config_tvalid = '1' and awake = '1' then
                config_channel <= config_channel xor '1';
            end if;
            if rst = '1' then
                data_channel <= '0';
                data_cosine <= "000000";
                data_last <= '0';
                data_sine <= "000000";
                data_user <= x"0";
            elsif aclken = '1' and data_channel_gates_a = '1' and data_channel_gates_b = '1' then
                data_channel <= choose_bit(data_is_full, data_kept_channel, channel_9);
                data_cosine <= choose(data_is_full, data_kept_cosine, cosine_sample);
                data_last <= choose_bit(data_is_full, data_kept_last, last_9);
                data_sine <= choose(data_is_full, data_kept_sine, sine_sample);
                data_user <= choose(data_is_full, data_kept_user, user_9);
            end if;
            if aclken = '1' and data_is_full = '0' then
                data_kept_channel <= channel_9;
                data_kept_cosine <= cosine_sample;
                data_kept_last <= last_9;
                data_kept_sine <= sine_sample;
                data_kept_user <= user_9;
            end if;
            if rst = '1' then
                has_sample_1 <= '0';
                has_sample_2 <= '0';
                has_sample_3 <= '0';
                has_sample_4 <= '0';
                has_sample_5 <= '0';
                has_sample_6 <= '0';
                has_sample_7 <= '0';
                has_sample_8 <= '0';
                has_sample_9 <= '0';
            elsif aclken = '1' and advance = '1' then
                has_sample_1 <= offered;
                has_sample_2 <= has_sample_1;
                has_sample_3 <= has_sample_2;
                has_sample_4 <= has_sample_3;
                has_sample_5 <= has_sample_4;
                has_sample_6 <= has_sample_5;
                has_sample_7 <= has_sample_6;
                has_sample_8 <= has_sample_7;
                has_sample_9 <= has_sample_8;
            end if;
            if rst = '1' then
                phase_channel <= '0';
                phase_last <= '0';
                phase_phase <= x"000";
            elsif aclken = '1' and phase_channel_gates_a = '1' and phase_channel_gates_b = '1' then
                phase_channel <= choose_bit(phase_is_full, phase_kept_channel, channel_9);
                phase_last <= choose_bit(phase_is_full, phase_kept_last, last_9);
                phase_phase <= choose(phase_is_full, phase_kept_phase, shifted_9);
            end if;
            if aclken = '1' and phase_is_full = '0' then
                phase_kept_channel <= channel_9;
                phase_kept_last <= last_9;
                phase_kept_phase <= shifted_9;
            end if;
            if rst = '1' then
                total0 <= x"000";
                total1 <= x"000";
            elsif aclken = '1' and advance = '1' and beat = '1' then
                total0 <= next_total;
                total1 <= total0;
            end if;
            if aclken = '1' and s_axis_config_tvalid = '1' and awake = '1' and config_channel = '1'
                then
                waiting_offset0 <= arriving_offset0;
                waiting_offset1 <= arriving_offset0_inverse;
            end if;
        end if;
    end process;

    -- Stage 1
    phase_user_inverse <= not unsigned(s_axis_phase_tuser(4 downto 1));
    user <= not phase_user_inverse;
    process (aclk)
    begin
        if rising_edge(aclk) then
            if aclken = '1' and advance = '1' then
                channel_1 <= channel;
                last_1 <= channel;
                offset_1 <= offset;
                user_1 <= user;
            end if;
        end if;
    end process;

    -- Stage 2
    process (aclk)
    begin
        if rising_edge(aclk) then
            if aclken = '1' and advance = '1' then
                channel_2 <= channel_1;
                last_2 <= last_1;
                shifted <= total0 + offset_1;
                user_2 <= user_1;
            end if;
        end if;
    end process;

    -- Stage 3
    process (aclk)
    begin
        if rising_edge(aclk) then
            if aclken = '1' and advance = '1' then
                channel_3 <= channel_2;
                last_3 <= last_2;
                shifted_3_a <= shifted;
                shifted_3_b <= shifted(11 downto 6);
                user_3 <= user_2;
            end if;
        end if;
    end process;

    -- Stage 4
    process (aclk)
    begin
        if rising_edge(aclk) then
            if aclken = '1' and advance = '1' then
                channel_4 <= channel_3;
                last_4 <= last_3;
                shifted_4_a <= shifted_3_a;
                shifted_4_b <= shifted_3_b;
                user_4 <= user_3;
            end if;
        end if;
    end process;

    -- Stage 5
    process (aclk)
    begin
        if rising_edge(aclk) then
            if aclken = '1' and advance = '1' then
                channel_5 <= channel_4;
                last_5 <= last_4;
                shifted_5_a <= shifted_4_a;
                shifted_5_b <= shifted_4_b;
                user_5 <= user_4;
            end if;
        end if;
    end process;

    -- Stage 6
    process (aclk)
    begin
        if rising_edge(aclk) then
            if aclken = '1' and advance = '1' then
                channel_6 <= channel_5;
                last_6 <= last_5;
                shifted_6_a <= shifted_5_a;
                shifted_6_b <= shifted_5_b;
                user_6 <= user_5;
            end if;
        end if;
    end process;

    -- Stage 7
    cosine_negative <= shifted_6_b(5) xor shifted_6_b(4);
    cosine_folded <= shifted_6_b(3 downto 0) xor unsigned'(3 downto 0 => not shifted_6_b(4));
    sine_folded <= shifted_6_b(3 downto 0) xor unsigned'(3 downto 0 => shifted_6_b(4));
    process (aclk)
    begin
        if rising_edge(aclk) then
            if aclken = '1' and advance = '1' then
                channel_7 <= channel_6;
                cosine_negative_7 <= cosine_negative;
                cosine_segment <= cosine_folded;
                last_7 <= last_6;
                shifted_7 <= shifted_6_a;
                sine_negative_7 <= shifted_6_b(5);
                sine_segment <= sine_folded;
                user_7 <= user_6;
            end if;
        end if;
    end process;

    -- Stage 8
    cosine_c0_rows <= shift_left(to_unsigned(1, 16), to_integer(to_01(cosine_segment)));
    sine_c0_rows <= shift_left(to_unsigned(1, 16), to_integer(to_01(sine_segment)));
    process (aclk)
    begin
        if rising_edge(aclk) then
            if aclken = '1' and advance = '1' then
                channel_8 <= channel_7;
                cosine_c0 <= flag(std_logic_vector(unsigned'(cosine_c0_rows and x"ffc0")) /=
                    x"0000") & flag(std_logic_vector(unsigned'(cosine_c0_rows and x"fe38")) /=
                    x"0000") & flag(std_logic_vector(unsigned'(cosine_c0_rows and x"f1b6")) /=
                    x"0000") & flag(std_logic_vector(unsigned'(cosine_c0_rows and x"cd6c")) /=
                    x"0000") & flag(std_logic_vector(unsigned'(cosine_c0_rows and x"2835")) /=
                    x"0000");
                cosine_negative_8 <= cosine_negative_7;
                last_8 <= last_7;
                shifted_8 <= shifted_7;
                sine_c0 <= flag(std_logic_vector(unsigned'(sine_c0_rows and x"ffc0")) /= x"0000") &
                    flag(std_logic_vector(unsigned'(sine_c0_rows and x"fe38")) /= x"0000") &
                    flag(std_logic_vector(unsigned'(sine_c0_rows and x"f1b6")) /= x"0000") &
                    flag(std_logic_vector(unsigned'(sine_c0_rows and x"cd6c")) /= x"0000") &
                    flag(std_logic_vector(unsigned'(sine_c0_rows and x"2835")) /= x"0000");
                sine_negative_8 <= sine_negative_7;
                user_8 <= user_7;
            end if;
        end if;
    end process;

    -- Stage 9
    cosine_inverse <= ('0' & cosine_c0 & '0') xor unsigned'(6 downto 0 => cosine_negative_8);
    sine_inverse <= ('0' & sine_c0 & '0') xor unsigned'(6 downto 0 => sine_negative_8);
    process (aclk)
    begin
        if rising_edge(aclk) then
            if aclken = '1' and advance = '1' then
                channel_9 <= channel_8;
                cosine_sample <= cosine_inverse(6 downto 1) + ("00000" & cosine_inverse(0));
                last_9 <= last_8;
                shifted_9 <= shifted_8;
                sine_sample <= sine_inverse(6 downto 1) + ("00000" & sine_inverse(0));
                user_9 <= user_8;
            end if;
        end if;
    end process;

    -- Outputs
    event_s_phase_tlast_missing_wire <= offered and aclken and (channel and (not
        s_axis_phase_tlast));
    event_s_phase_tlast_unexpected_wire <= offered and aclken and (s_axis_phase_tlast and (not
        channel));
    event_s_phase_chanid_incorrect_wire <= offered and aclken and flag(std_logic_vector(unsigned'(0
        => s_axis_phase_tuser(0))) /= std_logic_vector(unsigned'(0 => channel)));
    event_s_config_tlast_missing_wire <= s_axis_config_tvalid and awake and aclken and
        (config_channel and (not s_axis_config_tlast));
    event_s_config_tlast_unexpected_wire <= s_axis_config_tvalid and awake and aclken and
        (s_axis_config_tlast and (not config_channel));
    s_axis_phase_tready <= s_axis_phase_tready_wire;
    s_axis_config_tready <= awake;
    m_axis_data_tvalid <= data_valid;
    m_axis_data_tdata <= std_logic_vector(unsigned'(unsigned'(1 downto 0 => data_sine(5)) &
        data_sine & unsigned'(1 downto 0 => data_cosine(5)) & data_cosine));
    m_axis_data_tlast <= data_last;
    m_axis_data_tuser <= std_logic_vector(unsigned'(data_user & data_channel));
    m_axis_phase_tvalid <= phase_valid;
    m_axis_phase_tdata <= std_logic_vector(unsigned'(unsigned'(3 downto 0 => phase_phase(11)) &
        phase_phase));
    m_axis_phase_tlast <= phase_last;
    m_axis_phase_tuser <= std_logic_vector(unsigned'(0 => phase_channel));
    event_s_phase_tlast_missing <= event_s_phase_tlast_missing_wire;
    event_s_phase_tlast_unexpected <= event_s_phase_tlast_unexpected_wire;
    event_s_phase_chanid_incorrect <= event_s_phase_chanid_incorrect_wire;
    event_s_config_tlast_missing <= event_s_config_tlast_missing_wire;
    event_s_config_tlast_unexpected <= event_s_config_tlast_unexpected_wire;
end architecture;
