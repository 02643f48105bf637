-- This is delayed, an NCO from cheapsine 0.4.0. Made by:
--
--     cheapsine generate nco --output-width 12 --latency 20 --user-width 3 --name delayed -o delayed.vhd
--
-- latency    20 clocks, from an edge with enable high to sample_valid
-- max error  0.0005459 of full scale, checked over every phase
-- SFDR       at least 62.24 dB at any frequency, typically 80.36 dB
-- clock      the rising edge of clk
-- reset      rst is synchronous and active high
-- step       the phase increment of each sample, in 1/2^32 of a turn; two's complement if negative
-- user_in    travels with a beat to its sample
-- sine       12 bits, two's complement, code / 2^11, peaks at +-2047
-- user_out   what user_in was on the sample's beat
-- formula    the magnitude is ((c3 u + c2) u + c1) x + c0, where x is the phase folded into the
--            first quadrant, from 0 to 1, and u = x^2 - 1/2
-- names      stage N holds what belongs to the beat N clocks ago, and x_N is x delayed until then.
--            plus_cN is the polynomial as far as cN; a _block is for a DSP block; a _row, a _part
--            and a _sum add up partial products in logic

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity delayed is
    port (
        clk          : in  std_logic;
        rst          : in  std_logic;
        enable       : in  std_logic;
        step         : in  std_logic_vector(31 downto 0);
        user_in      : in  std_logic_vector(2 downto 0);
        sine         : out std_logic_vector(11 downto 0);
        user_out     : out std_logic_vector(2 downto 0);
        sample_valid : out std_logic
    );
end entity;

architecture rtl of delayed is

    function choose(condition : std_logic; if_high, if_low : unsigned) return unsigned is
    begin
        if condition = '1' then
            return if_high;
        end if;
        return if_low;
    end function;

    -- Accumulator
    signal accumulator_total : unsigned(31 downto 0) := (others => '0');

    -- Flags
    signal valid_1 : std_logic := '0';
    signal valid_9 : std_logic := '0';
    signal valid_10 : std_logic := '0';
    signal valid_11 : std_logic := '0';
    signal valid_12 : std_logic := '0';
    signal valid_13 : std_logic := '0';
    signal valid_14 : std_logic := '0';
    signal valid_15 : std_logic := '0';
    signal valid_16 : std_logic := '0';
    signal valid_17 : std_logic := '0';
    signal valid_18 : std_logic := '0';
    signal valid_19 : std_logic := '0';
    signal valid_2 : std_logic := '0';
    signal valid_20 : std_logic := '0';
    signal valid_3 : std_logic := '0';
    signal valid_4 : std_logic := '0';
    signal valid_5 : std_logic := '0';
    signal valid_6 : std_logic := '0';
    signal valid_7 : std_logic := '0';
    signal valid_8 : std_logic := '0';

    -- Stage 1
    signal negative_1 : std_logic := '0';
    signal user_in_1 : unsigned(2 downto 0) := (others => '0');
    signal folded : unsigned(11 downto 0);
    signal x : unsigned(11 downto 0) := (others => '0');

    -- Stage 2
    signal negative_2 : std_logic := '0';
    signal u_block_product : unsigned(23 downto 0);
    signal u_block : unsigned(23 downto 0) := (others => '0');
    signal user_in_2 : unsigned(2 downto 0) := (others => '0');
    signal x_2 : unsigned(11 downto 0) := (others => '0');

    -- Stage 3
    signal negative_3 : std_logic := '0';
    signal plus_c2_part_a : unsigned(12 downto 0);
    signal plus_c2_sum_a : unsigned(12 downto 0) := (others => '0');
    signal plus_c2_part_b : unsigned(5 downto 0);
    signal plus_c2_sum_b : unsigned(5 downto 0) := (others => '0');
    signal u_3 : unsigned(11 downto 1) := (others => '0');
    signal user_in_3 : unsigned(2 downto 0) := (others => '0');
    signal x_3 : unsigned(11 downto 0) := (others => '0');

    -- Stage 4
    signal negative_4 : std_logic := '0';
    signal plus_c2_part_c : unsigned(12 downto 0);
    signal plus_c2_sum_c : unsigned(12 downto 1) := (others => '0');
    signal u_4 : unsigned(11 downto 1) := (others => '0');
    signal user_in_4 : unsigned(2 downto 0) := (others => '0');
    signal x_4 : unsigned(11 downto 0) := (others => '0');

    -- Stage 5
    signal negative_5 : std_logic := '0';
    signal plus_c1_block_product : unsigned(22 downto 0);
    signal plus_c1_block : unsigned(22 downto 0) := (others => '0');
    signal user_in_5 : unsigned(2 downto 0) := (others => '0');
    signal x_5 : unsigned(11 downto 0) := (others => '0');

    -- Stage 6
    signal negative_6 : std_logic := '0';
    signal plus_c1_6 : unsigned(12 downto 0) := (others => '0');
    signal user_in_6 : unsigned(2 downto 0) := (others => '0');
    signal x_6 : unsigned(11 downto 0) := (others => '0');

    -- Stage 7
    signal negative_7 : std_logic := '0';
    signal plus_c0_block_product : unsigned(24 downto 0);
    signal plus_c0_block : unsigned(24 downto 0) := (others => '0');
    signal user_in_7 : unsigned(2 downto 0) := (others => '0');

    -- Stage 8
    signal rounded : unsigned(11 downto 0);
    signal sample : unsigned(11 downto 0) := (others => '0');
    signal user_in_8 : unsigned(2 downto 0) := (others => '0');

    -- Stage 9
    signal delayed_sine : unsigned(11 downto 0) := (others => '0');
    signal delayed_user_out : unsigned(2 downto 0) := (others => '0');

    -- Stage 10
    signal delayed_sine_10 : unsigned(11 downto 0) := (others => '0');
    signal delayed_user_out_10 : unsigned(2 downto 0) := (others => '0');

    -- Stage 11
    signal delayed_sine_11 : unsigned(11 downto 0) := (others => '0');
    signal delayed_user_out_11 : unsigned(2 downto 0) := (others => '0');

    -- Stage 12
    signal delayed_sine_12 : unsigned(11 downto 0) := (others => '0');
    signal delayed_user_out_12 : unsigned(2 downto 0) := (others => '0');

    -- Stage 13
    signal delayed_sine_13 : unsigned(11 downto 0) := (others => '0');
    signal delayed_user_out_13 : unsigned(2 downto 0) := (others => '0');

    -- Stage 14
    signal delayed_sine_14 : unsigned(11 downto 0) := (others => '0');
    signal delayed_user_out_14 : unsigned(2 downto 0) := (others => '0');

    -- Stage 15
    signal delayed_sine_15 : unsigned(11 downto 0) := (others => '0');
    signal delayed_user_out_15 : unsigned(2 downto 0) := (others => '0');

    -- Stage 16
    signal delayed_sine_16 : unsigned(11 downto 0) := (others => '0');
    signal delayed_user_out_16 : unsigned(2 downto 0) := (others => '0');

    -- Stage 17
    signal delayed_sine_17 : unsigned(11 downto 0) := (others => '0');
    signal delayed_user_out_17 : unsigned(2 downto 0) := (others => '0');

    -- Stage 18
    signal delayed_sine_18 : unsigned(11 downto 0) := (others => '0');
    signal delayed_user_out_18 : unsigned(2 downto 0) := (others => '0');

    -- Stage 19
    signal delayed_sine_19 : unsigned(11 downto 0) := (others => '0');
    signal delayed_user_out_19 : unsigned(2 downto 0) := (others => '0');

    -- Stage 20
    signal delayed_sine_20 : unsigned(11 downto 0) := (others => '0');
    signal delayed_user_out_20 : unsigned(2 downto 0) := (others => '0');
begin
    -- Accumulator
    process (clk)
    begin
        if rising_edge(clk) then
            if rst = '1' then
                accumulator_total <= x"00000000";
            elsif enable = '1' then
                accumulator_total <= accumulator_total + unsigned(step);
            end if;
        end if;
    end process;

    -- Flags
    process (clk)
    begin
        if rising_edge(clk) then
            if rst = '1' then
                valid_1 <= '0';
                valid_10 <= '0';
                valid_11 <= '0';
                valid_12 <= '0';
                valid_13 <= '0';
                valid_14 <= '0';
                valid_15 <= '0';
                valid_16 <= '0';
                valid_17 <= '0';
                valid_18 <= '0';
                valid_19 <= '0';
                valid_2 <= '0';
                valid_20 <= '0';
                valid_3 <= '0';
                valid_4 <= '0';
                valid_5 <= '0';
                valid_6 <= '0';
                valid_7 <= '0';
                valid_8 <= '0';
                valid_9 <= '0';
            else
                valid_1 <= enable;
                valid_10 <= valid_9;
                valid_11 <= valid_10;
                valid_12 <= valid_11;
                valid_13 <= valid_12;
                valid_14 <= valid_13;
                valid_15 <= valid_14;
                valid_16 <= valid_15;
                valid_17 <= valid_16;
                valid_18 <= valid_17;
                valid_19 <= valid_18;
                valid_2 <= valid_1;
                valid_20 <= valid_19;
                valid_3 <= valid_2;
                valid_4 <= valid_3;
                valid_5 <= valid_4;
                valid_6 <= valid_5;
                valid_7 <= valid_6;
                valid_8 <= valid_7;
                valid_9 <= valid_8;
            end if;
        end if;
    end process;

    -- Stage 1
    folded <= accumulator_total(29 downto 18) xor unsigned'(11 downto 0 => accumulator_total(30));
    process (clk)
    begin
        if rising_edge(clk) then
            negative_1 <= accumulator_total(31);
            user_in_1 <= unsigned(user_in);
            x <= folded;
        end if;
    end process;

    -- Stage 2
    u_block_product <= x * x;
    process (clk)
    begin
        if rising_edge(clk) then
            negative_2 <= negative_1;
            u_block <= u_block_product + x"800000";
            user_in_2 <= user_in_1;
            x_2 <= x;
        end if;
    end process;

    -- Stage 3
    plus_c2_part_a <= (unsigned'(4 downto 0 => u_block(23)) & u_block(23 downto 16)) +
        to_unsigned(5858, 13);
    plus_c2_part_b <= (unsigned'(2 downto 0 => u_block(23)) & u_block(23 downto 21)) + (u_block(23)
        & u_block(23 downto 19));
    process (clk)
    begin
        if rising_edge(clk) then
            negative_3 <= negative_2;
            plus_c2_sum_a <= plus_c2_part_a;
            plus_c2_sum_b <= plus_c2_part_b;
            u_3 <= u_block(23 downto 13);
            user_in_3 <= user_in_2;
            x_3 <= x_2;
        end if;
    end process;

    -- Stage 4
    plus_c2_part_c <= (unsigned'(6 downto 0 => plus_c2_sum_b(5)) & plus_c2_sum_b) + plus_c2_sum_a;
    process (clk)
    begin
        if rising_edge(clk) then
            negative_4 <= negative_3;
            plus_c2_sum_c <= plus_c2_part_c(12 downto 1);
            u_4 <= u_3;
            user_in_4 <= user_in_3;
            x_4 <= x_3;
        end if;
    end process;

    -- Stage 5
    plus_c1_block_product <= unsigned(signed(plus_c2_sum_c) * signed(u_4));
    process (clk)
    begin
        if rising_edge(clk) then
            negative_5 <= negative_4;
            plus_c1_block <= plus_c1_block_product + to_unsigned(5314304, 23);
            user_in_5 <= user_in_4;
            x_5 <= x_4;
        end if;
    end process;

    -- Stage 6
    process (clk)
    begin
        if rising_edge(clk) then
            negative_6 <= negative_5;
            plus_c1_6 <= plus_c1_block(22 downto 10);
            user_in_6 <= user_in_5;
            x_6 <= x_5;
        end if;
    end process;

    -- Stage 7
    plus_c0_block_product <= plus_c1_6 * x_6;
    process (clk)
    begin
        if rising_edge(clk) then
            negative_7 <= negative_6;
            plus_c0_block <= plus_c0_block_product + to_unsigned(7680, 25);
            user_in_7 <= user_in_6;
        end if;
    end process;

    -- Stage 8
    rounded <= plus_c0_block(24 downto 13) + unsigned'(11 downto 0 => negative_7);
    process (clk)
    begin
        if rising_edge(clk) then
            sample <= choose(plus_c0_block(24), choose(negative_7, x"801", x"7ff"), rounded xor
                unsigned'(11 downto 0 => negative_7));
            user_in_8 <= user_in_7;
        end if;
    end process;

    -- Stage 9
    process (clk)
    begin
        if rising_edge(clk) then
            if valid_8 = '1' then
                delayed_sine <= sample;
                delayed_user_out <= user_in_8;
            end if;
        end if;
    end process;

    -- Stage 10
    process (clk)
    begin
        if rising_edge(clk) then
            delayed_sine_10 <= delayed_sine;
            delayed_user_out_10 <= delayed_user_out;
        end if;
    end process;

    -- Stage 11
    process (clk)
    begin
        if rising_edge(clk) then
            delayed_sine_11 <= delayed_sine_10;
            delayed_user_out_11 <= delayed_user_out_10;
        end if;
    end process;

    -- Stage 12
    process (clk)
    begin
        if rising_edge(clk) then
            delayed_sine_12 <= delayed_sine_11;
            delayed_user_out_12 <= delayed_user_out_11;
        end if;
    end process;

    -- Stage 13
    process (clk)
    begin
        if rising_edge(clk) then
            delayed_sine_13 <= delayed_sine_12;
            delayed_user_out_13 <= delayed_user_out_12;
        end if;
    end process;

    -- Stage 14
    process (clk)
    begin
        if rising_edge(clk) then
            delayed_sine_14 <= delayed_sine_13;
            delayed_user_out_14 <= delayed_user_out_13;
        end if;
    end process;

    -- Stage 15
    process (clk)
    begin
        if rising_edge(clk) then
            delayed_sine_15 <= delayed_sine_14;
            delayed_user_out_15 <= delayed_user_out_14;
        end if;
    end process;

    -- Stage 16
    process (clk)
    begin
        if rising_edge(clk) then
            delayed_sine_16 <= delayed_sine_15;
            delayed_user_out_16 <= delayed_user_out_15;
        end if;
    end process;

    -- Stage 17
    process (clk)
    begin
        if rising_edge(clk) then
            delayed_sine_17 <= delayed_sine_16;
            delayed_user_out_17 <= delayed_user_out_16;
        end if;
    end process;

    -- Stage 18
    process (clk)
    begin
        if rising_edge(clk) then
            delayed_sine_18 <= delayed_sine_17;
            delayed_user_out_18 <= delayed_user_out_17;
        end if;
    end process;

    -- Stage 19
    process (clk)
    begin
        if rising_edge(clk) then
            delayed_sine_19 <= delayed_sine_18;
            delayed_user_out_19 <= delayed_user_out_18;
        end if;
    end process;

    -- Stage 20
    process (clk)
    begin
        if rising_edge(clk) then
            delayed_sine_20 <= delayed_sine_19;
            delayed_user_out_20 <= delayed_user_out_19;
        end if;
    end process;

    -- Outputs
    sine <= std_logic_vector(delayed_sine_20);
    user_out <= std_logic_vector(delayed_user_out_20);
    sample_valid <= valid_20;
end architecture;
